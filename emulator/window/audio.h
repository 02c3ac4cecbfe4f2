// Plays the panel's sounds. The device is opened at the first of them, and closed again after a long silence.
#pragma once

#include <pthread.h>

#include "emulator/window/mixer.h"
#include "emulator/window/ui/ui.h"

typedef struct Audio {
    pthread_mutex_t lock; // of the next three, which the loop, the window and SDL's own thread all use
    Mixer mixer;
    bool is_held, has_no_device;
    uint32_t device;
    Ticks closes_at;
} Audio;

void audio_init(Audio *audio);
void audio_free(Audio *audio);

// For the session's loop: it never waits for the device.
void audio_hear(Audio *audio, const DwinemuEvent *event);

// For the window's thread. Nothing plays while it is held. Returns when to call again at the latest.
Ticks audio_tend(Audio *audio, bool is_held, Ticks now);
void audio_silence(Audio *audio);
