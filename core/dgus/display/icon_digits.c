// Display control 0x03: a number whose characters are icons.
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/values.h"

enum { MINUS_ICON = 10, POINT_ICON = 11 };

typedef struct IconDigits {
    uint16_t vp;
    Point anchor; // the left edge, the right edge or the middle, by the alignment
    int icon_of_zero;
    IconStyle style;
    DecimalFormat format;
    uint8_t type;
    Alignment alignment;
} IconDigits;

static IconDigits decode(const uint8_t *record)
{
    return (IconDigits){
        .vp = be16(record + 0x06),
        .anchor = field_point(record + 0x08),
        .icon_of_zero = be16(record + 0x0C),
        .style = icon_style(record + 0x0E, record + 0x14, record[0x17]),
        .format = {.integer_digits = record[0x10], .decimals = record[0x11], .leading_zeros = record[0x13] & 0x80},
        .type = record[0x12],
        .alignment = alignment_of(record[0x13] & 0x03),
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    IconDigits digits = decode(record);
    facts_of_number(facts, digits.type);
    facts->area = rect_at(digits.anchor, 0, 0);
    facts_add_icons(facts, digits.style, digits.icon_of_zero, digits.icon_of_zero + 9);
}

static int icon_of(const IconDigits *digits, uint32_t character)
{
    if (character == '-')
        return digits->icon_of_zero + MINUS_ICON;
    return digits->icon_of_zero + (character == '.' ? POINT_ICON : (int)character - '0');
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    IconDigits digits = decode(descriptor->record);
    char text[DECIMAL_TEXT_SIZE];
    size_t length = number_text(&brush->ram, digits.vp, digits.type, digits.format, text);
    TextCell cells[DECIMAL_TEXT_SIZE];
    size_t count = 0;
    int width = 0;
    for (size_t i = 0; i < length; i++) {
        const Image *image = icon_find(brush, digits.style, icon_of(&digits, (uint32_t)text[i]));
        if (!image)
            continue;
        cells[count++] = (TextCell){(uint32_t)text[i], rect_shifted(surface_bounds(&image->surface), width, 0)};
        width += image->surface.width;
    }
    for (size_t i = 0; i < count; i++) {
        cells[i].area =
            rect_shifted(cells[i].area, digits.anchor.x + aligned_offset(digits.alignment, 0, width), digits.anchor.y);
        icon_draw(brush, digits.style, icon_of(&digits, cells[i].character), rect_corner(cells[i].area));
    }
    canvas_note_text(&brush->canvas, cells, count);
}

const DisplayKind icon_digits_display = {0x03, "icon digits", MODELS_DGUS, describe, .draw = draw};
