// Watches a DGUS panel for mistakes in its project and in what the host sends. It only raises diagnostics.
#pragma once

#include "assets/base/bytes.h"

typedef struct Dgus Dgus;

typedef struct Lint {
    unsigned curves_fed; // a bit for each channel
} Lint;

void lint_free(Lint *lint);

// The control files have just been read. This is part of start-up, so it must be quick.
void lint_boot(Dgus *dgus);

// Everything that can be seen in the project, however long it takes.
void lint_project(Dgus *dgus);

// A frame's command and data, with any CRC, before it runs.
void lint_frame(Dgus *dgus, const uint8_t *body, size_t size);

// The first of a run of bytes outside any frame.
void lint_noise(Dgus *dgus, const uint8_t *bytes, size_t size);

// Before the bytes are stored.
void lint_host_write(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size);

void lint_curve_fed(Dgus *dgus, int channel);
