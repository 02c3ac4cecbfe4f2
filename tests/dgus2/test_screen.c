// The system variables that act on the screen and on touch. Frames written out in full are from the T5L guide, 5.1.
#include "tests/dgus2/host.h"

#define NUMBER_AT_5000 "5A10 FFFF 000D 5000 0010 0020 FFFF 0008 0003"

TEST(a_page_switch_waits_for_the_cycle)
{
    boot_t5l();
    host_sends("5A A5 07 82 0084 5A01 0001");
    expect_vp(0x0084, "5A01 0001");
    expect_vp(0x0014, "0000");
    save_and_reload();
    wait_ms(20);
    expect_vp(0x0084, "0001 0001");
    expect_vp(0x0014, "0001");
    expect_pixel(0, 0, page_colour(1));
}

TEST(a_page_with_no_picture_and_mode_2_do_nothing)
{
    boot_t5l();
    host_writes(0x0084, "5A01 0063");
    host_writes(0x0084, "5A02 0001");
    expect_vp(0x0014, "0000");
    expect_vp(0x0084, "0002");
    expect_diagnostic("page-missing", "page 99");
    expect_diagnostic("bad-operand", "no mode 0x02");
}

TEST(asking_for_the_same_page_twice_is_no_mistake)
{
    boot_t5l();
    host_sends("5A A5 07 82 0084 5A01 0001  5A A5 07 82 0084 5A01 0001");
    expect_no_warnings();
}

TEST(only_a_switch_that_would_be_lost_is_a_mistake)
{
    boot_t5l();
    host_sends("5A A5 07 82 0084 5A01 0000  5A A5 07 82 0084 5A01 0001");
    expect_no_warnings();
    host_sends("5A A5 07 82 0084 5A01 0002");
    expect_diagnostic("command-busy", "0x0084");
    expect_vp(0x0014, "0001");
    wait_ms(20);
    expect_vp(0x0014, "0002");
}

TEST(a_panel_without_picture_0_shows_its_controls_on_black)
{
    add_images("32.icl", &(NumberedImage){3, flat_image(BENCH_WIDTH, BENCH_HEIGHT, grey(80))}, 1);
    add_display(&bench.controls, 0, NUMBER_AT_5000);
    boot_t5l();
    expect_pixel(0, 0, COLOUR_BLACK);
    expect_text("0");
    host_writes(0x0084, "5A01 0003");
    expect_pixel(319, 239, grey(80));
}

TEST(the_pointer_icon_outlasts_a_page_switch)
{
    Surface arrow = flat_image(16, 16, grey(200));
    for (int i = 0; i < 16 * 8; i++)
        arrow.pixels[i] = COLOUR_BLACK;
    add_images("45.icl", &(NumberedImage){1, arrow}, 1);
    boot_t5l();
    host_sends("5A A5 0B 82 00D8 5A 2D 0001 0064 0064");
    show_page(2);
    expect_bounds(grey(200), 100, 108, 115, 115);
    expect_pixel(100, 100, page_colour(2));
    expect_vp(0x00D8, "5A2D");
    host_writes(0x00D8, "00");
    assert_int_equal(count_of(grey(200)), 0);
}

TEST(the_picture_library_switches_with_the_icons_in_it)
{
    NumberedImage english[] = {{0, flat_image(BENCH_WIDTH, BENCH_HEIGHT, grey(100))},
                               {9, flat_image(BENCH_WIDTH, BENCH_HEIGHT, grey(110))},
                               {100, flat_image(8, 8, grey(200))}};
    add_images("61_English.icl", english, COUNT_OF(english));
    add_display(&bench.controls, 0, "5A00 FFFF 000A 5000 0010 0010 0000 0000 0064 0064 0001");
    boot_t5l();
    host_sends("5A A5 05 82 00DE 5A00");
    expect_pixel(0, 0, page_colour(0));
    host_writes(0x00DF, "003D");
    save_and_reload();
    expect_pixel(0, 0, grey(100));
    expect_bounds(grey(200), 16, 16, 23, 23);
    host_writes(0x00DF, "003E");
    expect_diagnostic("bad-operand", "no ICL has the number 62");
    host_writes(0x00DE, "0000");
    expect_pixel(0, 0, page_colour(0));
    host_sends("5A A5 07 82 00DE 5A00 003D  5A A5 07 82 0084 5A01 0009");
    expect_pixel(0, 0, grey(110));
}

TEST(an_overlay_adds_its_controls_and_may_take_the_touches)
{
    add_display(&bench.controls, 1, NUMBER_AT_5000);
    add_touch(&bench.controls, RETURN_KEY);
    add_touch(&bench.controls, "0001 000A 000A 0032 0032 FF00 FF00 FE05 FE50 0000 0009");
    boot_t5l();
    host_sends("5A A5 07 82 00E8 5A 01 0001");
    expect_pixel(0, 0, page_colour(0));
    discard_replies();
    tap(20, 20);
    expect_reply("5A A5 06 83 5000 01 0009");
    host_writes(0x00E8, "5A00");
    tap(20, 20);
    expect_reply(RETURN_KEY_UPLOAD);
    expect_text("7");
    host_sends("5A A5 04 82 00E8 00");
    expect_texts("");
}

