// Touch control 0x03: the finger's place along a track gives the value.
#include "core/dgus/dgus.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

typedef struct Drag {
    uint16_t vp;
    uint8_t mode;
    bool vertical;
    int start, stop; // along the track
    int first_value, last_value;
} Drag;

static Drag decode(const uint8_t *record)
{
    bool vertical = record[0x13] & 0x0F;
    return (Drag){
        .vp = be16(record + 0x11),
        .mode = record[0x13] >> 4,
        .vertical = vertical,
        .start = be16(record + (vertical ? 0x16 : 0x14)),
        .stop = be16(record + (vertical ? 0x1A : 0x18)),
        .first_value = be16_signed(record + 0x1C),
        .last_value = be16_signed(record + 0x1E),
    };
}

static void describe(const uint8_t *record, TouchFacts *facts)
{
    (void)record;
    facts->words = 1;
}

static int value_at(const Drag *drag, int position)
{
    return interpolate_clamped(position, drag->start, drag->stop, drag->first_value, drag->last_value);
}

// The variable follows the finger in every cycle. The host hears of a new value at the report rate; `memo` is the last.
static void follow(Dgus *dgus, Gesture *gesture, bool may_upload)
{
    Drag drag = decode(gesture->control->record);
    int value = value_at(&drag, drag.vertical ? gesture->at.y : gesture->at.x);
    if (may_upload && (value != gesture->memo || gesture->next_at == 0)) {
        gesture->memo = value;
        gesture->next_at = panel_now(dgus->panel) + dgus->touch.report_interval;
        touch_deliver_part(dgus, gesture->control, drag.vp, drag.mode, value);
    } else if (value != touch_read_part(dgus, drag.vp, drag.mode)) {
        touch_store_part(dgus, drag.vp, drag.mode, value);
    }
}

static void settle(Dgus *dgus, Gesture *gesture)
{
    follow(dgus, gesture, true);
}

static void hold(Dgus *dgus, Gesture *gesture)
{
    follow(dgus, gesture, panel_now(dgus->panel) >= gesture->next_at);
}

static bool aim(Dgus *dgus, const TouchControl *control, int value, Point *at)
{
    (void)dgus;
    Drag drag = decode(control->record);
    Rect area = touch_area(control);
    *at = rect_centre(area);
    int *position = drag.vertical ? &at->y : &at->x;
    for (*position = min_int(drag.start, drag.stop); *position <= max_int(drag.start, drag.stop); ++*position)
        if (rect_contains(area, *at) && (uint16_t)value_at(&drag, *position) == (uint16_t)value)
            return true;
    return false;
}

const TouchKind drag_touch = {0x03,      "drag", MODELS_DGUS, describe, settle, hold, settle, .follows_finger = true,
                              .aim = aim};
