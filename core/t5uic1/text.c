// Strings and numbers.
#include "assets/fonts/bitmap_font.h"
#include "core/drawn/strings.h"
#include "core/screen/decimal.h"
#include "core/t5uic1/machine.h"

enum { MODE_SIZE = 0x0F, TEXT_PROPORTIONAL = 0x80, TEXT_OPAQUE = 0x40 };
enum { NUMBER_OPAQUE = 0x80, NUMBER_SIGNED = 0x40, NUMBER_PADDED = 0x20, NUMBER_ZEROS = 0x10 };
enum { MOST_DIGITS = 20, LONGEST_VALUE = 8 };

enum { ASCII_GLYPHS = 128, GB2312_BASE = 0x20000, GB2312_GLYPHS = 87 * 94, GB2312_SIDE = 16 };

// For a glyph of 16x16; others take longer by their area.
#define GLYPH_TIME MICROSECONDS(76)

static const int widths[] = {6, 8, 10, 12, 14, 16, 20, 24, 28, 32};

// Sizes 10 and 11, which only numbers have.
static const Size large_digits[] = {{64, 120}, {44, 80}};

// The ten fonts lie end to end.
Font t5uic1_font(int size)
{
    Font font = {.library = FONT_LIBRARY, .glyphs = ASCII_GLYPHS, .has_backing = true};
    for (int i = 0; i <= size; i++) {
        font.base += ASCII_GLYPHS * (uint32_t)bitmap_glyph_bytes(font.cell);
        font.cell = (Size){widths[i], 2 * widths[i]};
    }
    return font;
}

static Font hanzi_font(int side)
{
    return (Font){.library = FONT_LIBRARY,
                  .cell = {side, side},
                  .base = GB2312_BASE,
                  .glyphs = GB2312_GLYPHS,
                  .stored = {GB2312_SIDE, GB2312_SIDE},
                  .has_backing = true};
}

static void spend_on_row(Drawn *drawn, Rect row)
{
    t5uic1_spend(drawn, GLYPH_TIME * pixels_in(row) / (GB2312_SIDE * GB2312_SIDE));
}

static void string(Drawn *drawn, Operands *in)
{
    int mode = take_number(in);
    TextStyle style = {.encoding = ENCODING_GB2312, .opaque = mode & TEXT_OPAQUE, .trims = mode & TEXT_PROPORTIONAL};
    style.colour = take_colour(in);
    style.background = take_colour(in);
    Point at = take_point(in);
    if (!drawn_in_range(drawn, "font size", mode & MODE_SIZE, 0, COUNT_OF(widths) - 1))
        return;
    style.narrow = t5uic1_font(mode & MODE_SIZE);
    style.wide = hanzi_font(style.narrow.cell.height);
    spend_on_row(drawn, strings_draw_row(drawn, &style, at, take_rest(in)));
}

static Font number_font(Drawn *drawn, int size)
{
    if (size < (int)COUNT_OF(widths))
        return t5uic1_font(size);
    drawn_complain(drawn, DIAGNOSTIC_NOT_EMULATED,
                   "size %d takes its digits from a part of the font that the factory's lacks; built-in ones stand in",
                   size);
    return (Font){.library = FONT_BUILT_IN, .cell = large_digits[size - (int)COUNT_OF(widths)]};
}

static void format_value(char text[DECIMAL_TEXT_SIZE], Bytes value, bool is_signed, DecimalFormat format)
{
    bool is_negative = is_signed && value.data[0] & 0x80;
    uint64_t extended = is_negative ? UINT64_MAX : 0;
    for (size_t i = 0; i < value.size; i++)
        extended = extended << 8 | value.data[i];
    decimal_format_parts(text, is_negative ? 0 - extended : extended, is_negative, format);
}

static void number(Drawn *drawn, Operands *in)
{
    int mode = take_number(in);
    TextStyle style = {.opaque = mode & NUMBER_OPAQUE};
    style.colour = take_colour(in);
    style.background = take_colour(in);
    DecimalFormat format = {.leading_zeros = mode & NUMBER_PADDED && mode & NUMBER_ZEROS};
    format.integer_digits = take_number(in);
    format.decimals = take_number(in);
    Point at = take_point(in);
    Bytes value = take_rest(in);
    int digits = format.integer_digits + format.decimals;
    if (!drawn_in_range(drawn, "font size", mode & MODE_SIZE, 0, COUNT_OF(widths) + COUNT_OF(large_digits) - 1) ||
        !drawn_in_range(drawn, "number of digits", digits, 1, MOST_DIGITS) ||
        !drawn_in_range(drawn, "length of the value", (int)value.size, 1, LONGEST_VALUE))
        return;
    char text[DECIMAL_TEXT_SIZE];
    format_value(text, value, mode & NUMBER_SIGNED, format);
    int cells = digits + (format.decimals > 0) + (mode & NUMBER_SIGNED ? 1 : 0);
    style.wide = number_font(drawn, mode & MODE_SIZE);
    spend_on_row(drawn, strings_draw_padded(drawn, &style, at, text, mode & NUMBER_PADDED ? cells : 0));
}

const Opcode t5uic1_text_opcodes[] = {
    {0x11, "text", "(mode %x) in %c on %c at %p:%t", MODEL_T5UIC1, string},
    {0x14, "number", "(mode %x) in %c on %c, %b.%b digits, at %p:%t", MODEL_T5UIC1, number},
    {0},
};
