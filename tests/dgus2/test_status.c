// The system variables that report and configure the panel. Frames written out in full are from the T5L guide, 5.1.
#include "tests/dgus2/host.h"

TEST(a_reset_is_acknowledged_and_clears_ram)
{
    boot_t5l();
    host_writes(0x5000, "1234");
    show_page(2);
    host_sends("5A A5 07 82 00 04 55 AA 5A A5");
    expect_reply(ACK);
    expect_vp(0x5000, "0000");
    expect_vp(0x0014, "0000");
}

TEST(only_the_whole_key_resets)
{
    boot_t5l();
    host_writes(0x5000, "1234");
    host_writes(0x0004, "001E");
    host_writes(0x0004, "55AA 5A5A");
    expect_vp(0x5000, "1234");
    boot_t5();
    host_writes(0x5000, "1234");
    host_writes(0x0004, "55AA 5A5A");
    expect_vp(0x5000, "0000");
}

TEST(read_only_words_keep_their_values)
{
    boot_t5l();
    show_page(3);
    host_writes(0x000E, "FFFF FFFF");
    host_writes(0x0014, "FFFF FFFF");
    host_writes(0x0031, "FFFF");
    host_writes(0x007A, "FFFF FFFF");
    host_sends("5A A5 04 83 000E 02  5A A5 04 83 0014 02  5A A5 04 83 0031 01");
    expect_reply("5A A5 08 83 000E 02 0041 6522  5A A5 08 83 0014 02 0003 0000  5A A5 06 83 0031 01 5A64");
    expect_vp(0x007A, "0140 00F0");
}

TEST(the_resolution_is_that_of_the_unrotated_glass)
{
    bench.options.width = 272;
    bench.options.height = 480;
    add_t5l_cfg(0x05, "39");
    boot_t5l();
    host_sends("5AA5 04 83 007A 01  5AA5 04 83 007B 01");
    expect_reply("5A A5 06 83 00 7A 01 01 E0  5A A5 06 83 00 7B 01 01 10");
}

TEST(reserved_words_are_ram)
{
    boot_t5l();
    host_writes(0x0020, "1111");
    host_writes(0x0777, "2222");
    expect_vp(0x0020, "1111");
    expect_vp(0x0777, "2222");
    expect_no_warnings();
}

TEST(the_touch_state_stays_until_the_host_clears_it)
{
    bench.options.width = 800;
    bench.options.height = 480;
    boot_t5l();
    press(0x255, 0xE5);
    expect_vp(0x0016, "5A01 0255 00E5 0000");
    wait_ms(120);
    expect_vp(0x0016, "5A03");
    release();
    host_sends("5A A5 04 83 0016 03");
    expect_reply("5A A5 0A 83 00 16 03 5A 02 02 55 00 E5");
    host_sends("5A A5 05 82 0016 0000");
    wait_ms(1000);
    expect_vp(0x0016, "0000 0255");
}

TEST(the_configuration_mutes_the_touch_sound)
{
    add_touch(&bench.controls, RETURN_KEY);
    boot_t5l();
    host_sends("5A A5 04 83 0080 02");
    expect_reply("5A A5 08 83 00 80 02 00 14 1038");
    host_sends("5A A5 07 82 0080 5A 00 00 30");
    expect_vp(0x0080, "0014 1030");
    tap(20, 20);
    assert_int_equal(bench.sound_count, 0);
    host_sends("5A A5 07 82 0080 5A 00 00 38");
    tap(20, 20);
    assert_int_equal(bench.sound_count, 1);
    assert_int_equal(diagnostic_count("config-clobbered"), 0);
}

TEST(the_configuration_waits_for_its_marker)
{
    add_touch(&bench.controls, RETURN_KEY);
    boot_t5l();
    host_writes(0x0081, "102B");
    assert_string_equal(status_field("auto_upload"), "true");
    host_writes(0x0080, "5A00");
    assert_string_equal(status_field("rotation"), "270");
    expect_diagnostic("config-clobbered", "from 0 to 270 degrees");
    expect_diagnostic("config-clobbered", "upload off");
    tap(20, 20);
    expect_reply("");
}

TEST(brightness_takes_one_byte)
{
    boot_t5l();
    host_sends("5A A5 04 82 00 82 0A");
    assert_int_equal(dwinemu_backlight(bench.panel), 10);
    expect_vp(0x0031, "5A0A");
    expect_vp(0x0082, "0A64 03E8");
}

TEST(standby_dims_and_the_touch_that_wakes_presses_nothing)
{
    add_t5l_cfg(0x05, "3C");
    add_touch(&bench.controls, RETURN_KEY);
    boot_t5l();
    host_sends("5A A5 07 82 0082 6432 03E8");
    discard_replies();
    wait_ms(9999);
    save_and_reload();
    assert_int_equal(dwinemu_backlight(bench.panel), 100);
    wait_ms(1);
    expect_vp(0x0031, "5A32");
    tap(20, 20);
    expect_reply("");
    assert_int_equal(dwinemu_backlight(bench.panel), 100);
    tap(20, 20);
    expect_reply(RETURN_KEY_UPLOAD);
}

