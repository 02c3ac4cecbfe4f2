// Touch control 0x05: stores a fixed value, at once or after being held.
#include "core/dgus/dgus.h"
#include "core/dgus/touch/gesture.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

typedef struct ReturnKey {
    uint16_t vp;
    uint8_t mode;
    uint16_t value;
    Time hold;
} ReturnKey;

static ReturnKey decode(const TouchControl *control)
{
    const uint8_t *record = control->record;
    return (ReturnKey){.vp = be16(record + 0x11),
                       .mode = record[0x13],
                       .value = be16(record + 0x14),
                       .hold = touch_is_dgus1(control) ? 0 : record[0x16] * MILLISECONDS(100)};
}

static void describe(const TouchControl *control, TouchFacts *facts)
{
    ReturnKey key = decode(control);
    facts->words = 1;
    facts->has_value = true;
    facts->value = key.value;
    facts->hold = key.hold;
}

static void fire_when_due(Dgus *dgus, Gesture *gesture)
{
    ReturnKey key = decode(gesture->control);
    if (!gesture->spent || !gesture_has_been_held(dgus, gesture))
        return;
    gesture->spent = false;
    touch_deliver_part(dgus, gesture->control, key.vp, key.mode, key.value);
}

// DGUS I waits for the release.
static void hold(Dgus *dgus, Gesture *gesture)
{
    if (!touch_is_dgus1(gesture->control))
        fire_when_due(dgus, gesture);
}

// The press counts for nothing until the value has been stored.
static void press(Dgus *dgus, Gesture *gesture)
{
    gesture->spent = true;
    hold(dgus, gesture);
}

const TouchKind return_key_touch = {0x05, "return key", MODELS_DGUS, describe, press, hold, .release = fire_when_due};
