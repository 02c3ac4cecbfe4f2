// Notices that a program is going round in a circle.
//
// A machine that comes back to exactly the state that it was in, undisturbed, will do so again and again until it is
// disturbed. Such laps need not be executed, only counted. The search is Brent's: take a snapshot, watch for it to come
// round within a window, and double the window each time that it does not.
#pragma once

#include "assets/base/bytes.h"

typedef enum RepeatPhase { REPEAT_WAITING, REPEAT_WATCHING, REPEAT_FOUND } RepeatPhase;

// A moment in a program's life, or the distance between two.
typedef struct Progress {
    uint64_t clock, instructions;
} Progress;

typedef struct Repeat {
    // Set by the machine: all that decides what it does next, and room for a copy.
    const void *state;
    void *snapshot;
    size_t size;
    uint64_t pace; // about how far the clock moves with each instruction

    RepeatPhase phase;
    uint64_t review_at; // when to take the next snapshot
    Progress taken;     // when the last one was
    Progress lap;       // once found
    uint64_t window;    // in instructions
    uint64_t looks_left;
    uint64_t rest, rest_until; // searching costs time, so each search that fails puts the next one off for longer
    size_t suspect;            // where the state differed last time
} Repeat;

// Something outside the state has changed, or has been changed or consulted by the program.
void repeat_disturb(Repeat *repeat, uint64_t clock);

// Due at `review_at`.
void repeat_take_snapshot(Repeat *repeat, Progress now);

// True while it is worth stopping whenever the program counter is that of the snapshot, to compare the rest.
static inline bool repeat_wants_look(const Repeat *repeat)
{
    return repeat->phase == REPEAT_WATCHING && repeat->looks_left > 0;
}

void repeat_look(Repeat *repeat, Progress now);
