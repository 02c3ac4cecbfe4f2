// Controls that follow the finger: drags, rotation, sliding adjustment, page swipes and icon slides.
#include "tests/touch/fingers.h"

// From x = 100 to 200 it gives 0 to 50, and its area is 20 longer at each end.
#define SLIDER "0000 0050 000A 00DC 0031 FF00 FF00 FE03 FE 1000 00 0064 000A 00C8 0031 0000 0032"

TEST(a_drag_stores_at_once_and_uploads_at_the_report_rate)
{
    add_touch(&bench.controls, SLIDER);
    boot_t5l();
    drag(85, 20, 121, 20);
    expect_reply("5A A5 06 83 1000 01 0000");
    expect_vp(0x1000, "000A");
    save_and_reload();
    wait_ms(500);
    expect_reply("5A A5 06 83 1000 01 000A");
    press(150, 200);
    press(300, 200);
    release();
    expect_reply("5A A5 06 83 1000 01 0019  5A A5 06 83 1000 01 0032");
}

// The T5L guide, 6.5.2.
TEST(a_vertical_drag_can_run_backwards_into_the_backlight)
{
    add_touch(&bench.controls, "0000 000A 0000 003B 0064 FF00 FF00 FD03 FE 0082 11 000A 0000 003B 0064 0064 0000");
    boot_t5l();
    tap(20, 70);
    assert_int_equal(dwinemu_backlight(bench.panel), 30);
}

TEST(a_drag_is_tapped_where_it_has_the_value)
{
    add_touch(&bench.controls, "0000 0064 000A 006E 0031 FF00 FF00 0000");
    add_touch(&bench.controls, SLIDER);
    boot_t5l();
    tap_target(DWINEMU_AT_VP_VALUE, 0x1000, 37);
    expect_vp(0x1000, "0025");
    expect_no_tap(DWINEMU_AT_VP_VALUE, 0x1000, 51, "sets 0x1000 to 51");
    expect_no_tap(DWINEMU_AT_VP_VALUE, 0x1000, 2, "sets 0x1000 to 2");
}

// A ring of 40 to 80 about 160,120, from nine o'clock over the top to three, for 0 to 180.
#define DIAL "0000 0050 0028 00F0 00C8 FF00 FF00 FE09 FE 1000 00 00A0 0078 0028 0050 021C 0000 FE 00B4 00B4"

TEST(a_rotation_gives_the_angle_along_its_arc)
{
    add_touch(&bench.controls, DIAL);
    boot_t5l();
    drag(160, 60, 200, 80);
    expect_vp(0x1000, "0087");
    press(160, 180);
    release();
    expect_reply("5A A5 06 83 1000 01 005A  5A A5 06 83 1000 01 0087");
    tap(100, 120);
    expect_vp(0x1000, "0000");
    tap_target(DWINEMU_AT_VP_VALUE, 0x1000, 33);
    expect_vp(0x1000, "0021");
}

TEST(the_middle_of_a_ring_is_left_to_other_controls)
{
    add_touch(&bench.controls, DIAL);
    add_touch(&bench.controls, "0000 0050 0028 00F0 00C8 0001 FF00 0000");
    boot_t5l();
    tap(160, 81);
    expect_reply("");
    expect_page(1);
}

TEST(sliding_reports_whole_steps_in_the_next_word)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FE0A FE 1000 01 0A");
    boot_t5l();
    drag(20, 40, 90, 65);
    expect_reply("5A A5 06 83 1001 01 0002");
    save_and_reload();
    press(20, 70);
    expect_reply("5A A5 06 83 1001 01 0001");
    press(20, 29);
    release();
    expect_reply("5A A5 06 83 1001 01 FF04");
    expect_vp(0x1000, "0000 FF04");
}

// On page 1, between pages 0 and 2. Rows 100 to 199 move; a flick is 50 pixels within a second.
static void boot_with_swipe(const char *flags_and_speed)
{
    add_touch(&bench.controls, "0001 0000 0000 013F 00EF FF00 FF00 FE0B FE 0000 0002 0064 00C7 19 0032 %s",
              flags_and_speed);
    add_touch(&bench.controls, "0001" AREA "0004 FF00 0000");
    add_touch(&bench.controls, "0001 00C8 000A 013F 0031 0003 FF00 0000");
    add_display(&bench.controls, 1, "5A10 FFFF 000D 1000 00C8 0078 FFFF 0008 0003");
    add_display(&bench.controls, 2, "5A10 FFFF 000D 1001 0010 0078 FFFF 0008 0003");
    boot_t5l();
    set_vp(0x1000, "006F 00DE");
    show_page(1);
}

TEST(the_band_follows_the_finger_with_its_variables)
{
    boot_with_swipe("01 00");
    drag(200, 150, 130, 160);
    save_and_reload();
    expect_bounds(page_colour(2), 250, 100, 319, 199);
    expect_texts("130 120 111|266 120 222");
    press(230, 150);
    expect_texts("230 120 111");
    assert_int_equal(count_of(page_colour(0)), 30 * 100);
    release();
    expect_page(1);
    expect_texts("200 120 111");
    expect_reply("");
}

TEST(a_flick_turns_the_page_and_reports_it)
{
    boot_with_swipe("01 00");
    drag(200, 150, 150, 150);
    release();
    expect_page(2);
    expect_reply("5A A5 06 83 0014 01 0002");
    assert_int_equal(count_of(page_colour(1)), 0);
}

