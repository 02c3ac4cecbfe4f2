// Display control 0x05: a value turns an icon, as the needle of a dial.
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"
#include "render/angle.h"

typedef struct RotatedIcon {
    uint16_t vp;
    int icon;
    Point pivot, at;
    int first_value, last_value;
    int first_angle, last_angle;
    uint8_t part;
    IconStyle style;
} RotatedIcon;

static RotatedIcon decode(const uint8_t *record)
{
    return (RotatedIcon){
        .vp = be16(record + 0x06),
        .icon = be16(record + 0x08),
        .pivot = field_point(record + 0x0A),
        .at = field_point(record + 0x0E),
        .first_value = be16_signed(record + 0x12),
        .last_value = be16_signed(record + 0x14),
        .first_angle = be16(record + 0x16),
        .last_angle = be16(record + 0x18),
        .part = record[0x1A],
        .style = {.library = record[0x1B], .opaque = record[0x1C] != 0, .filter_strength = record[0x1D]},
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    RotatedIcon icon = decode(record);
    facts->words = 1;
    facts->area = rect_at(icon.at, 0, 0);
    facts_add_icons(facts, icon.style, icon.icon, icon.icon);
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    RotatedIcon icon = decode(descriptor->record);
    int value = word_part(view_word(&brush->ram, icon.vp), icon.part);
    if (!is_between(value, icon.first_value, icon.last_value))
        return;
    int last_angle = icon.last_angle + (icon.last_angle < icon.first_angle ? HALF_DEGREES_PER_TURN : 0);
    int angle = interpolate(value, icon.first_value, icon.last_value, icon.first_angle, last_angle);
    icon_draw_rotated(brush, icon.style, icon.icon, icon.pivot, icon.at, angle);
}

const DisplayKind rotated_icon_display = {0x05, "rotated icon", MODELS_DGUS, describe, .draw = draw};
