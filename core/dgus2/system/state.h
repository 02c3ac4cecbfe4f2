// What the system variables remember outside RAM. A reset clears all but the inputs, and stops the timers.
#pragma once

#include "core/dgus/dgus.h"

enum { PWM_CHANNELS = 3, INPUT_WORDS = 0x1C };

typedef struct Switches {
    int rotation;
    bool standby;
} Switches;

typedef struct Clock {
    int weekday_offset;   // the host may write any weekday, and it is kept
    Time published_until; // until then, RAM is up to date,
    Time checked_until;   // and it is known whether the screen shows the clock's words
    bool is_shown;
    Timer tick;
} Clock;

typedef struct Pwm {
    uint8_t divider;
    uint16_t period;
} Pwm;

typedef struct Player {
    bool streaming, paused;
    Time left; // while paused
    Time ends_at;
    Timer timer;
} Player;

typedef struct Sampler {
    Time due[CURVE_CHANNELS]; // NEVER for a channel that is off
    Timer timer;
} Sampler;

// A download to the library flash.
typedef struct Download {
    Timer pause;    // runs while the refresh waits for the next block
    int last_block; // -1 before the first
    int staged_vp;  // of a variable in use that blocks were staged over
    Timer aftermath;
} Download;

typedef struct Painting {
    bool pen_down;
    Point pen;
} Painting;

// On T5: the background, once the host has drawn on it. It lasts until the page changes.
typedef struct Backdrop {
    Surface surface;
    uint32_t revision;
} Backdrop;