TEST(a_slow_drag_must_pass_half_the_screen)
{
    boot_with_swipe("00 00");
    drag(100, 150, 260, 150);
    wait_ms(1100);
    release();
    expect_page(1);
    drag(100, 150, 261, 150);
    wait_ms(1100);
    release();
    expect_page(0);
    expect_reply("");
}

TEST(the_new_page_slides_the_rest_of_the_way_in)
{
    boot_with_swipe("00 14");
    drag(200, 150, 100, 150);
    release();
    expect_bounds(page_colour(1), 0, 100, 199, 199);
    save_and_reload();
    wait_ms(5 * 20);
    expect_bounds(page_colour(1), 0, 100, 99, 199);
    wait_ms(5 * 20);
    assert_int_equal(count_of(page_colour(1)), 0);
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

TEST(a_simulated_finger_can_swipe)
{
    boot_with_swipe("00 14");
    static const char *const steps[] = {"0001 00C8", "0003 0096", "0002 0064"};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        host_sends_frame("82 00D4 5AA5 %s 0096", steps[i]);
        wait_ms(300);
    }
    expect_page(2);
    assert_int_equal(count_of(page_colour(1)), 0);
}

TEST(a_swipe_can_be_vertical)
{
    boot_with_swipe("80 00");
    drag(150, 200, 150, 140);
    expect_bounds(page_colour(2), 100, 180, 199, 239);
    release();
    expect_page(2);
}

TEST(buttons_under_a_swipe_work_until_it_takes_the_finger)
{
    boot_with_swipe("00 00");
    drag(300, 20, 210, 20);
    release();
    expect_page(2);
    show_page(1);
    drag(300, 20, 260, 20);
    release();
    expect_page(3);
    show_page(1);
    expect_no_tap(DWINEMU_AT_GOTO, 2, 0, "a swipe does");
    tap_target(DWINEMU_AT_GOTO, 4, 0);
    expect_page(4);
}

TEST(a_swipe_stays_still_with_no_page_to_turn_to_or_behind_a_button)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 0000");
    add_touch(&bench.controls, "0000 0000 0000 013F 00EF FF00 FF00 FE0B FE FFFF 0002 0000 00EF 19 0032");
    boot_t5l();
    drag(100, 100, 300, 100);
    release();
    drag(59, 20, 0, 20);
    assert_int_equal(count_of(page_colour(0)), BENCH_WIDTH * BENCH_HEIGHT);
    release();
    expect_page(0);
}

// A window from 100,50 to 199,99 on an icon whose buttons are those of page 4.
static void boot_with_icon_slide(void)
{
    add_touch(&bench.controls, "0000 0064 0032 00C7 0063 FFFF FFFF FE0C FE 1000 00 0004");
    add_touch(&bench.controls, "0004 0000 0000 0063 0031 FF00 FF00 FE05 FE 2000 00 0001");
    add_touch(&bench.controls, "0004 0064 0000 00C7 0031 0002 FF00 FE05 FE 2000 00 0002");
    boot_t5l();
}

TEST(an_icon_slide_moves_the_window_against_the_finger)
{
    boot_with_icon_slide();
    drag(180, 70, 150, 90);
    expect_vp(0x1002, "001E");
    save_and_reload();
    press(190, 70);
    release();
    expect_vp(0x1002, "FFF6");
    expect_reply("");
}

TEST(a_tap_reaches_the_button_that_is_under_the_window)
{
    boot_with_icon_slide();
    tap(180, 70);
    expect_reply("5A A5 06 83 2000 01 0001");
    expect_no_tap(DWINEMU_AT_GOTO, 2, 0, "leads to page 2");
    set_vp(0x1000, "0014");
    tap(179, 70);
    expect_reply("5A A5 06 83 2000 01 0001");
    tap_target(DWINEMU_AT_GOTO, 2, 0);
    expect_reply("5A A5 06 83 2000 01 0002");
    expect_page(2);
}

TEST(an_icon_slide_pans_its_display_control)
{
    Surface icon = flat_image(200, 50, grey(200));
    add_images("40.icl", &(NumberedImage){0, icon}, 1);
    add_display(&bench.controls, 0, "5A07 FFFF 0008 1000 28 01 00 00 0000 0064 0032 00C7 0063");
    boot_with_icon_slide();
    drag(180, 70, 150, 70);
    expect_vp(0x1000, "001E 0000 0000");
    press(0, 70);
    expect_vp(0x1000, "0064 0000 0000");
}

TEST(sliding_turns_a_data_window)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FD0A FE 1000 01 0A");
    add_display(&bench.controls, 0, "5A15 FFFF 000C 1000 0000 0064 03 00 03 00 0064 0064 0005 0810 FFFF 0810 FFFF");
    boot_t5l();
    set_vp(0x1000, "0032");
    drag(20, 40, 20, 20);
    expect_vp(0x1000, "0028 0000");
    press(20, 50);
    expect_vp(0x1000, "0037 0000");
}

TEST(an_icon_slide_with_a_speed_says_that_it_is_ignored)
{
    add_touch(&bench.controls, "0000 0064 0032 00C7 0063 FFFF FFFF FE0C FE 1000 00 0000 05");
    boot_t5l();
    drag(180, 70, 150, 70);
    release();
    expect_vp(0x1002, "001E");
    expect_diagnostic("not-emulated", "the icon slide for 0x1000 on page 0");
}
