// Touch control 0x02: steps a value up or down, again and again while it is held.
#include "core/dgus/dgus.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

#define FIRST_REPEAT_DELAY MILLISECONDS(500)
#define REPEAT_INTERVAL MILLISECONDS(100)

typedef struct Increment {
    uint16_t vp;
    uint8_t mode;
    int step; // negative to subtract
    bool wraps, repeats;
    int lowest, highest;
    int key_delay;
} Increment;

static Increment decode(const uint8_t *record)
{
    uint8_t mode = record[0x13];
    bool is_byte = mode == MODE_HIGH_BYTE || mode == MODE_LOW_BYTE;
    return (Increment){
        .vp = be16(record + 0x11),
        .mode = mode,
        .step = (record[0x14] ? 1 : -1) * be16(record + 0x16),
        .wraps = record[0x15] != 0,
        .lowest = is_byte ? record[0x19] : be16_signed(record + 0x18),
        .highest = is_byte ? record[0x1B] : be16_signed(record + 0x1A),
        .repeats = record[0x1C] == 0,
        .key_delay = record[0x1D],
    };
}

static int stepped(const Dgus *dgus, Increment increment)
{
    int value = touch_read_part(dgus, increment.vp, increment.mode);
    // Limits such as 0 to 50000 only make sense unsigned.
    if (increment.mode == MODE_WORD && increment.highest < increment.lowest) {
        value = (uint16_t)value;
        increment.lowest = (uint16_t)increment.lowest;
        increment.highest = (uint16_t)increment.highest;
    }
    value += increment.step;
    // A value that starts outside the limits and steps towards them has passed neither.
    if (value > increment.highest)
        return increment.wraps && increment.step > 0 ? increment.lowest : increment.highest;
    if (value < increment.lowest)
        return increment.wraps && increment.step < 0 ? increment.highest : increment.lowest;
    return value;
}

static void step(Dgus *dgus, Gesture *gesture, Time until_next)
{
    Increment increment = decode(gesture->control->record);
    gesture->next_at = increment.repeats ? panel_now(dgus->panel) + until_next : NEVER;
    touch_deliver_part(dgus, gesture->control, increment.vp, increment.mode, stepped(dgus, increment));
}

static void press(Dgus *dgus, Gesture *gesture)
{
    step(dgus, gesture, FIRST_REPEAT_DELAY);
}

// DGUS I repeats in every cycle.
static Time repeat_interval(const TouchControl *control)
{
    return touch_is_dgus1(control) ? 0 : REPEAT_INTERVAL * (Time)(1 + decode(control->record).key_delay);
}

static void hold(Dgus *dgus, Gesture *gesture)
{
    if (panel_now(dgus->panel) >= gesture->next_at)
        step(dgus, gesture, repeat_interval(gesture->control));
}

static bool aim(const Dgus *dgus, const TouchControl *control, int value, Point *at)
{
    (void)at;
    return (uint16_t)stepped(dgus, decode(control->record)) == (uint16_t)value;
}

const TouchKind increment_touch = {0x02, "increment", MODELS_DGUS, describe_one_word, press, hold, .aim = aim};
