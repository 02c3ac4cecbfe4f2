// Display control 0x16: text in a grey font, at any scale. The font decides the encoding.
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/values.h"

typedef struct GreyText {
    uint16_t vp;
    Colour colour;
    size_t limit;
    int library;
    int sixteenths;
    bool adjusts_spacing;
    int gap;
    TextFrame frame;
} GreyText;

static GreyText decode(const uint8_t *record)
{
    return (GreyText){
        .vp = be16(record + 0x06),
        .colour = field_colour(record + 0x0C),
        .limit = be16(record + 0x18),
        .library = be16(record + 0x1A),
        .sixteenths = record[0x1C] & 0x7F,
        .adjusts_spacing = record[0x1C] & 0x80,
        .gap = record[0x1D],
        .frame = {.start = field_point(record + 0x08),
                  .box = field_rect(record + 0x10),
                  .line_gap = record[0x1E],
                  .alignment = alignment_of(record[0x1F])},
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    GreyText text = decode(record);
    facts_of_string(facts, text.vp, text.limit, ENCODING_8_BIT);
    facts->font_decides_encoding = true;
    facts->fonts[facts->font_count++] = text.library;
    facts->area = text.frame.box;
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    GreyText text = decode(descriptor->record);
    TextStyle style = text_style(fonts_scaled_grey(brush->panel, text.library, text.sixteenths), text.colour);
    style.encoding = style.wide.encoding;
    style.trims = style.own_widths = text.adjusts_spacing;
    style.gap = text.gap;
    text_show(brush, text.vp, text.limit, &style, &text.frame);
}

const DisplayKind grey_text_display = {0x16, "grey text", MODELS_DGUS2, describe, .draw = draw};
