// System variables: the first 4096 words of RAM, through which a host commands the panel itself.
//
// They are plain RAM that the panel watches. A command is written as arguments and a marker; the panel runs it when it
// finds the marker, and clears the marker when it is done. So arguments can come in any order and from anyone: a host,
// a touch control or the second CPU. Other variables have no marker, and take effect whenever they are written.
#pragma once

#include "core/dgus/dgus.h"

typedef struct Dgus2 Dgus2;

typedef enum Marker {
    MARKER_NONE,
    MARKER_BYTE, // 5A in the first byte
    MARKER_WORD, // 5A A5 in the first word
} Marker;

typedef enum Moment {
    AT_ONCE,  // as soon as the frame is stored and acknowledged
    IN_CYCLE, // it acts on the screen, so it waits for the next cycle
} Moment;

typedef struct SystemVariable {
    uint16_t vp, words;
    const char *name;
    Models models;
    Marker marker;
    Moment moment;
    // `bytes` is a copy of the variable. For one that is read-only, this puts the true value back.
    void (*run)(Dgus2 *machine, const uint8_t *bytes);
} SystemVariable;

typedef struct System {
    uint64_t written; // a bit for each row of the table that has been written since it last ran
    int rotation;
    bool standby;
} System;

void system_power_on(Dgus2 *machine);
void system_sync(Dgus2 *machine, Archive *archive);
void system_list(CoverageVisitor *visit, void *context);

// For the DgusKernel.
void system_will_store(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size, WriteOrigin origin);
void system_did_store(Dgus *dgus, uint32_t vp, size_t size, WriteOrigin origin);
void system_react(Dgus *dgus);
void system_cycle(Dgus *dgus);
const char *system_name_of(const Dgus *dgus, uint32_t vp);
