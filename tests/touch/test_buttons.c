// Controls that act on a press: basic touches, return keys, increments, bit buttons, and press/hold/release data.
#include "core/dgus/dgus.h"
#include "tests/touch/fingers.h"

TEST(a_button_looks_pressed_and_switches_on_release)
{
    add_touch(&bench.controls, "0000" AREA "0002 0003 0000");
    boot_t5l();
    press(59, 49);
    expect_bounds(page_colour(3), 10, 10, 59, 49);
    expect_page(0);
    release();
    expect_page(2);
    expect_pixel(20, 20, page_colour(2));
    expect_reply("");
}

TEST(a_finger_that_leaves_cancels_and_starts_nothing_else)
{
    add_touch(&bench.controls, "0000" AREA "0002 0003 0000");
    add_touch(&bench.controls, "0000 003C 000A 0060 0031 0001 FF00 0000");
    boot_t5l();
    drag(59, 20, 60, 20);
    assert_int_equal(count_of(page_colour(3)), 0);
    press(INSIDE);
    release();
    expect_page(0);
}

TEST(the_first_record_wins_wherever_it_is_in_the_file)
{
    add_touch(&bench.controls, "0001" AREA "0004 FF00 0000");
    add_touch(&bench.controls, "0800" AREA "0001 FF00 FF00"); // with sound 2, and no key
    add_touch(&bench.controls, "0000" AREA "0002 FF00 0000");
    boot_t5l();
    tap(INSIDE);
    expect_page(1);
    tap_target(DWINEMU_AT_GOTO, 4, 0);
    expect_page(4);
    show_page(0);
    expect_no_tap(DWINEMU_AT_GOTO, 2, 0, "leads to page 2");
}

TEST(a_press_and_release_within_one_cycle_count)
{
    add_touch(&bench.controls, "0000" AREA "0002 FF00 FE05 FE 1000 00 0007");
    boot_t5l();
    dwinemu_press(bench.panel, INSIDE);
    release();
    expect_reply("5A A5 06 83 1000 01 0007");
    expect_page(2);
    wait_ms(100);
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

TEST(a_page_switch_by_the_host_ends_the_press)
{
    add_touch(&bench.controls, "0000" AREA "0002 FF00 0000");
    add_touch(&bench.controls, "0001" AREA "0003 FF00 0000");
    boot_t5l();
    press(INSIDE);
    show_page(1);
    release();
    expect_page(1);
}

// The T5L guide, 6.6.2.
TEST(a_return_key_waits_for_its_hold_time)
{
    add_touch(&bench.controls, "0000" AREA "0001 FF00 FE05 FE 5436 00 0001 32");
    boot_t5l();
    press(INSIDE);
    wait_ms(4980);
    expect_reply("");
    save_and_reload();
    wait_ms(20);
    expect_reply("5A A5 06 83 5436 01 0001");
    wait_ms(1000);
    expect_page(0);
    release();
    expect_page(1);
    expect_reply("");
}

TEST(a_short_press_does_nothing_but_a_tap_lasts_long_enough)
{
    add_touch(&bench.controls, "0000" AREA "0001 FF00 FE05 FE 5436 00 0001 0A");
    boot_t5l();
    press(INSIDE);
    wait_ms(900);
    release();
    expect_reply("");
    expect_page(0);
    tap_target(DWINEMU_AT_VP_VALUE, 0x5436, 1);
    expect_reply("5A A5 06 83 5436 01 0001");
}

TEST(write_modes_keep_the_rest_of_the_word)
{
    static const char *const modes[][2] = {
        {"00", "1235"}, {"01", "35A0"}, {"02", "5035"}, {"10", "50A1"}, {"1F", "D0A0"}};
    for (size_t i = 0; i < COUNT_OF(modes); i++)
        add_touch(&bench.controls, "%04zX" AREA "FF00 FF00 FD05 FE 1000 %s 1235", i, modes[i][0]);
    boot_t5l();
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        show_page((int)i);
        set_vp(0x1000, "50A0");
        tap(INSIDE);
        expect_vp(0x1000, modes[i][1]);
    }
    expect_reply("");
}

