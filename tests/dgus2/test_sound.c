// The buzzer, WAE clips, WAV blocks and streamed samples.
#include <string.h>

#include "tests/dgus2/host.h"

enum { T5_BLOCK_SAMPLES = 0x10000 };

static const DwinemuSound *last_sound(void)
{
    assert_true(bench.sound_count > 0);
    return &bench.sounds[bench.sound_count - 1];
}

static void expect_sound(DwinemuSoundAction action, int id, DwinemuTime duration)
{
    assert_int_equal(last_sound()->action, action);
    assert_int_equal(last_sound()->id, id);
    assert_int_equal(last_sound()->duration, duration);
}

static int sample_at(size_t index)
{
    int16_t sample;
    assert_true(2 * index < bench.samples.size);
    memcpy(&sample, bench.samples.data + 2 * index, sizeof sample);
    return sample;
}

// A WAE whose only clip starts with these bytes, and is padded to `size`.
static void add_wae(const char *name, int id, bool companded, const char *hex, size_t size)
{
    Buffer file = {0};
    buffer_pad(&file, 0x1000, 0);
    append_hex(&file, hex);
    buffer_pad(&file, 0x1000 + size, 0);
    file.data[0x0F] = companded;
    put_be32(file.data + 0x10 + 8 * (size_t)id, 0x1000);
    put_be32(file.data + 0x14 + 8 * (size_t)id, (uint32_t)size);
    seal_dgus_file(&file, DGUS_FILE_WAE);
    builder_add(&bench.card, name, &file);
}

// With a chunk of odd length before the data, and one after it. Every sample is `level`.
static void add_wav(const char *name, const char *format, size_t count, int level)
{
    Buffer file = {0};
    append_hex(&file, "52494646 00000000 57415645  666D7420 10000000");
    append_hex(&file, format);
    append_hex(&file, "4C495354 01000000 FF00  64617461");
    for (int shift = 0; shift < 32; shift += 8)
        buffer_append_byte(&file, (uint8_t)(2 * count >> shift));
    for (size_t i = 0; i < count; i++)
        put_le16(buffer_extend(&file, 2), (unsigned)level);
    append_hex(&file, "69643320 02000000 7F7F");
    builder_add(&bench.card, name, &file);
}

#define MONO_32_KHZ "0100 0100 007D0000 00FA0000 0200 1000"

TEST(the_buzzer_beeps_in_units_of_8_ms)
{
    boot_t5l();
    host_sends("5A A5 05 82 00A0 007D");
    expect_sound(DWINEMU_SOUND_BEEP, -1, DWINEMU_SECONDS(1));
    assert_int_equal(last_sound()->pitch, 2500);
    expect_vp(0x00A0, "0000 4000");
    host_writes(0x00A1, "2000");
    assert_int_equal(bench.sound_count, 1);
}

// 825753600 / (0x6E * 0x05DC) is 5004.6.
TEST(the_cfg_tunes_the_touch_beep)
{
    add_t5l_cfg(0x27, "5A 6E 05DC 00F0 03");
    add_touch(&bench.controls, RETURN_KEY);
    boot_t5l();
    tap(20, 20);
    expect_sound(DWINEMU_SOUND_BEEP, -1, DWINEMU_MS(30));
    assert_int_equal(last_sound()->pitch, 5004);
}

TEST(a_clip_of_the_wae_plays_and_reports_its_state)
{
    add_setting("audio=on");
    add_t5l_cfg(0x05, "78 00 1A");
    add_wae("26.wae", 3, true, "00 21 22 7F FF A2", 3200);
    boot_t5l();
    host_sends("5A A5 07 82 00A0 03 01 40 00");
    expect_sound(DWINEMU_SOUND_PLAY, 3, DWINEMU_MS(100));
    assert_int_equal(last_sound()->volume, 100);
    assert_int_equal(last_sound()->sample_count, 3200);
    const int levels[] = {0, 33, 35, 2047, -2047, -35};
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        assert_true(sample_at(i) == 16 * levels[i]);
    wait_ms(99);
    save_and_reload();
    expect_vp(0x00A0, "0300 4002");
    wait_ms(1);
    expect_vp(0x00A0, "0300 4000");
}

TEST(the_wae_is_chosen_by_the_command_or_by_0x00dc)
{
    add_t5l_cfg(0x05, "78 00 1A");
    add_wae("26.wae", 1, true, "", 320);
    add_wae("27.wae", 1, true, "", 640);
    add_wae("28.wae", 1, false, "", 1920);
    add_touch(&bench.controls, "0400 000A 000A 0032 0032 FF00 FF00 0000");
    boot_t5l();
    host_sends("5A A5 05 82 00DC 5A00");
    tap(20, 20);
    expect_sound(DWINEMU_SOUND_PLAY, 1, DWINEMU_MS(10));
    host_writes(0x00DD, "001B");
    tap(20, 20);
    expect_sound(DWINEMU_SOUND_PLAY, 1, DWINEMU_MS(20));
    host_writes(0x00A0, "0101 2000 5A00 1C00");
    expect_sound(DWINEMU_SOUND_PLAY, 1, DWINEMU_MS(30));
    assert_int_equal(last_sound()->volume, 50);
    assert_int_equal(last_sound()->sample_count, 0);
    host_writes(0x00A0, "0201");
    expect_diagnostic("sound-missing", "28.wae has no such clip");
}

