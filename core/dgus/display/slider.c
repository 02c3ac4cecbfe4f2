// Display control 0x02: a value moves an icon along a line.
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"

typedef struct Slider {
    uint16_t vp;
    int first_value, last_value;
    int first_position, last_position;
    int icon;
    int across; // the coordinate that does not move
    int set_back;
    bool vertical;
    uint8_t part;
    IconStyle style;
} Slider;

static Slider decode(const uint8_t *record)
{
    return (Slider){
        .vp = be16(record + 0x06),
        .first_value = be16_signed(record + 0x08),
        .last_value = be16_signed(record + 0x0A),
        .first_position = be16(record + 0x0C),
        .last_position = be16(record + 0x0E),
        .icon = be16(record + 0x10),
        .across = be16(record + 0x12),
        .set_back = record[0x14],
        .vertical = record[0x15] != 0,
        .part = record[0x18],
        .style = icon_style(record + 0x16, record + 0x19, record[0x1C]),
    };
}

static Point point_at(const Slider *slider, int position)
{
    position -= slider->set_back;
    return slider->vertical ? (Point){slider->across, position} : (Point){position, slider->across};
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    Slider slider = decode(record);
    facts->words = 1;
    facts->area = rect_at(point_at(&slider, slider.first_position), 0, 0);
    facts_add_icons(facts, slider.style, slider.icon, slider.icon);
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    Slider slider = decode(descriptor->record);
    int value = word_part(view_word(&brush->ram, slider.vp), slider.part);
    int position =
        interpolate_clamped(value, slider.first_value, slider.last_value, slider.first_position, slider.last_position);
    icon_draw(brush, slider.style, slider.icon, point_at(&slider, position));
}

const DisplayKind slider_display = {0x02, "slider", MODELS_DGUS, describe, .draw = draw};
