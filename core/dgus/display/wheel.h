// What the two picker controls share: a value with its neighbours above and below, which a swipe turns.
#pragma once

#include "core/dgus/display/display.h"

typedef struct Wheel {
    uint16_t vp; // touch control 0x0A leaves its swipes in the word after it
    uint8_t part;
    int lowest, highest, step;
    bool wraps;
} Wheel;

// The value `row` rows below the chosen one. False if the wheel ends before it.
bool wheel_value(const Wheel *wheel, RamView *ram, int row, int *value);

// Turns the wheel by the swipe that is waiting, if there is one.
void wheel_advance(Dgus *dgus, const Wheel *wheel);
