// The buzzer, and the sound module that some panels have beside them.
#include "core/ta/machine.h"

#define BEEP_UNIT MILLISECONDS(10)
#define USUAL_BEEP MILLISECONDS(100)

// The module's segments are taken to be like the blocks of DGUS I panels: 1.024 s each.
enum { SEGMENT_SIZE = 0x10000, LOUDEST = 0x3F, SOUND_REPLY = 0x3F };

static void beep(Drawn *drawn, Operands *in)
{
    Time duration = has_more(in) ? (Time)take_number(in) * BEEP_UNIT : USUAL_BEEP;
    if (duration > 0)
        speaker_beep(drawn->panel, duration);
}

static void play_once(void *context)
{
    Ta *ta = context;
    Sound *sound = &ta->sound;
    if (sound->plays_left == 0) {
        drawn_reply(&ta->drawn, SOUND_REPLY, "OK", 2, "the sound has ended");
        return;
    }
    sound->plays_left--;
    Time duration =
        speaker_play_blocks(ta->drawn.panel, (SoundBlocks){sound->first, sound->count, SEGMENT_SIZE, sound->volume});
    timer_start(&sound->timer, panel_now(ta->drawn.panel) + duration);
}

static void play(Drawn *drawn, Operands *in)
{
    Sound *sound = &ta_of(drawn)->sound;
    sound->first = (uint8_t)take_number(in);
    sound->count = (uint8_t)take_number(in);
    sound->plays_left = (uint8_t)max_int(take_number(in), 1);
    drawn_reply(drawn, SOUND_REPLY, "OK", 2, "the sound has started");
    play_once(drawn);
}

static void set_volume(Drawn *drawn, Operands *in)
{
    int left = take_number(in);
    int louder = min_int(max_int(left, take_number(in)), LOUDEST);
    ta_of(drawn)->sound.volume = (100 * louder + LOUDEST / 2) / LOUDEST;
    drawn_reply_ok(drawn, SOUND_REPLY);
}

static void stop(Drawn *drawn, Operands *in)
{
    (void)in;
    timer_stop(&ta_of(drawn)->sound.timer);
    speaker_control(drawn->panel, DWINEMU_SOUND_STOP);
    drawn_reply_ok(drawn, SOUND_REPLY);
}

void ta_sound_init(Ta *ta)
{
    scheduler_add(&ta->drawn.panel->scheduler, &ta->sound.timer, "sound", play_once, ta);
}

void ta_sound_sync(Sound *sound, Archive *archive)
{
    archive_enter(archive, "sound");
    archive_u8(archive, "first", &sound->first);
    archive_u8(archive, "count", &sound->count);
    archive_u8(archive, "plays left", &sound->plays_left);
    archive_int(archive, "volume", &sound->volume, 0, 100);
    archive_leave(archive);
}

const Opcode ta_sound_opcodes[] = {
    {0x30, "play", "from segment %b, %b segments, %b times", MODEL_TA, play},
    {0x32, "volume", "%b left and %b right (%x)", MODEL_TA, set_volume},
    {0x33, "stop playing", "<55AA5A>", MODEL_TA, stop},
    {0x79, "beep", "for %b x 10 ms", MODELS_TA, beep},
    {0x79, "beep", "", MODELS_TA, beep},
    {0},
};
