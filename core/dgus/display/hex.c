// Display control 0x13: bytes as pairs of digits, with separators between them.
#include "core/dgus/display/kinds.h"
#include "core/screen/lettering.h"

enum { MAX_BYTES = 15 };

typedef struct Hex {
    uint16_t vp;
    Point at;
    Colour colour;
    size_t count;
    bool decimal; // the editor calls this BCD
    Font font;
    const uint8_t *separators;
} Hex;

static Hex decode(const uint8_t *record)
{
    return (Hex){
        .vp = be16(record + 0x06),
        .at = field_point(record + 0x08),
        .colour = field_colour(record + 0x0C),
        .count = record[0x0E] & MAX_BYTES,
        .decimal = record[0x0E] & 0x80,
        .font = font_ascii(record[0x0F], record[0x10]),
        .separators = record + 0x11,
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    Hex hex = decode(record);
    facts->words = (uint32_t)(hex.count + 1) / 2;
    facts->area = rect_at(hex.at, 0, 0);
    facts->fonts[facts->font_count++] = hex.font.library;
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    Hex hex = decode(descriptor->record);
    uint8_t bytes[MAX_BYTES];
    view_read(&brush->ram, hex.vp, bytes, hex.count);
    Buffer text = {0};
    for (size_t i = 0; i < hex.count; i++) {
        buffer_printf(&text, "%02X", hex.decimal ? to_bcd(bytes[i]) : bytes[i]);
        if (hex.separators[i] != 0)
            buffer_append_byte(&text, hex.separators[i] == '\r' ? '\n' : hex.separators[i]);
    }
    TextStyle style = text_style(hex.font, hex.colour);
    TextFrame frame = {.start = hex.at, .box = rect_at(hex.at, UINT16_MAX, UINT16_MAX)};
    draw_text_in(brush->panel, &brush->canvas, &style, &frame, text.data, text.size);
    buffer_free(&text);
}

const DisplayKind hex_display = {0x13, "hex", MODELS_DGUS, describe, .draw = draw};
