// The buzzer and the loudspeaker. The core only announces sounds; playing them is up to whoever listens.
#pragma once

#include "core/scheduler.h"

typedef struct Dwinemu Panel;

enum { BUZZER_PITCH = 2500 };

void speaker_beep(Panel *panel, Time duration);
void speaker_emit(Panel *panel, DwinemuSound sound);

// The same with a buffer of int16_t as its samples. The buffer is freed.
void speaker_emit_samples(Panel *panel, DwinemuSound sound, Buffer *samples);

// For DWINEMU_SOUND_PAUSE, _RESUME and _STOP.
void speaker_control(Panel *panel, DwinemuSoundAction action);

// True if sound events should carry their samples; otherwise decoding them would be wasted.
bool speaker_wants_samples(const Panel *panel);

static inline Time duration_of_samples(size_t count)
{
    return count * (SECONDS(1) / DWINEMU_SAMPLE_RATE);
}

// A run of the audio flash that older panels divide into blocks. A WAV fills blocks from the one its name starts with.
typedef struct SoundBlocks {
    int first, count;
    size_t block_size; // in bytes
    int volume;        // percent
    uint64_t address;  // of block 0, if the blocks lie in the library flash, where a host can write them; else 0
} SoundBlocks;

// Plays the blocks whole, silence included, and returns how long that takes. The sound's id is `first`.
Time speaker_play_blocks(Panel *panel, SoundBlocks blocks);