TEST(an_area_is_exported_in_rows_of_double_words)
{
    add_standard_icons("40.icl");
    add_display(&bench.controls, 0, "5A00 FFFF 000A 5000 0010 0010 0001 0001 0000 0000 2801");
    boot_t5l();
    host_sends_frame("82 5000 0001");
    host_writes(0x00E2, "5A3F 000C 000F 002C 0010 6000");
    expect_vp(0x00E2, "003F");
    expect_vp(0x6000, "0000 0000 0000 0000  0FF0 0000 0000 0000");
    host_writes(0x00E2, "5A90 000C 0010 002C 0010 6004");
    expect_vp(0x6004, "0000");
    host_writes(0x00E2, "5A3F 0000 0000 FFFF FFFF 6000");
    expect_diagnostic("bad-operand", "too large");
}

TEST(a_stopped_refresh_freezes_the_screen_but_not_the_port)
{
    add_display(&bench.controls, 0, NUMBER_AT_5000);
    boot_t5l();
    host_writes(0x00FC, "55AA 5AA5");
    host_sends_frame("82 5000 007B");
    expect_reply(ACK);
    save_and_reload();
    expect_no_text("123");
    host_writes(0x00FC, "0000 0000");
    expect_text("123");
    host_writes(0x00FC, "55AA 5AAA");
    assert_string_equal(status_field("refresh_stopped"), "true");
}

TEST(stopped_touch_still_reports_the_finger)
{
    add_touch(&bench.controls, RETURN_KEY);
    boot_t5l();
    host_sends("5A A5 07 82 00FC 55AA 5A5A");
    tap(20, 20);
    expect_reply(ACK);
    expect_vp(0x0016, "5A02 0014 0014");
    host_sends("5A A5 07 82 00FC 0000 0000");
    tap(20, 20);
    expect_reply(ACK RETURN_KEY_UPLOAD);
}

#define RED 0xFF0000

static void paint_a_stroke(void)
{
    press(50, 200);
    press(90, 200);
    release();
}

TEST(a_painting_returns_unless_it_is_initialised)
{
    boot_t5l();
    host_sends("5A A5 13 82 00 F4 5A 00 00 00 02 FF 00 00 00 2C 00 BC 00 D0 00 D0");
    paint_a_stroke();
    expect_bounds(RED, 50, 200, 91, 201);
    save_and_reload();
    assert_int_equal(count_of(RED), 2 * 42);
    show_page(1);
    show_page(0);
    assert_int_equal(count_of(RED), 0);
    host_sends("5A A5 13 82 00 F4 5A 00 00 00 02 FF 00 00 00 2C 00 BC 00 D0 00 D0");
    assert_int_equal(count_of(RED), 2 * 42);
    host_sends("5A A5 13 82 00 F4 5A 01 00 00 02 FF 00 00 00 2C 00 BC 00 D0 00 D0");
    assert_int_equal(count_of(RED), 0);
    expect_vp(0x00F4, "5A00");
}

TEST(a_painting_is_cut_to_its_window_and_may_outlast_the_page)
{
    boot_t5l();
    host_writes(0x00F4, "5A01 0200 01FF 0000 003C 00C0 0010 0010");
    paint_a_stroke();
    show_page(1);
    expect_bounds(RED, 60, 200, 75, 200);
    host_writes(0x00F5, "0100");
    show_page(2);
    assert_int_equal(count_of(RED), 0);
    paint_a_stroke();
    assert_int_equal(count_of(RED), 16);
    host_writes(0x00FA, "0400 0400");
    expect_diagnostic("bad-operand", "1024x1024");
}

// A basic touch, which is not counted, and then three keys side by side that store 1, 2 and 3.
static void boot_with_keys(void)
{
    add_touch(&bench.controls, "0000 0100 0000 0110 0010 FF00 FF00 0000");
    for (int key = 0; key < 3; key++)
        add_touch(&bench.controls, "0000 %04X 0000 %04X 0010 FF00 FF00 FD05 FE50 0000 %04X", 20 * key, 20 * key + 16,
                  key + 1);
    boot_t5l();
}

static bool key_works(int key)
{
    set_vp(0x5000, "0000");
    tap(20 * key + 5, 5);
    uint16_t stored = 0;
    dwinemu_read(bench.panel, 0x5000, &stored, 1);
    return stored == key + 1;
}

TEST(a_touch_control_is_disabled_and_enabled_by_its_number)
{
    boot_with_keys();
    host_sends("5A A5 0B 82 00B0 5AA5 0000 02 05 0000  5A A5 04 83 00B0 01");
    expect_reply(ACK "5A A5 06 83 00B0 01 5A A5");
    wait_ms(20);
    expect_vp(0x00B0, "0000");
    assert_true(key_works(1) && !key_works(2));
    host_sends("5A A5 0B 82 00B0 5AA5 0000 02 05 0001");
    wait_ms(20);
    assert_true(key_works(2));
    host_writes(0x00B0, "5AA5 0000 0201 0000");
    assert_true(key_works(2));
    expect_diagnostic("touch-control-missing", "control 2 of page 0 with code 0x01");
}

