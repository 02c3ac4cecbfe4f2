#include <stdio.h>

#include "tests/dgus1/panel.h"

TEST(the_page_register_follows_the_page)
{
    add_touch(&bench.controls, "0002 0000 0000 0020 0020 0004 FF00 0000");
    boot_dgus1("dgus1", "");
    host_sends_frame("80 04 02");
    save_and_reload();
    tap(5, 5);
    expect_registers(0x03, "0004");
    host_sends_frame("80 03 0063");
    wait_ms(200);
    expect_registers(0x03, "0004");
    expect_diagnostic("page-missing", "page 99");
}

TEST(backlight_and_standby)
{
    boot_dgus1("dgus1", "R2=20\nR6=20\nR7=10\nR8=02");
    assert_int_equal(dwinemu_backlight(bench.panel), 50);
    wait_ms(2000);
    expect_registers(0x1E, "10");
    tap(5, 5);
    expect_registers(0x1E, "20");
    host_sends_frame("80 01 08");
    expect_registers(0x01, "08");
    assert_int_equal(dwinemu_backlight(bench.panel), 13);
}

TEST(the_buzzer_counts_in_10_ms)
{
    boot_dgus1("dgus1", "");
    host_sends_frame("80 02 C8");
    assert_int_equal(bench.sound_count, 1);
    assert_int_equal(bench.sounds[0].duration, DWINEMU_SECONDS(2));
}

TEST(each_model_has_its_own_bit_for_a_silent_touch)
{
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 FF00 FF00 0000");
    boot_dgus1("mini", "R2=01");
    tap(5, 5);
    boot_dgus1("dgus1", "RC=20");
    tap(5, 5);
    assert_int_equal(bench.sound_count, 0);
    boot_dgus1("dgus1", "R2=01");
    tap(5, 5);
    assert_int_equal(bench.sound_count, 1);
}

TEST(touch_registers_freeze_until_the_flag_is_cleared)
{
    boot_dgus1("dgus1", "");
    press(0x12, 0x34);
    wait_ms(1000);
    expect_registers(0x05, "5A 01 0012 0034 FF");
    host_sends_frame("80 05 00");
    release();
    expect_registers(0x05, "5A 02 0012 0034");
    host_sends_frame("80 07 0001");
    expect_registers(0x07, "0012");
    expect_diagnostic("bad-operand", "can only be read");
}

TEST(register_0b_switches_the_touch_controls_off)
{
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 0001 FF00 0000");
    boot_dgus1("dgus1", "");
    host_sends_frame("80 0B 00");
    tap(5, 5);
    assert_int_equal(dwinemu_page(bench.panel), 0);
    host_sends_frame("80 0B 01");
    tap(5, 5);
    assert_int_equal(dwinemu_page(bench.panel), 1);
}

TEST(run_time_is_bcd_and_stops_at_its_largest)
{
    boot_dgus1("dgus1", "");
    dwinemu_advance(bench.panel, DWINEMU_SECONDS(123 * 3600 + 45 * 60 + 56));
    expect_registers(0x0C, "0123 45 56");
    dwinemu_advance(bench.panel, DWINEMU_SECONDS(20000 * 3600));
    expect_registers(0x0C, "9999 59 59");
}

TEST(settings_wait_for_1d_and_last_only_if_saved)
{
    boot_dgus1("dgus1", "R1=07\nR2=08");
    expect_registers(0x10, "00 07 08 5A 00 00 40 10 14 00 A5 00 00");
    host_sends_frame("80 11 03");
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 115200);
    host_sends_frame("80 1D A5");
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 9600);
    dwinemu_power_cycle(bench.panel);
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 115200);
    host_sends_frame("80 13 AA");
    host_sends_frame("80 1D 5A");
    dwinemu_power_cycle(bench.panel);
    host_sends("AA A5 03 81 1D 01");
    expect_reply("AA A5 04 81 1D 01 00");
}

