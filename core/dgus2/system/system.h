// System variables: the first 4096 words of RAM, through which a host commands the panel itself.
//
// They are plain RAM that the panel watches. A command is written as arguments and a marker; the panel runs it when it
// finds the marker, and clears the marker when it is done. So arguments can come in any order and from anyone: a host,
// a touch control or the second CPU. Other variables have no marker, and take effect whenever they are written.
//
// table.c lists them. system.c notices writes, and runs each variable's handler at its moment, in the order written.
#pragma once

#include "core/dgus/dgus.h"

typedef struct Dgus2 Dgus2;
typedef struct SystemVariable SystemVariable;

enum { MOST_SYSTEM_VARIABLES = 64, LARGEST_COMMAND_WORDS = 112, MARKER = 0x5A, MARKER_INVERTED = 0xA5 };

typedef enum Marker {
    MARKER_NONE,
    MARKER_BYTE,   // 5A in the first byte
    MARKER_EITHER, // 5A or A5 in the first byte
    MARKER_WORD,   // 5A A5 in the first word
} Marker;

typedef enum Moment {
    AT_ONCE,   // as soon as the frame is stored and acknowledged
    BY_KERNEL, // the same, but it is the work of the second CPU, so not while an 8051 program has taken that over
    IN_CYCLE,  // it acts on the screen, so it waits for the next cycle
} Moment;

// A variable as it was when its turn came. In RAM, its marker is already cleared.
typedef struct Command {
    const SystemVariable *variable;
    uint8_t bytes[2 * LARGEST_COMMAND_WORDS];
} Command;

struct SystemVariable {
    uint16_t vp, words;
    const char *name;
    Models models;
    Marker marker;
    Moment moment;
    void (*run)(Dgus2 *machine, const Command *command); // NULL for one that is only read when it is needed
    // For a command that moves data: how long it takes under timing=real. It then ends in a cycle.
    Time (*duration)(const Dgus2 *machine, const Command *command);
};

// By address, and ended by a row with no name.
extern const SystemVariable system_variables[];

typedef struct Pending {
    const SystemVariable *variable;
    Time ready_at; // 0 unless it takes time
} Pending;

// The variables that have been written since they last ran, each at most once.
typedef struct SystemQueue {
    Pending pending[MOST_SYSTEM_VARIABLES];
    size_t count;
} SystemQueue;

void system_sync_queue(Dgus2 *machine, Archive *archive);
void system_list(CoverageVisitor *visit, void *context);

// Before and after a store that reaches the system area.
void system_will_store(Dgus2 *machine, uint32_t vp, const uint8_t *bytes, size_t size, WriteOrigin origin);
void system_did_store(Dgus2 *machine, uint32_t vp, size_t size);

// Run what is due between cycles, and in one.
void system_react(Dgus *dgus);
void system_cycle(Dgus *dgus);

const char *system_name_of(const Dgus *dgus, uint32_t vp);

// True if a store covers any of `words` from `first_vp`. A store may wrap from the end of its bank.
static inline bool store_reaches(uint32_t vp, size_t size, uint32_t first_vp, size_t words)
{
    return vp < VRAM_BANK_WORDS && ((uint16_t)(first_vp - vp) < (size + 1) / 2 || (uint16_t)(vp - first_vp) < words);
}
