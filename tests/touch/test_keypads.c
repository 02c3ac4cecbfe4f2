// Number entry and pop-up menus.
#include "tests/touch/fingers.h"

// `format` is the type and the two counts of digits; `rest` starts at byte 0x31. The echo ends at 200,60.
static void boot_with_keypad(const char *format, const char *rest)
{
    add_touch(&bench.controls,
              "0000" AREA "FF00 FF00 FE00 FE 1000 %s 00C8 003C FFFF 00 08 01 01 FE 01 0003" KEYS_AREA KEYS_AT "FE %s",
              format, rest);
    add_touch(&bench.controls, "0000 0100 000A 0110 0031 0001 FF00 0000");
    add_keys(3, KEYPAD);
    boot_t5l();
    tap_target(DWINEMU_AT_VP, 0x1000, 0);
}

static void expect_stored(const char *format, const char *keys, const char *upload)
{
    bench_clear(NULL);
    boot_with_keypad(format, "");
    set_vp(0x1000, "AABB");
    type(keys);
    expect_reply(upload);
    assert_int_equal(count_of(page_colour(3)), 0);
}

// 1234.56 is the example of the T5L guide, 6.2.1.
TEST(each_type_is_stored_scaled_by_its_decimals)
{
    expect_stored("01 04 02", "1234.56\n", "5A A5 08 83 1000 02 0001 E240");
    expect_stored("00 02 02", "12.3\n", "5A A5 06 83 1000 01 04CE");
    expect_stored("00 02 02", "-12\n", "5A A5 06 83 1000 01 FB50");
    expect_stored("02 03 00", "200\n", "5A A5 06 83 1000 01 C8BB");
    expect_stored("03 03 00", "200\n", "5A A5 06 83 1000 01 AAC8");
    expect_stored("04 13 00", "-9223372036854775808\n", "5A A5 0C 83 1000 04 8000 0000 0000 0000");
    expect_stored("05 02 02", "-1.5\n", "5A A5 08 83 1000 02 BFC0 0000");
}

TEST(surplus_keys_are_ignored_and_mistakes_can_be_taken_back)
{
    expect_stored("00 02 01", "123.4.5\n", "5A A5 06 83 1000 01 007C");
    expect_stored("00 03 00", "-1.9\b\b\b\b4-2-\n", "5A A5 06 83 1000 01 002A");
    expect_stored("00 03 00", "12\x1B", "");
    expect_stored("00 03 00", "-\n", "");
}

TEST(the_keypad_is_pasted_and_modal)
{
    boot_with_keypad("00 03 01", "");
    expect_bounds(page_colour(3), 0, PASTED_TOP, 319, PASTED_TOP + 79);
    press(6 * KEY_SIZE, PASTED_TOP);
    expect_bounds(page_colour(PRESSED_PAGE), 96, PASTED_TOP, 111, PASTED_TOP + 15);
    save_and_reload();
    release();
    type("2.5");
    tap(260, 20);
    expect_page(0);
    expect_texts("168 60 12.5");
    expect_no_tap(DWINEMU_AT_KEY, 'x', 0, "no key for \"x\"");
    show_page(1);
    expect_texts("");
    expect_no_tap(DWINEMU_AT_KEY, '1', 0, "no keyboard is open");
}