TEST(the_first_touch_only_wakes_even_if_standby_is_as_bright)
{
    add_t5l_cfg(0x05, "3C");
    add_touch(&bench.controls, RETURN_KEY);
    boot_t5l();
    host_writes(0x0082, "2020 0064");
    wait_ms(1000);
    assert_int_equal(dwinemu_backlight(bench.panel), 0x20);
    tap(20, 20);
    expect_reply("");
}

TEST(a_dimmed_panel_stays_dim_until_brightness_is_written)
{
    add_t5l_cfg(0x05, "3C 00 10 20 28 001C 50 14 0064");
    boot_t5l();
    wait_ms(1000);
    host_writes(0x0080, "5A00 0038");
    assert_int_equal(dwinemu_backlight(bench.panel), 20);
    host_writes(0x0082, "50");
    wait_ms(5000);
    assert_int_equal(dwinemu_backlight(bench.panel), 80);
}

TEST(the_user_sets_the_adc_inputs_and_the_host_does_not)
{
    boot_t5l();
    set_vp(0x0032, "0FFF 0800");
    set_vp(0x0039, "0123");
    host_writes(0x0032, "1111 2222 3333");
    expect_vp(0x0032, "0FFF 0800 0000");
    host_resets();
    save_and_reload();
    host_writes(0x0039, "0000");
    expect_vp(0x0032, "0FFF 0800 0000 0000 0000 0000 0000 0123");
}

// 825.7536 MHz / 8258 is 99994.4 Hz.
TEST(pwm_shows_in_the_status)
{
    boot_t5l();
    assert_string_equal(status_field("pwm"), "[]");
    host_writes(0x0088, "5A 01 20 42");
    host_writes(0x0093, "033A");
    expect_vp(0x0088, "0001 2042");
    save_and_reload();
    assert_string_equal(status_field("pwm"),
                        "[{\"channel\":1,\"frequency_hz\":99994,\"high\":826,\"period\":8258,\"duty_percent\":10}]");
    host_resets();
    host_writes(0x0086, "5A 02 03 E8");
    host_writes(0x0092, "FFFF");
    assert_string_equal(status_field("pwm"),
                        "[{\"channel\":0,\"frequency_hz\":412877,\"high\":1000,\"period\":1000,\"duty_percent\":100}]");
}

TEST(an_upload_is_noted_in_the_mailbox)
{
    add_touch(&bench.controls, "0000 000A 000A 0032 0032 FF00 FF00 FE05 FE11 0000 0007");
    boot_t5l();
    tap(20, 20);
    host_sends("5A A5 04 83 0F 00 02");
    expect_reply("5A A5 06 83 1100 01 0007  5A A5 08 83 0F 00 02 00 11 00 01");
}

TEST(a_write_to_the_mailbox_uploads_after_the_acknowledgement)
{
    boot_t5l();
    set_vp(0x1002, "0001 0002 0003");
    host_sends("5A A5 07 82 0F00 5A 10 02 03");
    expect_reply(ACK "5A A5 0A 83 1002 03 0001 0002 0003");
    expect_vp(0x0F00, "0010 0203");
}

TEST(a_key_at_a_read_only_address_uploads_its_own_value)
{
    add_touch(&bench.controls, "0000 000A 000A 0032 0032 FF00 FF00 FE05 FE00 1400 001E");
    boot_t5l();
    tap(20, 20);
    expect_reply("5A A5 06 83 0014 01 001E");
    expect_vp(0x0014, "0000");
}

TEST(hardware_that_is_no_part_of_a_panel_is_ram_and_says_so)
{
    static const struct {
        uint32_t vp;
        const char *name;
    } areas[] = {{0x02FF, "FSK bus"}, {0x0400, "Wi-Fi module"}, {0x0580, "video input"}, {0x05C0, "external storage"}};
    boot_t5l();
    for (size_t i = 0; i < COUNT_OF(areas); i++) {
        host_writes(areas[i].vp, "5AA5");
        expect_vp(areas[i].vp, "5AA5");
        expect_diagnostic("not-emulated", areas[i].name);
    }
    host_writes(0x00FE, "5AA5");
    expect_diagnostic("not-emulated", "fast download");
}

TEST(the_network_settings_load_even_when_the_other_variables_do_not)
{
    Buffer initial = {0};
    buffer_pad(&initial, 2 * (size_t)0x0400, 0x11);
    append_hex(&initial, "5AA5");
    buffer_pad(&initial, 0x4000, 0x22);
    builder_add(&bench.card, "22.bin", &initial);
    add_t5l_cfg(0x05, "18");
    boot_t5l();
    expect_vp(0x03FF, "0000 5AA5 2222");
    expect_vp(0x04FF, "2222 0000");
    expect_vp(0x1000, "0000");
    expect_diagnostic("not-emulated", "Wi-Fi");
}

TEST(the_mailbox_sends_no_more_than_fits_a_frame)
{
    boot_t5l();
    host_writes(0x0F00, "5A10 007D");
    expect_no_warnings();
    host_writes(0x0F00, "5A10 007E");
    expect_diagnostic("bad-operand", "only the 125 that fit");
}