TEST(a_mini_takes_a_setting_at_once)
{
    boot_dgus1("mini", "R2=08");
    host_sends_frame("80 12 0A");
    save_and_reload();
    host_sends_frame("82 0000 0001");
    assert_int_equal(dwinemu_settled_at(bench.panel), DWINEMU_MS(100));
}

// The date and its lunar names are the example of the TA manual.
TEST(the_clock_is_set_in_bcd_and_gives_the_lunar_date)
{
    boot_dgus1("dgus1", "");
    host_sends_frame("80 1F 5A 09 02 26 77 23 59 59");
    wait_ms(1000);
    expect_registers(0x1F, "00 09 02 27 05 00 00 00 09 02 03 BCBA B3F3 C5A3");
    host_sends_frame("80 1F 5A 1A 02 01 00 00 00 00");
    expect_registers(0x20, "09 02 27");
    expect_diagnostic("bad-operand", "BCD");
}

TEST(timers_count_down_every_4_ms)
{
    boot_dgus1("dgus1", "");
    host_sends_frame("80 4A 0100 0A 05 FF");
    wait_ms(23);
    save_and_reload();
    expect_registers(0x4A, "00FB 05 00 FA");
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
    wait_ms(2000);
    expect_registers(0x4A, "0000 00 00 00");
}

TEST(a_library_is_read_and_written_by_words)
{
    add_file("64_data.bin", "0102 0304 0506");
    boot_dgus1("dgus1", "");
    host_sends_frame("80 40 5A A0 40 000001 1000 0003");
    expect_vp(0x1000, "0304 0506 FFFF");
    expect_registers(0x40, "00 A0");
    host_sends_frame("80 40 5A 50 41 01FFFF 1000 0002");
    dwinemu_power_cycle(bench.panel);
    host_sends_frame("80 40 5A A0 42 000000 0000 0001");
    expect_vp(0x0000, "0506");
    expect_no_warnings();
    host_sends_frame("80 40 5A A0 80 000000 0000 0001");
    expect_diagnostic("bad-operand", "past the end");
}

TEST(the_database_outlasts_the_power)
{
    boot_dgus1("dgus1", "");
    set_vp(0x0100, "CAFE F00D");
    host_sends_frame("80 56 5A 50 1DFFFFFE 0100 0002");
    dwinemu_power_cycle(bench.panel);
    host_sends_frame("80 56 5A A0 1DFFFFFD 0200 0003");
    expect_vp(0x0200, "FFFF CAFE F00D");
    boot_dgus1("mini", "");
    host_sends_frame("80 56 5A A0 00000000 0200 0001");
    expect_vp(0x0200, "0000");
    expect_diagnostic("bad-operand", "does not have it");
}

TEST(under_real_timing_data_moves_once_a_cycle)
{
    add_setting("timing=real");
    boot_dgus1("dgus1", "");
    wait_ms(1000);
    host_sends_frame("80 56 5A A0 00000000 0200 0001");
    host_sends_frame("80 56 5A A0 00000000 0300 0001");
    wait_ms(100);
    expect_vp(0x0300, "0000");
    wait_ms(100);
    expect_vp(0x0200, "0000");
    expect_vp(0x0300, "FFFF");
    expect_diagnostic("command-busy", "0x56");
}

TEST(a_key_code_fires_its_keyed_record)
{
    add_touch(&bench.controls, "0000 FFFF 0700 0000 0000 0001 FF00 0000");
    add_touch(&bench.controls, "0001 FFFF 0700 0000 0000 0002 FF00 0000");
    add_touch(&bench.controls, "0002 FFFF 0800 0000 0000 0003 FF00 0000");
    boot_dgus1("dgus1", "");
    host_sends_frame("80 4F 07");
    expect_registers(0x4F, "07");
    host_sends_frame("80 4F 07");
    wait_ms(200);
    expect_registers(0x4F, "00");
    assert_int_equal(dwinemu_page(bench.panel), 2);
    expect_diagnostic("command-busy", "0x4F");
    assert_true(dwinemu_key(bench.panel, 8));
    wait_ms(200);
    assert_int_equal(dwinemu_page(bench.panel), 3);
}

