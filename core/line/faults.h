// Faults on the line, as the settings ask for them. Each is decided by the seed and the byte's place in its stream, so
// a run can be repeated, however its bytes are split.
#pragma once

#include "core/scheduler.h"
#include "core/settings.h"

// In the order of the setting fault-direction, after "both".
typedef enum LineDirection { LINE_TO_PANEL = 1, LINE_TO_HOST = 2 } LineDirection;

// The unit of the settings that are a chance.
enum { CHANCE_CERTAIN = 1000000000 };

// Of one direction.
typedef struct Faults {
    LineDirection direction;
    uint64_t bytes_seen, frames_seen;
    // The receiver at the end of an inverted line.
    bool level;
    int bits_awaited;
    uint8_t shifted;
} Faults;

bool faults_touch_bytes(const Faults *faults, const Settings *settings);

// Appends what arrives of these bytes. `then_idle` says that a pause follows them.
void faults_spoil(Faults *faults, const Settings *settings, const uint8_t *bytes, size_t size, bool then_idle,
                  Buffer *arrived);

// Appends as many bytes of noise, for a receiver at the wrong rate.
void faults_garble(Faults *faults, const Settings *settings, size_t size, Buffer *arrived);

// How long the next frame is held back.
Time faults_delay(Faults *faults, const Settings *settings);

void faults_sync(Faults *faults, Archive *archive);
