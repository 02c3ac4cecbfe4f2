// Display control 0x11: text that flows in a box.
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/values.h"

typedef struct Text {
    uint16_t vp;
    Colour colour;
    size_t limit;
    const uint8_t *style;
    TextFrame frame;
} Text;

static Text decode(const uint8_t *record)
{
    return (Text){
        .vp = be16(record + 0x06),
        .colour = field_colour(record + 0x0C),
        .limit = be16(record + 0x16),
        .style = record + 0x18,
        .frame = {.start = field_point(record + 0x08),
                  .box = field_rect(record + 0x0E),
                  .centred_vertically = record[0x1C] & 0x10,
                  .alignment = alignment_of(record[0x1C] >> 5 & 0x03),
                  .line_gap = record[0x1E]},
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    Text text = decode(record);
    facts_of_text(facts, text.vp, text.limit, text.style);
    facts->area = text.frame.box;
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    Text text = decode(descriptor->record);
    TextStyle style = text_style_of(brush->panel, text.style, text.colour);
    text_show(brush, text.vp, text.limit, &style, &text.frame);
}

const DisplayKind text_display = {0x11, "text", MODELS_DGUS, describe, .draw = draw};