TEST(e9_tells_of_an_open_keyboard_and_closes_it)
{
    add_touch(&bench.controls,
              "0000 0000 0000 0020 0020 FF00 FF00 FE01 FE 0010 00 0001 0000 0000 0040 0040 0000 FE 0000");
    boot_dgus1("dgus1", "R2=08");
    tap(5, 5);
    host_sends_frame("80 03 0000");
    wait_ms(200);
    expect_registers(0xE9, "01");
    host_sends_frame("80 E9 00");
    wait_ms(200);
    expect_registers(0xE9, "00");
}

TEST(only_the_whole_key_resets)
{
    boot_dgus1("dgus1", "");
    set_vp(0, "0001");
    host_sends_frame("80 EE 5A 5A");
    expect_vp(0, "0001");
    host_sends_frame("80 EE 5A A5");
    expect_vp(0, "0000");
    expect_registers(0xEE, "0000");
}

TEST(any_write_to_any_register_is_survived)
{
    boot_dgus1("dgus1", "");
    uint32_t seed = 1;
    for (int i = 0; i < 3000; i++) {
        unsigned first = next_random(&seed) % 256;
        if (first >= 0x10 - 6 && first <= 0x1D)
            continue; // these would change the header
        host_sends_frame("80 %02X 5A %02X %08X", first, i % 2 ? 0xA0 : 0x50, next_random(&seed));
        host_sends_frame("81 %02X %02X", first, next_random(&seed) % 256);
        discard_replies();
        wait_ms(next_random(&seed) % 50);
    }
    expect_registers(0x00, "47");
}

TEST(sounds_play_by_segments_at_the_volume_set)
{
    add_file("3 chime.wav", "52494646 28000000 57415645 666D7420 10000000 0100 0100 007D0000 00FA0000 0200 1000 "
                            "64617461 04000000 0010 00F0");
    boot_dgus1("dgus1", "");
    host_sends_frame("80 50 5A 03 02 5A 20");
    expect_registers(0x50, "00 03 02 00 20");
    assert_int_equal(bench.sounds[0].action, DWINEMU_SOUND_PLAY);
    assert_int_equal(bench.sounds[0].id, 3);
    assert_int_equal(bench.sounds[0].volume, 50);
    assert_int_equal(bench.sounds[0].duration, DWINEMU_MS(2048));
    host_sends_frame("80 50 5A 00 00");
    assert_int_equal(bench.sounds[1].action, DWINEMU_SOUND_STOP);
}

TEST(the_hardware_touch_copies_the_registers_out_and_back)
{
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 FF00 FF00 FE07 FE 00");
    add_touch(&bench.controls, "0000 0040 0000 0060 0020 FF00 FF00 FE07 FE 01");
    boot_dgus1("dgus1", "R1=07");
    tap(5, 5);
    expect_vp(0x6F11, "0007 0000 005A");
    set_vp(0x6F11, "0003");
    tap(70, 5);
    dwinemu_power_cycle(bench.panel);
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 9600);
}

TEST(flash_database_and_settings_last_in_a_state_folder)
{
    static char folder[1024];
    snprintf(folder, sizeof folder, "%s", scratch_path("state"));
    bench.options.state = folder;
    boot_dgus1("dgus1", "R1=07\nR6=30");
    set_vp(0, "1234");
    host_sends_frame("80 40 5A 50 40 000000 0000 0001");
    host_sends_frame("80 56 5A 50 00000010 0000 0001");
    host_sends_frame("80 11 03");
    host_sends_frame("80 1D 5A");
    boot("dgus1");
    host_sends_frame("80 40 5A A0 40 000000 0001 0001");
    host_sends_frame("80 56 5A A0 00000010 0002 0001");
    expect_vp(0, "0000 1234 1234");
    expect_registers(0x11, "03");
    boot_dgus1("dgus1", "R1=04\nR6=30");
    expect_registers(0x11, "04");
}