TEST(an_increment_repeats_and_stops_at_its_limit)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FE02 FE 1012 00 00 00 000A 0000 00FA 00");
    boot_t5l();
    set_vp(0x1012, "0019");
    press(INSIDE);
    wait_ms(480);
    expect_reply("5A A5 06 83 1012 01 000F");
    wait_ms(20);
    expect_reply("5A A5 06 83 1012 01 0005");
    save_and_reload();
    wait_ms(200);
    expect_reply("5A A5 06 83 1012 01 0000  5A A5 06 83 1012 01 0000");
}

// The T5L guide, 6.4.2: steps of 2, and 0 to 1 as a check box.
TEST(an_increment_wraps_and_can_act_once_a_press)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FD02 FE 5012 00 01 01 0002 FFFE 0004 01");
    add_touch(&bench.controls, "0001" AREA "FF00 FF00 FD02 FE 5013 13 01 01 0001 0000 0001 01");
    boot_t5l();
    press(INSIDE);
    wait_ms(2000);
    release();
    expect_vp(0x5012, "0002");
    tap_target(DWINEMU_AT_VP_VALUE, 0x5012, 4);
    tap(INSIDE);
    expect_vp(0x5012, "FFFE");
    show_page(1);
    tap(INSIDE);
    expect_vp(0x5013, "0008");
    tap(INSIDE);
    expect_vp(0x5013, "0000");
}

TEST(increments_of_bytes_and_of_large_limits_are_unsigned)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FD02 FE 1000 01 01 00 0064 0000 12C8 01");
    add_touch(&bench.controls, "0001" AREA "FF00 FF00 FD02 FE 1001 00 01 00 0001 0000 C350 01");
    boot_t5l();
    set_vp(0x1000, "9611 7FFF");
    tap(INSIDE);
    show_page(1);
    tap(INSIDE);
    expect_vp(0x1000, "C811 8000");
}

TEST(bit_buttons_clear_set_and_invert)
{
    for (int action = 0; action < 3; action++)
        add_touch(&bench.controls, "%04X" AREA "%04X FF00 FE0D FE 1000 09 %02X", action, action + 1, action);
    boot_t5l();
    set_vp(0x1000, "0F0F");
    for (int i = 0; i < 3; i++)
        tap_target(DWINEMU_AT_VP, 0x1000, 0);
    expect_reply("5A A5 06 83 1000 01 0D0F  5A A5 06 83 1000 01 0F0F  5A A5 06 83 1000 01 0D0F");
}

TEST(a_momentary_bit_is_cleared_even_if_the_finger_slips_off)
{
    add_touch(&bench.controls, "0000" AREA "0001 0003 FE0D FE 1000 0F 03");
    boot_t5l();
    drag(INSIDE, 100, 100);
    expect_reply("5A A5 06 83 1000 01 8000");
    expect_pixel(20, 20, page_colour(0));
    save_and_reload();
    release();
    expect_reply("5A A5 06 83 1000 01 0000");
    expect_page(0);
}

TEST(data_is_copied_on_press_hold_and_release)
{
    add_touch(&bench.controls,
              "0000" AREA "FF00 FF00 FE08  FE 01 2000 1000 00 04  FE 01 2002 1002 00 01  FE 01 2003 1000 00 02");
    boot_t5l();
    set_vp(0x2000, "1111 2222 3333 4444");
    press(INSIDE);
    expect_reply("5A A5 08 83 1000 02 1111 2222");
    wait_ms(200);
    expect_reply("5A A5 06 83 1002 01 3333  5A A5 06 83 1002 01 3333");
    release();
    expect_reply("5A A5 06 83 1000 01 4444");
    expect_vp(0x1000, "4444 2222 3333");
    tap_target(DWINEMU_AT_VP_VALUE, 0x1000, 0x1111);
}

