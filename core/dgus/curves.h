// The sample buffers of the eight curve channels. Each is a ring in variable RAM, with a word for the next free
// position and one for the number of valid samples. DGUS II hosts can reach all that; DGUS I keeps it in the hidden
// bank.
#pragma once

#include "core/dgus/vram.h"

typedef struct Dgus Dgus;

enum { CURVE_CHANNELS = 8 };

typedef struct CurveLayout {
    uint32_t status_vp; // two words a channel
    uint32_t rings_vp;
    uint32_t ring_words;
} CurveLayout;

void curve_append(Dgus *dgus, int channel, uint16_t sample);
void curve_clear(Dgus *dgus, int channel);

size_t curve_length(const CurveLayout *layout, RamView *ram, int channel);

// Age 0 is the newest sample.
uint16_t curve_sample(const CurveLayout *layout, RamView *ram, int channel, size_t age);
