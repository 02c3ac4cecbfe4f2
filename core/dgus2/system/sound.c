// System variables of sound. A T5L has a buzzer, or a speaker that plays the clips of a WAE and streamed samples; a T5
// plays blocks of audio flash.
#include "assets/sound/wae.h"
#include "core/dgus2/system/variables.h"

#define BUZZER_UNIT MILLISECONDS(8)

enum { T5L_FULL_VOLUME = 0x40, T5_FULL_VOLUME = 0x100, T5_BLOCK_SIZE = 0x20000, T5_FIRST_SOUND_SLOT = 128 };
enum { STATE_STOPPED, STATE_PAUSED, STATE_PLAYING };
enum { STREAM_STOP, STREAM_PAUSE, STREAM_PLAY, LARGEST_STREAM_WORDS = 0x2000 };

static Time block_time(void)
{
    return duration_of_samples(T5_BLOCK_SIZE / sizeof(int16_t));
}

static Time time_left(const Dgus2 *machine)
{
    const Player *player = &machine->player;
    Time now = panel_now(panel_of(machine));
    return player->paused ? player->left : player->ends_at > now ? player->ends_at - now : 0;
}

static int volume_percent(const Dgus2 *machine)
{
    int full = is_t5l(machine) ? T5L_FULL_VOLUME : T5_FULL_VOLUME;
    return (100 * (vram_word(&machine->dgus.ram, VP_SOUND + 1) >> 8) + full / 2) / full;
}

// The low byte of 0x00A1 is the state on T5L, and the number of blocks left on T5.
static void publish_state(void *context)
{
    Dgus2 *machine = context;
    Player *player = &machine->player;
    Time left = time_left(machine);
    Time blocks = (left + block_time() - 1) / block_time();
    uint8_t state = left == 0 ? STATE_STOPPED : player->paused ? STATE_PAUSED : STATE_PLAYING;
    vram_set_byte(&machine->dgus.ram, VP_SOUND + 1, 1, is_t5l(machine) ? state : (uint8_t)blocks);
    timer_start(&player->timer, state == STATE_PLAYING ? player->ends_at - (blocks - 1) * block_time() : NEVER);
}

static void advance_playing(void *context)
{
    Dgus2 *machine = context;
    publish_state(machine);
    dgus_wake_at(&machine->dgus, 0);
}

static void play_for(Dgus2 *machine, Time duration, bool streaming)
{
    machine->player = (Player){
        .streaming = streaming, .ends_at = panel_now(panel_of(machine)) + duration, .timer = machine->player.timer};
    publish_state(machine);
}

static void stop(Dgus2 *machine)
{
    if (time_left(machine) > 0)
        speaker_control(panel_of(machine), DWINEMU_SOUND_STOP);
    play_for(machine, 0, false);
}

static void beep(Dgus2 *machine, Time duration)
{
    speaker_emit(panel_of(machine), (DwinemuSound){.action = DWINEMU_SOUND_BEEP,
                                                   .id = -1,
                                                   .duration = duration,
                                                   .pitch = machine->cfg.buzzer_pitch,
                                                   .volume = 100});
}

static int usual_library(const Dgus2 *machine)
{
    const Vram *ram = &machine->dgus.ram;
    bool switched = vram_word(ram, VP_SOUND_LIBRARY) >> 8 == MARKER && vram_word(ram, VP_SOUND_LIBRARY + 1) != 0;
    return switched ? vram_word(ram, VP_SOUND_LIBRARY + 1) : machine->cfg.sound_library;
}

static void play_clip(Dgus2 *machine, int library, int id)
{
    Panel *panel = panel_of(machine);
    Source file = storage_library(panel, library);
    WaeClip clip;
    char spare[32];
    if (!wae_find(&file, id, &clip)) {
        diagnose(panel, DIAGNOSTIC_SOUND_MISSING,
                 "sound %d is played, but %s has no such clip; byte 0x07 of the CFG is the number of the WAE", id,
                 storage_library_name(panel, library, spare));
        return;
    }
    Buffer samples = {0};
    if (speaker_wants_samples(panel))
        wae_decode(&clip, &samples);
    Time duration = duration_of_samples(wae_sample_count(&clip));
    speaker_emit_samples(
        panel,
        (DwinemuSound){.action = DWINEMU_SOUND_PLAY, .id = id, .duration = duration, .volume = volume_percent(machine)},
        &samples);
    play_for(machine, duration, false);
}

static void play_blocks(Dgus2 *machine, int first, int count)
{
    SoundBlocks blocks = {first, count, T5_BLOCK_SIZE, volume_percent(machine), slot_address(T5_FIRST_SOUND_SLOT)};
    play_for(machine, speaker_play_blocks(panel_of(machine), blocks), false);
}

