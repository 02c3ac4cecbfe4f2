// Turns the panel's sound events into one stream of samples. The buzzer and the loudspeaker can sound at once.
#pragma once

#include "assets/base/buffer.h"
#include "core/dwinemu.h"

// All zero is silent.
typedef struct Mixer {
    Buffer samples; // for the loudspeaker, with the volume applied
    size_t played;  // bytes of them
    bool is_paused;
    size_t beep_left; // samples
    int beep_pitch, beep_level, beep_phase;
} Mixer;

void mixer_take(Mixer *mixer, const DwinemuSound *sound);
void mixer_render(Mixer *mixer, int16_t *samples, size_t count);
bool mixer_has_sound(const Mixer *mixer);

// Also frees what it holds.
void mixer_silence(Mixer *mixer);
