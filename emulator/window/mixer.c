#include "emulator/window/mixer.h"

#include <stdlib.h>
#include <string.h>

#include "render/geometry.h"

// A stream that is fed faster than it plays loses what would wait longer than this.
enum { LONGEST_QUEUE = 60 * DWINEMU_SAMPLE_RATE };
enum { LOUDEST_BEEP = 6000 };

static size_t waiting(const Mixer *mixer)
{
    return (mixer->samples.size - mixer->played) / sizeof(int16_t);
}

static void stop_loudspeaker(Mixer *mixer)
{
    buffer_free(&mixer->samples);
    mixer->played = 0;
    mixer->is_paused = false;
}

static void enqueue(Mixer *mixer, const DwinemuSound *sound)
{
    if (mixer->played > mixer->samples.size / 2) {
        buffer_drop_front(&mixer->samples, mixer->played);
        mixer->played = 0;
    }
    uint8_t *place = buffer_extend(&mixer->samples, sound->sample_count * sizeof(int16_t));
    for (size_t i = 0; place && i < sound->sample_count; i++) {
        int16_t sample = (int16_t)clamp_int(sound->samples[i] * sound->volume / 100, INT16_MIN, INT16_MAX);
        memcpy(place + i * sizeof sample, &sample, sizeof sample);
    }
}

static void start_beep(Mixer *mixer, const DwinemuSound *sound)
{
    mixer->beep_left = (size_t)(sound->duration / DWINEMU_US(1) * DWINEMU_SAMPLE_RATE / 1000000);
    mixer->beep_pitch = clamp_int(sound->pitch, 1, DWINEMU_SAMPLE_RATE / 2);
    mixer->beep_level = LOUDEST_BEEP * clamp_int(sound->volume, 0, 100) / 100;
}

void mixer_take(Mixer *mixer, const DwinemuSound *sound)
{
    switch (sound->action) {
    case DWINEMU_SOUND_BEEP:
        start_beep(mixer, sound);
        break;
    case DWINEMU_SOUND_PLAY:
        stop_loudspeaker(mixer);
        enqueue(mixer, sound);
        break;
    case DWINEMU_SOUND_QUEUE:
        if (waiting(mixer) < LONGEST_QUEUE)
            enqueue(mixer, sound);
        break;
    case DWINEMU_SOUND_PAUSE:
    case DWINEMU_SOUND_RESUME:
        mixer->is_paused = sound->action == DWINEMU_SOUND_PAUSE;
        break;
    case DWINEMU_SOUND_STOP:
        stop_loudspeaker(mixer);
        break;
    }
}

// A triangle wave, which is kinder to the ear than the buzzer's square.
static int next_of_beep(Mixer *mixer)
{
    enum { PERIOD = DWINEMU_SAMPLE_RATE };
    if (mixer->beep_left == 0)
        return 0;
    mixer->beep_left--;
    mixer->beep_phase = (mixer->beep_phase + mixer->beep_pitch) % PERIOD;
    return (abs(4 * mixer->beep_phase - 2 * PERIOD) - PERIOD) * mixer->beep_level / PERIOD;
}

static int next_of_loudspeaker(Mixer *mixer)
{
    int16_t sample = 0;
    if (!mixer->is_paused && waiting(mixer) > 0) {
        memcpy(&sample, mixer->samples.data + mixer->played, sizeof sample);
        mixer->played += sizeof sample;
    }
    return sample;
}

void mixer_render(Mixer *mixer, int16_t *samples, size_t count)
{
    for (size_t i = 0; i < count; i++)
        samples[i] = (int16_t)clamp_int(next_of_beep(mixer) + next_of_loudspeaker(mixer), INT16_MIN, INT16_MAX);
}

bool mixer_has_sound(const Mixer *mixer)
{
    return mixer->beep_left > 0 || (!mixer->is_paused && waiting(mixer) > 0);
}

void mixer_silence(Mixer *mixer)
{
    stop_loudspeaker(mixer);
    mixer->beep_left = 0;
}
