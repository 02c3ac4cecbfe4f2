// RIFF WAV files. Panels take their data as 16-bit mono at 32 kHz, whatever the header says.
#pragma once

#include "assets/base/error.h"
#include "assets/base/source.h"

typedef struct Wav {
    Source data;
    int channels, bits;
    uint32_t rate;
    bool is_pcm;
} Wav;

// Reads only the headers. A file that is cut short keeps the data that it has.
bool wav_open(const Source *file, Wav *wav, Error *error);

// True if it is in the one format that panels play properly.
bool wav_suits_panel(const Wav *wav);

// Appends signed 16-bit little-endian samples to a buffer of int16_t.
void pcm_append(Buffer *samples, const Source *data);