// The guide prints these without their last word, which their length byte counts.
TEST(the_guides_four_menus_are_closed_and_opened)
{
    for (int number = 0; number <= 5; number++)
        add_touch(&bench.controls,
                  "0000 %04X 0000 %04X 0010 FF00 FF00 FE01 FE50 0000 0001 0000 0000 0040 0040 0000 FE00 00",
                  20 * number, 20 * number + 16);
    boot_t5l();
    for (int number = 2; number <= 5; number++) {
        host_writes(0x00B0, "5AA5 0000 %02X 01 0000", number);
        tap(20 * number + 5, 5);
        assert_string_equal(status_field("keyboard_open"), "false");
        host_writes(0x00B0, "5AA5 0000 %02X 01 0001", number);
        tap(20 * number + 5, 5);
        assert_string_equal(status_field("keyboard_open"), "true");
        show_page(0);
    }
}

TEST(a_touch_control_is_read_and_replaced)
{
    boot_with_keys();
    host_writes(0x00B0, "5AA5 0000 0105 0002");
    expect_vp(0x00B4, "0000 0014 0000 0024 0010 FF00 FF00 FD05 FE50 0000 0002");
    host_writes(0x00BE, "0063");
    host_writes(0x00B0, "5AA5 0000 0105 0003");
    tap(25, 5);
    expect_vp(0x5000, "0063");
    host_writes(0x00BB, "FD02");
    host_writes(0x00B0, "5AA5 0000 0105 0003");
    expect_diagnostic("bad-operand", "replaced by its like");
}

static void disable_two_keys_in_one_cycle(void)
{
    boot_with_keys();
    wait_ms(1000);
    host_sends("5A A5 0B 82 00B0 5AA5 0000 0005 0000  5A A5 0B 82 00B0 5AA5 0000 0105 0000");
    wait_ms(40);
    expect_diagnostic("command-busy", "0x00B0");
    assert_false(key_works(1));
}

TEST(ideal_timing_runs_a_command_that_is_overwritten)
{
    disable_two_keys_in_one_cycle();
    assert_false(key_works(0));
}

TEST(real_timing_loses_it)
{
    add_setting("timing=real");
    disable_two_keys_in_one_cycle();
    assert_true(key_works(0));
}

TEST(a_simulated_click_works_like_a_finger)
{
    add_touch(&bench.controls, "0000 00E0 0080 00F0 0090 0002 FF00 FE05 FE50 0000 0007");
    boot_t5l();
    host_sends("5AA5 0B 82 00D4 5AA5 0004 00EE 008F");
    wait_ms(20);
    expect_reply(ACK RETURN_KEY_UPLOAD);
    expect_vp(0x00D4, "0000 0004");
    expect_vp(0x0014, "0002 0000 5A02 00EE 008F");
    assert_int_equal(bench.sound_count, 1);
}

TEST(a_simulated_press_lasts_until_its_release)
{
    add_touch(&bench.controls, "0000 000A 000A 0032 0032 0002 0001 0000");
    boot_t5l();
    host_writes(0x00D4, "5AA5 0001 0014 0014");
    host_writes(0x00D4, "5AA5 0003 0015 0014");
    wait_ms(500);
    expect_pixel(20, 20, page_colour(1));
    host_writes(0x00D4, "5AA5 0002 0015 0014");
    expect_vp(0x0014, "0002");
    host_writes(0x00D4, "5AA5 0005 0015 0014");
    expect_diagnostic("bad-operand", "no mode 5");
}

TEST(a_simulated_touch_fires_a_keyed_control)
{
    add_touch(&bench.controls, "0000 FF04 0000 FF05 0010 FF00 FF00 FE05 FE50 0000 0007");
    boot_t5l();
    host_writes(0x00D4, "5AA5 0004 FF05 0001");
    expect_reply(RETURN_KEY_UPLOAD);
}

TEST(a_simulated_key_reaches_an_open_menu)
{
    add_touch(&bench.controls,
              "0000 000A 000A 0032 0032 FF00 FF00 FE01 FE50 0000 0001 0000 0000 0040 0040 0000 FE00 00");
    boot_t5l();
    tap(20, 20);
    assert_string_equal(status_field("keyboard_open"), "true");
    host_writes(0x00D4, "5AA5 0004 AA00 A507");
    expect_reply(RETURN_KEY_UPLOAD);
}

TEST(a_control_that_clicks_itself_runs_once_a_cycle)
{
    add_touch(&bench.controls, "0000 000A 000A 0032 0032 FF00 FF00 FD05 FE00 D400 5AA5");
    boot_t5l();
    host_sends_frame("82 00D4 5AA5 0004 0014 0014");
    wait_ms(200);
    assert_int_equal(bench.sound_count, 10);
}
