#include "emulator/window/mixer.h"
#include "tests/support/unit.h"

static void take(Mixer *mixer, DwinemuSoundAction action, int volume, int16_t first, int16_t second)
{
    mixer_take(mixer, &(DwinemuSound){action, .volume = volume, .samples = (int16_t[]){first, second}, 2});
}

static int next(Mixer *mixer)
{
    int16_t sample;
    mixer_render(mixer, &sample, 1);
    return sample;
}

TEST(a_clip_replaces_what_plays_and_a_stream_follows_it)
{
    Mixer mixer = {0};
    take(&mixer, DWINEMU_SOUND_PLAY, 100, 1, 2);
    assert_int_equal(next(&mixer), 1);
    take(&mixer, DWINEMU_SOUND_PLAY, 50, 100, -200);
    take(&mixer, DWINEMU_SOUND_QUEUE, 400, 7, 30000);
    static const int expected[] = {50, -100, 28, INT16_MAX, 0};
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        assert_int_equal(next(&mixer), expected[i]);
    assert_false(mixer_has_sound(&mixer));
    mixer_silence(&mixer);
}

TEST(a_pause_keeps_the_place_and_a_stop_loses_it)
{
    Mixer mixer = {0};
    take(&mixer, DWINEMU_SOUND_PLAY, 100, 1, 2);
    mixer_take(&mixer, &(DwinemuSound){DWINEMU_SOUND_PAUSE});
    assert_int_equal(next(&mixer), 0);
    mixer_take(&mixer, &(DwinemuSound){DWINEMU_SOUND_RESUME});
    assert_int_equal(next(&mixer), 1);
    mixer_take(&mixer, &(DwinemuSound){DWINEMU_SOUND_STOP});
    assert_int_equal(next(&mixer), 0);
}

TEST(a_beep_lasts_its_time_over_a_clip)
{
    Mixer mixer = {0};
    Mixer alone = {0};
    DwinemuSound beep = {DWINEMU_SOUND_BEEP, .duration = DWINEMU_MS(1), .pitch = 2500, .volume = 100};
    mixer_take(&alone, &beep);
    mixer_take(&mixer, &beep);
    take(&mixer, DWINEMU_SOUND_PLAY, 100, 10, 20);
    for (int i = 0; i < DWINEMU_SAMPLE_RATE / 1000; i++) {
        assert_true(mixer_has_sound(&mixer));
        assert_int_equal(next(&mixer) - next(&alone), i < 2 ? 10 * (i + 1) : 0);
    }
    assert_false(mixer_has_sound(&mixer));
    mixer_silence(&mixer);
}

TEST(a_stream_that_comes_too_fast_is_bounded)
{
    static const int16_t second[DWINEMU_SAMPLE_RATE];
    Mixer mixer = {0};
    for (int i = 0; i < 100; i++)
        mixer_take(&mixer, &(DwinemuSound){DWINEMU_SOUND_QUEUE, .samples = second, COUNT_OF(second)});
    assert_int_equal(mixer.samples.size, 60 * sizeof second);
    mixer_silence(&mixer);
}