TEST(streamed_samples_queue_pause_and_stop)
{
    add_setting("audio=on");
    boot_t5l();
    set_vp(0x8000, "1234 FFFE");
    host_sends("5A A5 0B 82 00F0 5A02 0000 8000 2000  5A A5 0B 82 00F0 5A02 0000 A000 2000");
    expect_sound(DWINEMU_SOUND_QUEUE, -1, DWINEMU_MS(256));
    assert_true(sample_at(0) == 0x1234 && sample_at(1) == -2);
    expect_vp(0x00F0, "0002");
    wait_ms(500);
    host_sends_frame("82 00F0 5A01");
    expect_sound(DWINEMU_SOUND_PAUSE, -1, 0);
    wait_ms(1000);
    expect_vp(0x00A1, "4001");
    host_sends_frame("82 00F0 5A02 0000 8000 0000");
    expect_sound(DWINEMU_SOUND_RESUME, -1, 0);
    wait_ms(11);
    expect_vp(0x00A1, "4002");
    host_sends_frame("82 00F0 5A00");
    expect_sound(DWINEMU_SOUND_STOP, -1, 0);
    expect_vp(0x00A1, "4000");
    host_writes(0x00F0, "5A02 0000 8000 2002");
    expect_diagnostic("bad-operand", "0x2002 samples");
}

TEST(under_real_timing_a_stream_waits_for_room)
{
    add_setting("timing=real");
    boot_t5l();
    for (int piece = 0; piece < 3; piece++) {
        set_vp(0x00F0, "5A02 0000 8000 2000");
        wait_ms(20);
    }
    expect_vp(0x00F0, "5A02");
    wait_ms(220);
    expect_vp(0x00F0, "0002");
}

TEST(t5_plays_blocks_and_counts_them_down)
{
    add_setting("audio=on");
    add_wav("3.wav", MONO_32_KHZ, 10, -300);
    add_wav("4 next.WAV", MONO_32_KHZ, 5, 400);
    boot_t5();
    host_sends_frame("82 00A0 0302 8000");
    expect_sound(DWINEMU_SOUND_PLAY, 3, DWINEMU_MS(4096));
    assert_int_equal(last_sound()->volume, 50);
    assert_int_equal(last_sound()->sample_count, T5_BLOCK_SAMPLES + 5);
    assert_true(sample_at(9) == -300 && sample_at(10) == 0 && sample_at(T5_BLOCK_SAMPLES) == 400);
    expect_vp(0x00A0, "0300 8002");
    wait_ms(2048);
    host_writes(0x00A1, "4000");
    expect_vp(0x00A0, "0300 4001");
    host_writes(0x00A0, "0000");
    expect_sound(DWINEMU_SOUND_STOP, -1, 0);
    expect_vp(0x00A1, "4000");
    assert_int_equal(diagnostic_count("sound-format"), 0);
}

TEST(a_long_wav_fills_the_next_block_and_is_kept_whole)
{
    add_setting("audio=on");
    add_wav("1.wav", MONO_32_KHZ, T5_BLOCK_SAMPLES + 7, 100);
    add_wav("5.wav", MONO_32_KHZ, T5_BLOCK_SAMPLES + 7, 500);
    add_wav("6.wav", MONO_32_KHZ, 3, 600);
    boot_t5();
    host_writes(0x00A0, "0101");
    assert_int_equal(last_sound()->sample_count, T5_BLOCK_SAMPLES);
    host_writes(0x00A0, "0201");
    assert_int_equal(last_sound()->sample_count, 7);
    host_writes(0x00A0, "0502");
    assert_int_equal(last_sound()->sample_count, T5_BLOCK_SAMPLES + 7);
}

TEST(bad_and_missing_wavs_are_named)
{
    add_wav("1.wav", "0100 0200 22560000 88580100 0400 1000", 10, 0);
    add_file("2.wav", "49443303");
    boot_t5();
    host_writes(0x00A0, "0102");
    host_writes(0x00A0, "0901");
    expect_diagnostic("sound-format", "2 channel(s) of 16 bits at 22050 Hz");
    expect_diagnostic("sound-format", "2.wav: it is not a RIFF");
    expect_diagnostic("sound-missing", "sound 9");
    expect_no_warnings();
}

TEST(t5_plays_its_boot_sound_and_its_touch_sounds)
{
    add_t5_cfg(0x23, "5A 01 01 40");
    add_wav("1.wav", MONO_32_KHZ, 10, 1);
    add_wav("2.wav", MONO_32_KHZ, 10, 2);
    add_touch(&bench.controls, "0800 000A 000A 0032 0032 FF00 FF00 0000");
    add_touch(&bench.controls, "0000 0040 000A 0060 0032 FF00 FF00 0000");
    boot_t5();
    expect_sound(DWINEMU_SOUND_PLAY, 1, DWINEMU_MS(2048));
    assert_int_equal(last_sound()->volume, 25);
    tap(20, 20);
    tap(70, 20);
    expect_sound(DWINEMU_SOUND_PLAY, 2, DWINEMU_MS(2048));
    host_resets();
    assert_int_equal(bench.sounds[2].action, DWINEMU_SOUND_STOP);
}

// Block 3 is the second half of slot 129, which starts with the 32 KB block 129 * 8 + 4.
TEST(t5_plays_a_block_that_the_host_has_written)
{
    add_setting("audio=on");
    add_wav("2.wav", MONO_32_KHZ, 10, 200);
    add_wav("3.wav", MONO_32_KHZ, 10, 300);
    boot_t5();
    host_writes(0x8000, "3412 FEFF");
    host_writes(0x00AA, "5A02 040C 8000 0000 0000 0000");
    host_writes(0x00A0, "0202");
    assert_int_equal(last_sound()->sample_count, T5_BLOCK_SAMPLES + 0x4000);
    assert_int_equal(sample_at(0), 200);
    assert_int_equal(sample_at(T5_BLOCK_SAMPLES), 0x1234);
    assert_int_equal(sample_at(T5_BLOCK_SAMPLES + 1), -2);
}
