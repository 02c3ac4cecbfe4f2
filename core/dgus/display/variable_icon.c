// Display control 0x00: a value picks one of a run of icons.
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"

typedef struct VariableIcon {
    uint16_t vp;
    Point at;
    uint16_t lowest, highest;
    int first_icon, last_icon;
    IconStyle style;
} VariableIcon;

static VariableIcon decode(const uint8_t *record)
{
    return (VariableIcon){
        .vp = be16(record + 0x06),
        .at = field_point(record + 0x08),
        .lowest = be16(record + 0x0C),
        .highest = be16(record + 0x0E),
        .first_icon = be16(record + 0x10),
        .last_icon = be16(record + 0x12),
        .style = icon_style(record + 0x14, record + 0x16, record[0x19]),
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    VariableIcon icon = decode(record);
    facts->words = 1;
    facts->area = rect_at(icon.at, 0, 0);
    facts_add_icons(facts, icon.style, icon.first_icon, icon.last_icon);
}

static int widened(uint16_t word, bool is_signed)
{
    return is_signed ? (int16_t)word : word;
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    VariableIcon icon = decode(descriptor->record);
    // A range such as 0 to 65535 only makes sense unsigned.
    bool is_signed = (int16_t)icon.lowest <= (int16_t)icon.highest;
    int value = widened(view_word(&brush->ram, icon.vp), is_signed);
    int lowest = widened(icon.lowest, is_signed);
    int highest = widened(icon.highest, is_signed);
    if (value >= lowest && value <= highest)
        icon_draw(brush, icon.style, interpolate(value, lowest, highest, icon.first_icon, icon.last_icon), icon.at);
}

const DisplayKind variable_icon_display = {0x00, "icon", MODELS_DGUS, describe, .draw = draw};
