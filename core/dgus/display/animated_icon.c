// Display control 0x01: a value starts and stops a run of icons.
#include <stdlib.h>

#include "core/dgus/dgus.h"
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"

typedef struct AnimatedIcon {
    uint16_t vp;
    Point at;
    bool restarts; // from the first frame, instead of where it stopped
    uint16_t stop_value, start_value;
    int stop_icon, first_icon, last_icon;
    IconStyle style;
    int cycles_per_frame;
    bool plays_once;
} AnimatedIcon;

static AnimatedIcon decode(const uint8_t *record)
{
    return (AnimatedIcon){
        .vp = be16(record + 0x06),
        .at = field_point(record + 0x08),
        .restarts = be16(record + 0x0C) != 0,
        .stop_value = be16(record + 0x0E),
        .start_value = be16(record + 0x10),
        .stop_icon = be16(record + 0x12),
        .first_icon = be16(record + 0x14),
        .last_icon = be16(record + 0x16),
        .style = icon_style(record + 0x18, record + 0x1A, record[0x1F]),
        .cycles_per_frame = max_int(record[0x1D], 1),
        .plays_once = record[0x1E] != 0,
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    AnimatedIcon icon = decode(record);
    facts->words = 1;
    facts->area = rect_at(icon.at, 0, 0);
    facts_add_icons(facts, icon.style, icon.first_icon, icon.last_icon);
    facts_add_icons(facts, icon.style, icon.stop_icon, icon.stop_icon);
}

static int last_frame(const AnimatedIcon *icon)
{
    return abs(icon->last_icon - icon->first_icon);
}

// 1 plays forwards, -1 backwards, and 0 does not play.
static int direction(const AnimatedIcon *icon, uint16_t value)
{
    if (value == icon->start_value)
        return 1;
    return icon->plays_once && value == icon->stop_value ? -1 : 0;
}

// `ticks` counts the cycles for which the frame has shown; 0 means that the animation was not playing. `offset` is set
// while a single run shows its stop icon, from which it plays in full either way.
static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    AnimatedIcon icon = decode(record);
    int step = direction(&icon, vram_word(&dgus->ram, icon.vp));
    int *frame = &control->motion.frame;
    if (step == 0 || control->entered) {
        control->ticks = 0;
        *frame = icon.restarts ? 0 : *frame;
    }
    if (control->motion.offset)
        *frame = step < 0 ? last_frame(&icon) : 0;
    control->motion.offset = icon.plays_once && step == 0;
    if (step == 0)
        return false;
    if (control->ticks++ >= icon.cycles_per_frame) {
        control->ticks = 1;
        *frame =
            icon.plays_once ? clamp_int(*frame + step, 0, last_frame(&icon)) : (*frame + 1) % (last_frame(&icon) + 1);
    }
    bool finished = icon.plays_once ? *frame == (step > 0 ? last_frame(&icon) : 0) : last_frame(&icon) == 0;
    if (finished)
        control->ticks = 0;
    return !finished;
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    AnimatedIcon icon = decode(descriptor->record);
    uint16_t value = view_word(&brush->ram, icon.vp);
    int frame = min_int(descriptor->motion.frame, last_frame(&icon));
    if (direction(&icon, value) != 0)
        icon_draw(brush, icon.style, icon.first_icon + (icon.last_icon >= icon.first_icon ? frame : -frame), icon.at);
    else if (icon.plays_once || value == icon.stop_value)
        icon_draw(brush, icon.style, icon.stop_icon, icon.at);
}

const DisplayKind animated_icon_display = {0x01, "animated icon", MODELS_DGUS, describe, draw, advance};
