#include "emulator/window/audio.h"

#include <string.h>

#include "emulator/output.h"
#include "emulator/window/sdl.h"

enum { BLOCK_SAMPLES = 1024, LONG_SILENCE_MS = 30000 };

void audio_init(Audio *audio)
{
    *audio = (Audio){0};
    pthread_mutex_init(&audio->lock, NULL);
}

static void close_device(Audio *audio)
{
    if (audio->device)
        sdl.CloseAudioDevice(audio->device);
    audio->device = 0;
}

void audio_free(Audio *audio)
{
    close_device(audio);
    mixer_silence(&audio->mixer);
    pthread_mutex_destroy(&audio->lock);
}

void audio_silence(Audio *audio)
{
    pthread_mutex_lock(&audio->lock);
    mixer_silence(&audio->mixer);
    pthread_mutex_unlock(&audio->lock);
}

void audio_hear(Audio *audio, const DwinemuEvent *event)
{
    if (event->kind == DWINEMU_EVENT_RESET)
        audio_silence(audio);
    if (event->kind != DWINEMU_EVENT_SOUND)
        return;
    pthread_mutex_lock(&audio->lock);
    if (!audio->has_no_device)
        mixer_take(&audio->mixer, event->sound);
    pthread_mutex_unlock(&audio->lock);
}

static void fill(void *context, Uint8 *stream, int size)
{
    Audio *audio = context;
    pthread_mutex_lock(&audio->lock);
    if (audio->is_held)
        memset(stream, 0, (size_t)size);
    else
        mixer_render(&audio->mixer, (int16_t *)stream, (size_t)size / sizeof(int16_t));
    pthread_mutex_unlock(&audio->lock);
}

static void do_without(Audio *audio)
{
    print_notice("note: sounds are not played, since there is no audio device");
    pthread_mutex_lock(&audio->lock);
    audio->has_no_device = true;
    mixer_silence(&audio->mixer);
    pthread_mutex_unlock(&audio->lock);
}

static void open_device(Audio *audio)
{
    SDL_AudioSpec wanted = {.freq = DWINEMU_SAMPLE_RATE,
                            .format = AUDIO_S16SYS,
                            .channels = 1,
                            .samples = BLOCK_SAMPLES,
                            .callback = fill,
                            .userdata = audio};
    if (sdl.WasInit(SDL_INIT_AUDIO) || sdl.InitSubSystem(SDL_INIT_AUDIO) == 0)
        audio->device = sdl.OpenAudioDevice(NULL, 0, &wanted, NULL, 0);
    if (audio->device)
        sdl.PauseAudioDevice(audio->device, 0);
    else
        do_without(audio);
}

Ticks audio_tend(Audio *audio, bool is_held, Ticks now)
{
    pthread_mutex_lock(&audio->lock);
    audio->is_held = is_held;
    bool has_sound = mixer_has_sound(&audio->mixer);
    pthread_mutex_unlock(&audio->lock);
    if (has_sound)
        audio->closes_at = now + LONG_SILENCE_MS;
    if (has_sound && !audio->device)
        open_device(audio);
    if (now >= audio->closes_at)
        close_device(audio);
    return audio->device ? audio->closes_at : TICKS_NEVER;
}
