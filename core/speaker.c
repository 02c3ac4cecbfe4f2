#include "core/speaker.h"

#include "assets/sound/wav.h"
#include "core/panel.h"

void speaker_emit(Panel *panel, DwinemuSound sound)
{
    panel_emit(panel, (DwinemuEvent){.kind = DWINEMU_EVENT_SOUND, .sound = &sound});
}

void speaker_emit_samples(Panel *panel, DwinemuSound sound, Buffer *samples)
{
    sound.samples = (const int16_t *)(const void *)samples->data;
    sound.sample_count = samples->size / sizeof *sound.samples;
    speaker_emit(panel, sound);
    buffer_free(samples);
}

void speaker_beep(Panel *panel, Time duration)
{
    speaker_emit(
        panel, (DwinemuSound){
                   .action = DWINEMU_SOUND_BEEP, .id = -1, .duration = duration, .pitch = BUZZER_PITCH, .volume = 100});
}

void speaker_control(Panel *panel, DwinemuSoundAction action)
{
    speaker_emit(panel, (DwinemuSound){.action = action, .id = -1});
}

bool speaker_wants_samples(const Panel *panel)
{
    return setting_or(&panel->settings, SETTING_AUDIO, false);
}

static Source data_of_wav(Panel *panel, CardFile *file)
{
    Source content = card_source(file);
    Wav wav;
    Error error;
    if (!wav_open(&content, &wav, &error))
        diagnose(panel, DIAGNOSTIC_SOUND_FORMAT, "%s: %s, so it plays as silence", file->name, error.message);
    else if (!wav_suits_panel(&wav))
        diagnose(
            panel, DIAGNOSTIC_SOUND_FORMAT,
            "%s has %d channel(s) of %d bits at %u Hz, and will sound wrong; convert it to 16-bit mono PCM at 32000 Hz",
            file->name, wav.channels, wav.bits, (unsigned)wav.rate);
    return wav.data;
}

// The sound from the start of a block to the end of the file that it lies in.
static Source sound_from(Panel *panel, int block, size_t block_size)
{
    for (int id = block; id >= 0; id--) {
        CardFile *file = card_find(&panel->card, FILES_OF(FILE_WAV), id);
        size_t skipped = (size_t)(block - id) * block_size;
        if (file && (skipped == 0 || skipped < file->size)) {
            Source data = data_of_wav(panel, file);
            return source_part(&data, skipped, SIZE_MAX);
        }
        if (file)
            break;
    }
    return (Source){0};
}

// What a host has written from the start of a block on, as far as it goes in that block.
static Source downloaded_block(Panel *panel, SoundBlocks blocks, int block)
{
    Flash *flash = &panel->storage.regions[REGION_LIBRARIES];
    uint64_t address = blocks.address + (uint64_t)block * blocks.block_size;
    Source written = blocks.address != 0 && !flash_placed_at(flash, address) ? flash_file(flash, address) : (Source){0};
    return source_part(&written, 0, blocks.block_size);
}

// A file that runs into the next one's block is kept whole. The silence at the very end is left out.
static void gather_blocks(Panel *panel, SoundBlocks blocks, Buffer *samples)
{
    size_t size = (size_t)blocks.count * blocks.block_size;
    for (size_t at = 0; at < size;) {
        int block = blocks.first + (int)(at / blocks.block_size);
        Source sound = downloaded_block(panel, blocks, block);
        if (sound.size == 0)
            sound = sound_from(panel, block, blocks.block_size);
        sound = source_part(&sound, 0, size - at);
        if (at == 0 && sound.size == 0)
            diagnose(panel, DIAGNOSTIC_SOUND_MISSING, "sound %d is played, but no WAV of the card fills that block",
                     blocks.first);
        if (sound.size > 0 && speaker_wants_samples(panel)) {
            buffer_pad(samples, at, 0);
            pcm_append(samples, &sound);
        }
        at += max_size(1, (sound.size + blocks.block_size - 1) / blocks.block_size) * blocks.block_size;
    }
}

Time speaker_play_blocks(Panel *panel, SoundBlocks blocks)
{
    Buffer samples = {0};
    gather_blocks(panel, blocks, &samples);
    Time duration = duration_of_samples((size_t)blocks.count * blocks.block_size / sizeof(int16_t));
    speaker_emit_samples(
        panel,
        (DwinemuSound){.action = DWINEMU_SOUND_PLAY, .id = blocks.first, .duration = duration, .volume = blocks.volume},
        &samples);
    return duration;
}
