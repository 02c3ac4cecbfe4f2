#include "core/oscore/repeat.h"

#include <string.h>

// In instructions.
enum { FIRST_WINDOW = 256, LONGEST_WINDOW = 1 << 21, LONGEST_REST = 1 << 20, INSTRUCTIONS_PER_LOOK = 32 };

enum { BLOCK_SIZE = 128 };

static void give_up(Repeat *repeat, uint64_t clock)
{
    repeat->rest = repeat->rest < LONGEST_REST ? 2 * repeat->rest + FIRST_WINDOW : LONGEST_REST;
    repeat->rest_until = clock + repeat->rest * repeat->pace;
}

void repeat_disturb(Repeat *repeat, uint64_t clock)
{
    if (repeat->phase == REPEAT_WATCHING)
        give_up(repeat, clock);
    uint64_t calm_at = clock + FIRST_WINDOW * repeat->pace;
    repeat->phase = REPEAT_WAITING;
    repeat->review_at = calm_at > repeat->rest_until ? calm_at : repeat->rest_until;
}

void repeat_take_snapshot(Repeat *repeat, Progress now)
{
    if (repeat->phase == REPEAT_WATCHING && repeat->window >= LONGEST_WINDOW) {
        repeat->phase = REPEAT_WAITING;
        repeat->review_at = now.clock + 8 * repeat->window * repeat->pace;
        return;
    }
    repeat->window = repeat->phase == REPEAT_WATCHING ? 2 * repeat->window : FIRST_WINDOW;
    repeat->phase = REPEAT_WATCHING;
    repeat->taken = now;
    repeat->review_at = now.clock + repeat->window * repeat->pace;
    repeat->looks_left = repeat->window / INSTRUCTIONS_PER_LOOK;
    memcpy(repeat->snapshot, repeat->state, repeat->size);
}

static bool block_differs(const Repeat *repeat, size_t at)
{
    return memcmp((const uint8_t *)repeat->state + at, (const uint8_t *)repeat->snapshot + at,
                  min_size(BLOCK_SIZE, repeat->size - at)) != 0;
}

static bool state_differs(Repeat *repeat)
{
    if (block_differs(repeat, repeat->suspect))
        return true;
    if (memcmp(repeat->state, repeat->snapshot, repeat->size) == 0)
        return false;
    for (repeat->suspect = 0; !block_differs(repeat, repeat->suspect);)
        repeat->suspect += BLOCK_SIZE;
    return true;
}

void repeat_look(Repeat *repeat, Progress now)
{
    repeat->looks_left--;
    if (state_differs(repeat))
        return;
    repeat->phase = REPEAT_FOUND;
    repeat->lap = (Progress){now.clock - repeat->taken.clock, now.instructions - repeat->taken.instructions};
    repeat->review_at = UINT64_MAX;
    repeat->rest = 0;
}