TEST(data_can_be_sent_raw_or_go_to_a_system_variable)
{
    add_touch(&bench.controls,
              "0000" AREA "FF00 FF00 FD08  FE 02 2000 0000 00 03  FE 00 0000 0000 00 00  FE 01 2002 0084 00 04");
    boot_t5l();
    set_vp(0x2000, "1122 3344 5A01 0003");
    tap(INSIDE);
    expect_reply("11 22 33");
    expect_page(3);
    expect_no_warnings();
}

TEST(data_can_go_to_the_registers)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FD08  FE 03 2000 0110 00 02");
    boot_t5l();
    set_vp(0x2000, "1122");
    tap(INSIDE);
    host_sends_frame("81 01 10 02");
    expect_reply("5A A5 06 81 01 10 02 1122");
}

TEST(a_control_that_clicks_itself_does_not_hang)
{
    add_touch(&bench.controls,
              "0000" AREA "FF00 FF00 FD08  FE 01 2000 00D4 00 08  FE 00 0000 0000 00 00  FE 01 2004 00D4 00 08");
    boot_t5l();
    set_vp(0x2000, "5AA5 0004 0014 0014 5AA5 0004 0015 0015");
    tap(INSIDE);
    wait_ms(1000);
    show_page(1);
    wait_ms(100);
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

TEST(a_t5_has_no_bit_button)
{
    add_touch(&bench.controls, "0000" AREA "0001 FF00 FE0D FE 1000 00 01");
    boot_t5();
    tap(INSIDE);
    expect_vp(0x1000, "0000");
    expect_page(1);
    expect_diagnostic("unknown-control", "0x0D");
}

// The T5L guide, 5.1, address 0xD4.
TEST(a_simulated_touch_fires_the_record_of_its_key)
{
    add_touch(&bench.controls, "0000 FF02 0000 FF03 0002 FF00 FF00 FD05 FE 1000 00 0003");
    add_touch(&bench.controls, "0000 FF01 0000 FF02 0002 0001 FF00 FD05 FE 1000 00 0002");
    boot_t5l();
    host_sends("5AA5 0B 82 00D4 5AA5 0004 FF02 0001");
    wait_ms(100);
    expect_vp(0x1000, "0002");
    expect_page(1);
}

TEST(a_keyed_record_needs_no_hold_and_leaves_the_finger_alone)
{
    add_touch(&bench.controls, "0000 FF01 0000 FF02 0002 FF00 FF00 FD05 FE 1000 00 0002 32");
    add_touch(&bench.controls, "0000" AREA "0002 FF00 0000");
    boot_t5l();
    press(INSIDE);
    touch_fire_keyed(dgus_of(bench.panel), 2);
    expect_vp(0x1000, "0002");
    release();
    expect_page(2);
}

TEST(a_disabled_control_lets_the_touch_through)
{
    add_touch(&bench.controls, "0000 0100 000A 0110 0031 0001 FF00 0000");
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FD05 FE 1000 00 0001");
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FD05 FE 1001 00 0002");
    boot_t5l();
    touch_numbered(&dgus_of(bench.panel)->touch, 0, 0)->disabled = true;
    save_and_reload();
    tap(INSIDE);
    expect_vp(0x1000, "0000 0002");
    expect_no_tap(DWINEMU_AT_VP, 0x1000, 0, "disabled");
}

TEST(an_increment_from_outside_its_limits_enters_at_the_nearer_one)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FD02 FE 5012 00 01 01 0001 000A 0032 01");
    add_touch(&bench.controls, "0001" AREA "FF00 FF00 FD02 FE 5012 00 00 01 0001 000A 0032 01");
    boot_t5l();
    tap(INSIDE);
    expect_vp(0x5012, "000A");
    show_page(1);
    set_vp(0x5012, "0064");
    tap(INSIDE);
    expect_vp(0x5012, "0032");
}
