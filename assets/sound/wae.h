// WAE: the sound library of T5L panels. Its clips are mono at 32 kHz, usually companded to a byte a sample.
#pragma once

#include "assets/base/source.h"

typedef struct WaeClip {
    Source data;
    bool companded;
} WaeClip;

// False if the file is no WAE, or has no such clip.
bool wae_find(const Source *file, int id, WaeClip *clip);

static inline size_t wae_sample_count(const WaeClip *clip)
{
    return clip->companded ? clip->data.size : clip->data.size / 2;
}

// Appends to a buffer of int16_t.
void wae_decode(const WaeClip *clip, Buffer *samples);
