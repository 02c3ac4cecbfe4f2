#include "core/dgus/display/values.h"

#include <string.h>

#include "core/panel.h"

typedef enum NumberType {
    INT16,
    INT32,
    HIGH_BYTE,
    LOW_BYTE,
    INT64,
    UINT16,
    UINT32,
    FLOAT32,
    FLOAT64,
    NUMBER_TYPES
} NumberType;

enum { ENCODING_MASK = 0x0F, SPACING_FLAG = 0x80 };
enum { ASCII_FONT, MAIN_FONT, WIDTH, HEIGHT, FLAGS, GAP };

size_t number_bytes(unsigned type)
{
    static const uint8_t sizes[NUMBER_TYPES] = {2, 4, 1, 1, 8, 2, 4, 4, 8};
    return type < NUMBER_TYPES ? sizes[type] : 0;
}

static double real_value(const uint8_t *bytes, NumberType type)
{
    uint32_t single_bits = be32(bytes);
    uint64_t double_bits = be64(bytes);
    float single;
    double value;
    memcpy(&single, &single_bits, sizeof single);
    memcpy(&value, &double_bits, sizeof value);
    return type == FLOAT32 ? (double)single : value;
}

static int64_t integer_value(const uint8_t *bytes, NumberType type)
{
    switch (type) {
    case INT16:
        return be16_signed(bytes);
    case INT32:
        return (int32_t)be32(bytes);
    case HIGH_BYTE:
        return bytes[0];
    case LOW_BYTE:
        return bytes[1];
    case UINT16:
        return be16(bytes);
    case UINT32:
        return be32(bytes);
    default:
        return (int64_t)be64(bytes);
    }
}

size_t number_text(RamView *ram, uint32_t vp, unsigned type, DecimalFormat format, char text[DECIMAL_TEXT_SIZE])
{
    if (type >= NUMBER_TYPES)
        return 0;
    uint8_t bytes[8] = {0};
    view_read(ram, vp, bytes, max_size(number_bytes(type), 2));
    if (type == FLOAT32 || type == FLOAT64)
        return decimal_format_real(text, real_value(bytes, (NumberType)type), format);
    return decimal_format(text, integer_value(bytes, (NumberType)type), format);
}

void facts_of_number(DisplayFacts *facts, unsigned type)
{
    facts->value_bytes = number_bytes(type);
    facts->words = (uint32_t)(facts->value_bytes + 1) / 2;
}

// Hosts pad with zeros or with FF, from either half of a word. Neither is a byte of any one- or two-byte character.
static bool ends_text(const uint8_t *word, size_t half, Encoding encoding)
{
    if (encoding == ENCODING_UNICODE)
        return be16(word) == 0x0000 || be16(word) == 0xFFFF;
    return word[half] == 0x00 || word[half] == 0xFF;
}

void text_read(RamView *ram, uint32_t vp, size_t limit, Encoding encoding, Buffer *text)
{
    uint8_t chunk[32];
    for (size_t done = 0; done < limit; done += sizeof chunk) {
        size_t wanted = min_size(sizeof chunk, limit - done);
        view_read(ram, vp_plus(vp, done / 2), chunk, wanted + wanted % 2);
        size_t size = 0;
        while (size < wanted && !ends_text(chunk + size - size % 2, size % 2, encoding))
            size++;
        buffer_append(text, chunk, size);
        if (size < wanted)
            return;
    }
}

void text_show(Brush *brush, uint32_t vp, size_t limit, const TextStyle *style, const TextFrame *frame)
{
    Buffer bytes = {0};
    text_read(&brush->ram, vp, limit, style->encoding, &bytes);
    draw_text_in(brush->panel, &brush->canvas, style, frame, bytes.data, bytes.size);
    buffer_free(&bytes);
}

Font font_by_height(Panel *panel, int library, Size cell)
{
    return fonts_is_ascii_set(panel, library) ? font_ascii(library, cell.height / 2)
                                              : (Font){.library = library, .cell = cell};
}

// An ASCII set has no wide characters, so the built-in ones that stand in for them are square.
static Font main_font(Panel *panel, int library, Size cell, Encoding encoding)
{
    Font font = font_by_height(panel, library, cell);
    if (encoding_is_mixed(encoding) && fonts_is_ascii_set(panel, library))
        font.cell = (Size){cell.height, cell.height};
    return font;
}

static Encoding encoding_of(const uint8_t *fields)
{
    return encoding_from_number(fields[FLAGS] & ENCODING_MASK);
}

// The manuals say that a clear flag adjusts the spacing, and DGUS I is taken at their word. On DGUS II it is the other
// way round, as the editor's label has it: photographs show a fixed pitch with the flag clear, and projects that set it
// have boxes that their text fits only when it is trimmed.
static bool adjusts_spacing(const Panel *panel, uint8_t flags)
{
    return panel_is(panel, MODELS_DGUS2) == ((flags & SPACING_FLAG) != 0);
}

TextStyle text_style_of(Panel *panel, const uint8_t *fields, Colour colour)
{
    Size cell = {fields[WIDTH], fields[HEIGHT]};
    return (TextStyle){
        .encoding = encoding_of(fields),
        .narrow = font_by_height(panel, fields[ASCII_FONT], (Size){cell.width / 2, cell.height}),
        .wide = main_font(panel, fields[MAIN_FONT], cell, encoding_of(fields)),
        .colour = colour,
        .trims = adjusts_spacing(panel, fields[FLAGS]),
        .own_widths = adjusts_spacing(panel, fields[FLAGS]),
        .gap = fields[GAP],
    };
}

void facts_of_string(DisplayFacts *facts, uint32_t text_vp, size_t bytes, Encoding encoding)
{
    facts->is_text = true;
    facts->text_vp = text_vp;
    facts->text_bytes = bytes;
    facts->words = text_vp - facts->vp + (uint32_t)(bytes + 1) / 2;
    facts->encoding = encoding;
}

void facts_add_fonts(DisplayFacts *facts, const uint8_t *fields)
{
    if (encoding_is_mixed(encoding_of(fields)))
        facts->fonts[facts->font_count++] = fields[ASCII_FONT];
    facts->fonts[facts->font_count++] = fields[MAIN_FONT];
}

void facts_of_text(DisplayFacts *facts, uint32_t text_vp, size_t bytes, const uint8_t *fields)
{
    facts_of_string(facts, text_vp, bytes, encoding_of(fields));
    facts_add_fonts(facts, fields);
}