// clip, 01 to play or the length of a beep, volume, state, 5A to use the library that follows (2)
void run_t5l_sound(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    vram_set_byte(&machine->dgus.ram, VP_SOUND, 1, 0);
    if (bytes[1] != 0 && machine->cfg.has_speaker)
        play_clip(machine, bytes[4] == MARKER ? be16(bytes + 5) : usual_library(machine), bytes[0]);
    else if (bytes[1] != 0)
        beep(machine, bytes[1] * BUZZER_UNIT);
    publish_state(machine);
}

// first block, blocks
void run_t5_sound(Dgus2 *machine, const Command *command)
{
    vram_set_byte(&machine->dgus.ram, VP_SOUND, 1, 0);
    if (command->bytes[1] != 0)
        play_blocks(machine, command->bytes[0], command->bytes[1]);
    else if (command->bytes[0] == 0)
        stop(machine);
}

void restore_sound_state(Dgus2 *machine, const Command *command)
{
    (void)command;
    publish_state(machine);
}

// With a speaker, a control whose sound is 0 has none.
void sound_of_touch(Dgus *dgus, int sound)
{
    Dgus2 *machine = dgus2_of(dgus);
    if (!machine->cfg.has_speaker)
        beep(machine, MILLISECONDS(machine->cfg.touch_beep_ms));
    else if (sound != 0 && is_t5l(machine))
        play_clip(machine, usual_library(machine), sound);
    else if (sound != 0)
        play_blocks(machine, sound, 1);
}

static void queue_samples(Dgus2 *machine, uint32_t vp, size_t count)
{
    Panel *panel = panel_of(machine);
    if (!machine->player.streaming)
        stop(machine);
    if (machine->player.paused)
        speaker_control(panel, DWINEMU_SOUND_RESUME);
    Buffer samples = {0};
    for (size_t i = 0; i < count && speaker_wants_samples(panel); i++)
        buffer_append(&samples, &(uint16_t){vram_word(&machine->dgus.ram, vp_plus(vp, i))}, sizeof(uint16_t));
    DwinemuSound sound = {DWINEMU_SOUND_QUEUE, -1, duration_of_samples(count), .volume = volume_percent(machine)};
    if (count > 0)
        speaker_emit_samples(panel, sound, &samples);
    play_for(machine, time_left(machine) + sound.duration, true);
}

static void pause_playing(Dgus2 *machine)
{
    Player *player = &machine->player;
    if (player->paused || time_left(machine) == 0)
        return;
    player->left = time_left(machine);
    player->paused = true;
    speaker_control(panel_of(machine), DWINEMU_SOUND_PAUSE);
    publish_state(machine);
}

// The panel is taken to have room for one piece beyond the one that it plays, which is what paces a host that polls.
Time stream_time(const Dgus2 *machine, const Command *command)
{
    Time room = duration_of_samples(LARGEST_STREAM_WORDS);
    bool waits = command->bytes[1] == STREAM_PLAY && machine->player.streaming && !machine->player.paused;
    return waits && time_left(machine) > room ? time_left(machine) - room : 0;
}

// 5A, mode, 00 00, VP (2), samples (2)
void run_stream(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    if (bytes[1] == STREAM_STOP)
        stop(machine);
    else if (bytes[1] == STREAM_PAUSE)
        pause_playing(machine);
    else if (bytes[1] != STREAM_PLAY)
        refuse(machine, command, "there is no mode 0x%02X; 0 stops, 1 pauses and 2 plays", bytes[1]);
    else if (be16(bytes + 6) > LARGEST_STREAM_WORDS)
        refuse(machine, command, "it is given 0x%04X samples; send 5A 02 00 00, the VP, and at most 0x%04X",
               be16(bytes + 6), LARGEST_STREAM_WORDS);
    else
        queue_samples(machine, be16(bytes + 4), be16(bytes + 6));
}

void sound_init(Dgus2 *machine)
{
    scheduler_add(&panel_of(machine)->scheduler, &machine->player.timer, "sound", advance_playing, machine);
}

void sound_power_on(Dgus2 *machine)
{
    const Cfg *cfg = &machine->cfg;
    vram_set_byte(&machine->dgus.ram, VP_SOUND + 1, 0, is_t5l(machine) ? T5L_FULL_VOLUME : (uint8_t)cfg->boot_volume);
    stop(machine);
    if (cfg->boot_sound_blocks > 0)
        play_blocks(machine, cfg->boot_sound, cfg->boot_sound_blocks);
}

void sound_sync(Dgus2 *machine, Archive *archive)
{
    Player *player = &machine->player;
    archive_enter(archive, "sound");
    archive_bool(archive, "streaming", &player->streaming);
    archive_bool(archive, "paused", &player->paused);
    archive_u64(archive, "left", &player->left);
    archive_u64(archive, "ends at", &player->ends_at);
    if (player->left > END_OF_TIME || player->ends_at > END_OF_TIME + SECONDS(3600))
        archive_reject(archive, "ends at");
    archive_leave(archive);
}
