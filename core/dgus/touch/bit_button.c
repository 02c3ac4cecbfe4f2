// Touch control 0x0D: clears, sets or inverts one bit, or holds it set while it is pressed.
#include "core/dgus/dgus.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

typedef enum BitAction { CLEAR, SET, INVERT, MOMENTARY } BitAction;

static int bit_of(const TouchControl *control)
{
    return control->record[0x13] & 0x0F;
}

static uint8_t action_of(const TouchControl *control)
{
    return control->record[0x14];
}

static int word_when_pressed(const Dgus *dgus, const TouchControl *control)
{
    int word = vram_word(&dgus->ram, touch_vp(control));
    int mask = 1 << bit_of(control);
    if (action_of(control) == INVERT)
        return word ^ mask;
    return action_of(control) == CLEAR ? word & ~mask : word | mask;
}

static void press(Dgus *dgus, Gesture *gesture)
{
    const TouchControl *control = gesture->control;
    touch_deliver_part(dgus, control, touch_vp(control), MODE_WORD, word_when_pressed(dgus, control));
}

static void release(Dgus *dgus, Gesture *gesture)
{
    const TouchControl *control = gesture->control;
    if (action_of(control) == MOMENTARY)
        touch_deliver_part(dgus, control, touch_vp(control), (uint8_t)(MODE_FIRST_BIT + bit_of(control)), 0);
}

static bool aim(const Dgus *dgus, const TouchControl *control, int value, Point *at)
{
    (void)at;
    return word_when_pressed(dgus, control) == (uint16_t)value;
}

const TouchKind bit_button_touch = {
    .code = 0x0D,
    .name = "bit button",
    .models = MODEL_T5L,
    .describe = describe_one_word,
    .press = press,
    .release = release,
    .always_releases = true,
    .aim = aim,
};
