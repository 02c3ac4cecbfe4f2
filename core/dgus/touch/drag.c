// Touch control 0x03: the finger's place along a track gives the value.
#include "core/dgus/dgus.h"
#include "core/dgus/touch/gesture.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

#define DGUS1_DRAG_DELAY MILLISECONDS(500)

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

static void describe(const TouchControl *control, TouchFacts *facts)
{
    facts->words = 1;
    facts->hold = touch_is_dgus1(control) ? DGUS1_DRAG_DELAY : 0;
}

static int value_at(const Drag *drag, int position)
{
    return interpolate_clamped(position, drag->start, drag->stop, drag->first_value, drag->last_value);
}

static void follow(Dgus *dgus, Gesture *gesture)
{
    Drag drag = decode(gesture->control->record);
    gesture->spent = touch_is_dgus1(gesture->control); // its drags never change the page
    if (gesture_has_been_held(dgus, gesture))
        touch_track(dgus, gesture, drag.vp, drag.mode, value_at(&drag, drag.vertical ? gesture->at.y : gesture->at.x));
}

static bool aim(const Dgus *dgus, const TouchControl *control, int value, Point *at)
{
    (void)dgus;
    Drag drag = decode(control->record);
    Rect area = touch_area(control);
    int *position = drag.vertical ? &at->y : &at->x;
    for (*position = min_int(drag.start, drag.stop); *position <= max_int(drag.start, drag.stop); ++*position)
        if (rect_contains(area, *at) && (uint16_t)value_at(&drag, *position) == (uint16_t)value)
            return true;
    return false;
}

const TouchKind drag_touch = {
    .code = 0x03,
    .name = "drag",
    .models = MODELS_DGUS,
    .describe = describe,
    .press = follow,
    .hold = follow,
    .release = follow,
    .follows_finger = true,
    .aim = aim,
};