TEST(the_cursor_blinks_and_a_closed_keypad_leaves_the_panel_idle)
{
    boot_with_keypad("00 03 00", "");
    expect_bounds(COLOUR_WHITE, 200, 60, 201, 75);
    wait_ms(500);
    assert_int_equal(count_of(COLOUR_WHITE), 0);
    type("\x1B");
    wait_ms(1000);
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

TEST(a_number_outside_the_limits_cancels)
{
    boot_with_keypad("00 03 01", "FF FFFFFFF6 00000064");
    type("10.1\n");
    expect_reply("");
    expect_diagnostic("entry-refused", "101, outside its limits of -10 to 100");
    expect_no_tap(DWINEMU_AT_VP_VALUE, 0x1000, 5, "then type");
    tap(INSIDE);
    type("-1\n");
    expect_reply("5A A5 06 83 1000 01 FFF6");
    expect_no_warnings();
}

TEST(limits_can_be_unsigned)
{
    boot_with_keypad("01 0A 00", "FF 00000000 FFFFFFFF");
    type("4294967295\n");
    expect_vp(0x1000, "FFFF FFFF");
}

// The T5L guide, 6.2: 2047 goes to 0x8003 while the keypad is open.
TEST(a_variable_is_borrowed_while_typing)
{
    boot_with_keypad("00 03 00", "00 00000000 00000000 5A 8003 07FF");
    type("\x1B");
    set_vp(0x8003, "F800");
    tap(INSIDE);
    expect_vp(0x8003, "07FF");
    save_and_reload();
    type("1\n");
    expect_vp(0x8003, "F800");
}

TEST(a_keypad_can_be_translucent)
{
    boot_with_keypad("00 03 00", "00 00000000 00000000 00 0000 0000 40");
    expect_pixel(5, PASTED_TOP, grey(48 * 192 / 256));
}

TEST(the_page_itself_can_be_the_keypad_and_the_echo_masked)
{
    add_touch(&bench.controls, "0000" AREA "0002 FF00 FD00 FE 1000 00 04 00 00C8 003C FFFF 00 08 01 00 FE 00");
    add_keys(0, "2131 4032 00F1");
    boot_t5l();
    tap(INSIDE);
    type("12");
    expect_texts("184 60 **");
    type("\n");
    expect_vp(0x1000, "000C");
    expect_page(2);
}

// The T5L guide, 5.1, address 0xD4.
TEST(the_host_can_close_a_keypad)
{
    boot_with_keypad("00 03 00", "");
    host_sends("5AA5 0B 82 00D4 5AA5 0004 AAF0 A5F0");
    wait_ms(100);
    assert_int_equal(count_of(page_colour(3)), 0);
}

TEST(a_keyboard_module_and_a_keyboard_without_keys_are_named)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FE00 FE 1000 00 04 00 00C8 003C FFFF 00 08 01 01 FE 0F 0030");
    add_touch(&bench.controls, "0001" AREA "FF00 FF00 FE00 FE 1000 00 04 00 00C8 003C FFFF 00 08 01 01 FE 01 0003");
    boot_t5l();
    tap(INSIDE);
    expect_diagnostic("not-emulated", "48.UIC");
    show_page(1);
    tap(INSIDE);
    expect_diagnostic("keyboard-without-keys", "from page 3");
}

static void boot_with_menu(const char *mode)
{
    add_touch(&bench.controls, "0000" AREA "FF00 FF00 FE01 FE 1000 %s 0003 0000 00A0 003F 00AF 0064 FE 0032", mode);
    add_keys(3, "0000 00F0 00FF 0007 0009");
    boot_t5l();
    set_vp(0x1000, "AABB");
}

TEST(a_menu_stores_the_code_of_its_key)
{
    boot_with_menu("00");
    tap(INSIDE);
    expect_bounds(page_colour(3), 100, 50, 163, 65);
    tap(100 + 4 * KEY_SIZE, 50); // that key is outside the part that was pasted
    expect_reply("");
    tap(100 + KEY_SIZE, 50);
    expect_reply("5A A5 06 83 1000 01 00F0");
    assert_int_equal(count_of(page_colour(3)), 0);
}

TEST(a_menu_is_chosen_from_by_value_and_closed_by_escape)
{
    boot_with_menu("01");
    tap_target(DWINEMU_AT_VP_VALUE, 0x1000, 7);
    expect_reply("5A A5 06 83 1000 01 07BB");
    expect_no_tap(DWINEMU_AT_VP_VALUE, 0x1000, 0xFF, "sets 0x1000 to 255");
    tap(INSIDE);
    type("\x1B");
    expect_reply("");
    assert_int_equal(count_of(page_colour(3)), 0);
}

TEST(return_keys_work_only_in_a_menu_that_has_nothing_else)
{
    for (int page = 3; page <= 4; page++) {
        add_touch(&bench.controls, "%04X" AREA "FF00 FF00 FD01 FE 1000 00 %04X" AREA "0064 FE 0032", page - 3, page);
        add_touch(&bench.controls, "%04X" AREA "FF00 FF00 FE05 FE 1000 00 0006", page);
    }
    add_keys(4, "00FF");
    boot_t5l();
    tap_target(DWINEMU_AT_VP_VALUE, 0x1000, 6);
    expect_reply("5A A5 06 83 1000 01 0006");
    assert_int_equal(count_of(page_colour(3)), 0);
    show_page(1);
    tap(INSIDE);
    tap(110, 60);
    expect_reply("");
    expect_no_warnings();
}
