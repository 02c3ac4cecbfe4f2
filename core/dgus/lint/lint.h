// Watches a DGUS panel for mistakes in its project and in what the host sends. It only raises diagnostics, so nothing
// here belongs in a saved state.
#pragma once

#include "core/dgus/claims.h"
#include "core/dgus/link.h"

// What the last frames have had in common.
typedef struct Habits {
    uint64_t frames;
    unsigned ended_in_crc, followed_a_pause; // frames in a row
    bool last_was_write, has_written;
    Time written_at;
    uint8_t last_frame[LINK_MAX_LENGTH]; // kept only while writes are not acknowledged
    size_t last_size;
} Habits;

typedef struct Lint {
    Claims claims;       // as of power-on
    uint8_t *marks;      // for each word of the first bank, what a write that starts there must be checked for
    unsigned curves_fed; // a bit for each channel
    Habits habits;
    bool has_seen_card; // this outlasts a reset
} Lint;

void lint_free(Lint *lint);

// The control files have just been read. This is part of start-up, so it must be quick.
void lint_boot(Dgus *dgus);

// Everything that can be seen in the project, however long it takes.
void lint_project(Dgus *dgus);

// The panel's settings say not to load this library. `remedy` says how to change them.
void lint_initial_ram_unused(Dgus *dgus, int library, const char *remedy);

// A frame's command and data, with any CRC, before it runs.
void lint_frame(Dgus *dgus, const uint8_t *body, size_t size);

// The first of a run of bytes outside any frame.
void lint_noise(Dgus *dgus, const uint8_t *bytes, size_t size);

// A control's result is about to be sent.
void lint_upload(Dgus *dgus, uint32_t vp);

// Before the bytes are stored.
void lint_host_write(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size);

void lint_curve_fed(Dgus *dgus, int channel);
