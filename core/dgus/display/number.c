// Display control 0x10: a number, with a unit after it.
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/values.h"
#include "core/panel.h"

enum { MAX_UNIT_LENGTH = 11 };

typedef struct Number {
    uint16_t vp;
    Point at;
    Colour colour;
    Font font;
    Alignment alignment;
    bool adjusts_spacing;
    DecimalFormat format;
    uint8_t type;
    size_t unit_length;
    const uint8_t *unit;
} Number;

static Number decode(const uint8_t *record)
{
    return (Number){
        .vp = be16(record + 0x06),
        .at = field_point(record + 0x08),
        .colour = field_colour(record + 0x0C),
        .font = font_ascii(record[0x0E], record[0x0F]),
        .alignment = alignment_of(record[0x10] & 0x03),
        .adjusts_spacing = record[0x10] & 0x80,
        .format = {.integer_digits = record[0x11], .decimals = record[0x12], .leading_zeros = record[0x10] & 0x40},
        .type = record[0x13],
        .unit_length = min_size(record[0x14], MAX_UNIT_LENGTH),
        .unit = record + 0x15,
    };
}

// The field has room for every digit, whatever the value, and the text is aligned inside it.
static Rect field_of(const Number *number)
{
    int cells = number->format.integer_digits + number->format.decimals + (number->format.decimals > 0) +
                (int)number->unit_length;
    return rect_at(number->at, cells * number->font.cell.width, number->font.cell.height);
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    Number number = decode(record);
    facts_of_number(facts, number.type);
    facts->area = field_of(&number);
    facts->fonts[facts->font_count++] = number.font.library;
}

// DGUS I takes a byte above 0x7F for the first half of a wide character, which it has no font for here. Projects that
// put a degree sign and a letter there are laid out as if both were blank.
static size_t copy_unit(const Panel *panel, const Number *number, char *text)
{
    size_t length = 0;
    for (bool is_first_half = false; length < number->unit_length && number->unit[length] != 0; length++) {
        bool is_second_half = is_first_half;
        is_first_half = !is_second_half && number->unit[length] > 0x7F && panel_is(panel, MODELS_DGUS1);
        text[length] = (char)(is_first_half || is_second_half ? ' ' : number->unit[length]);
    }
    return length;
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    Number number = decode(descriptor->record);
    char text[DECIMAL_TEXT_SIZE + MAX_UNIT_LENGTH];
    size_t length = number_text(&brush->ram, number.vp, number.type, number.format, text);
    if (length == 0)
        return;
    length += copy_unit(brush->panel, &number, text + length);
    TextStyle style = text_style(number.font, number.colour);
    style.trims = style.own_widths = number.adjusts_spacing;
    draw_text(brush->panel, &brush->canvas, &style, number.at, rect_width(field_of(&number)), number.alignment,
              (const uint8_t *)text, length);
}

const DisplayKind number_display = {0x10, "number", MODELS_DGUS, describe, .draw = draw};
