// The event queue. Everything that happens by itself is a timer here, so the panel can say when it will next act, and
// time can jump straight there. A panel has a dozen timers or so, which makes a list the fastest queue.
#pragma once

#include "core/dwinemu.h"
#include "core/storage/archive.h"

typedef DwinemuTime Time;
#define MICROSECONDS(n) DWINEMU_US(n)
#define MILLISECONDS(n) DWINEMU_MS(n)
#define SECONDS(n) DWINEMU_SECONDS(n)
#define NEVER DWINEMU_NEVER

// Time stops here, some 290 years in, so that adding a duration to the present never overflows.
#define END_OF_TIME ((Time)INT64_MAX)

static inline Time earlier(Time a, Time b)
{
    return a < b ? a : b;
}

static inline Time later(Time a, Time b)
{
    return a > b ? a : b;
}

typedef struct Timer {
    char name[24]; // unique in the panel; it is the timer's name in a saved state, so it never changes
    void (*fire)(void *context);
    void *context;
    bool survives_reset; // it models something outside the panel, or kept alive by a battery
    Time due;
    struct Timer *next;
} Timer;

typedef struct Scheduler {
    Time now;
    Timer *timers;
    // A processor works between the timers. If there is one, it moves `now` itself: to `until`, or less far when it has
    // done something that may have started a timer.
    void (*run_processor)(void *processor, Time until);
    void *processor;
} Scheduler;

// Registers a stopped timer for the life of the panel. Timers due together fire in the order of registration.
void scheduler_add(Scheduler *scheduler, Timer *timer, const char *name, void (*fire)(void *), void *context);

Time scheduler_next(const Scheduler *scheduler);
void scheduler_advance(Scheduler *scheduler, Time duration);

// Stops the timers that do not survive a reset.
void scheduler_reset(Scheduler *scheduler);

void scheduler_sync(Scheduler *scheduler, Archive *archive);

// A timer fires once for each start.
static inline void timer_start(Timer *timer, Time due)
{
    timer->due = due;
}

static inline void timer_stop(Timer *timer)
{
    timer->due = NEVER;
}

static inline bool timer_is_running(const Timer *timer)
{
    return timer->due != NEVER;
}
