// Touch control 0x0A: reports how many steps the finger has slid, in the word after its VP, for a data window.
#include <stdlib.h>

#include "core/dgus/touch/gesture.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

enum { INCREASE = 0x00, DECREASE = 0xFF, MOST_STEPS = 0xFF };

static void describe(const TouchControl *control, TouchFacts *facts)
{
    (void)control;
    facts->words = 2;
}

// `memo` is the distance that has been reported.
static void follow(Dgus *dgus, Gesture *gesture)
{
    const TouchControl *control = gesture->control;
    bool vertical = control->record[0x13] != 0;
    int step_pixels = max_int(control->record[0x14], 1);
    int steps = clamp_int((gesture_travel(gesture, vertical) - gesture->memo) / step_pixels, -MOST_STEPS, MOST_STEPS);
    gesture->memo += steps * step_pixels;
    if (steps != 0)
        touch_deliver_part(dgus, control, vp_plus(touch_vp(control), 1), MODE_WORD,
                           (steps > 0 ? INCREASE : DECREASE) << 8 | abs(steps));
}

const TouchKind sliding_touch = {
    .code = 0x0A,
    .name = "sliding adjustment",
    .models = MODELS_DGUS2,
    .describe = describe,
    .hold = follow,
    .release = follow,
    .follows_finger = true,
};
