#include "core/dgus/display/wheel.h"

#include "core/dgus/dgus.h"

enum { DECREASE = 0xFF };

static int turned(const Wheel *wheel, uint16_t word, int steps)
{
    int step = max_int(wheel->step, 1);
    int value = word_part(word, wheel->part) + steps * step;
    if (!wheel->wraps || steps == 0 || wheel->highest < wheel->lowest)
        return value;
    int period = ((wheel->highest - wheel->lowest) / step + 1) * step;
    return min_int(wheel->lowest + modulo(value - wheel->lowest, period), wheel->highest);
}

bool wheel_value(const Wheel *wheel, RamView *ram, int row, int *value)
{
    *value = turned(wheel, view_word(ram, wheel->vp), row);
    return row == 0 || (*value >= wheel->lowest && *value <= wheel->highest);
}

void wheel_advance(Dgus *dgus, const Wheel *wheel)
{
    uint32_t swipe_vp = vp_plus(wheel->vp, 1);
    uint16_t swipe = vram_word(&dgus->ram, swipe_vp);
    if (swipe == 0)
        return;
    uint16_t word = vram_word(&dgus->ram, wheel->vp);
    int steps = swipe >> 8 == DECREASE ? -(swipe & 0xFF) : swipe & 0xFF;
    int value = clamp_int(turned(wheel, word, steps), wheel->lowest, wheel->highest);
    display_store_word(dgus, wheel->vp, word_with_part(word, wheel->part, value));
    display_store_word(dgus, swipe_vp, 0);
}
