// Touch, the keypad and text entry on a TA panel. Tests named "example" use what DWIN's manuals print.
#include <string.h>

#include "assets/base/text.h"
#include "tests/drawn/host.h"

enum { KEYBOARD_PAGE = 5 };

static void set_para1(unsigned para1)
{
    command("E0 55AA5AA5 00 07 %02X", para1);
    discard_replies();
}

static void boot_with_buttons(const char *records)
{
    add_file("30.bin", records);
    boot_ta();
    set_para1(0x20);
}

TEST(coordinates_are_sent_while_pressed_and_on_release)
{
    boot_ta();
    press(100, 50);
    expect_frame("73 0064 0032");
    press(101, 50);
    save_and_reload();
    wait_ms(100);
    expect_frame("73 0065 0032");
    release();
    expect_frame("72 0065 0032");
    tap(1, 2);
    expect_reply("AA 73 0001 0002" END "AA 72 0001 0002" END);
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

TEST(para1_stops_repeats_releases_and_the_beep)
{
    boot_ta();
    tap(1, 2);
    set_para1(0xC8);
    press(1, 2);
    wait_ms(1000);
    release();
    expect_frame("73 0001 0002");
    assert_int_equal(bench.sound_count, 1);
}

TEST(example_of_a_button)
{
    add_bmp("0.bmp", flat_image(800, 480, COLOUR_BLACK));
    add_bmp("2.bmp", flat_image(800, 480, RED));
    add_bmp("19.bmp", flat_image(800, 480, GREEN));
    add_bmp("20.bmp", flat_image(800, 480, BLUE));
    boot_with_buttons("0013 028E 00C3 0318 0124 0014 0002 0001 FFFF");
    tap(700, 200);
    command("70 13");
    tap(653, 200);
    expect_reply("");
    press(792, 292);
    expect_bounds(RED, 654, 195, 792, 292);
    expect_reply("");
    save_and_reload();
    release();
    expect_frame("78 0001");
    assert_int_equal(count_of(BLUE), 800 * 480);
}

TEST(a_button_can_report_its_press_and_beep_alone)
{
    boot_with_buttons("0000 0000 0000 0010 0010 FF00 0003 8F00  0000 0000 0000 0020 0020 0001 FF00 FF00 FFFF");
    set_para1(0x2B);
    tap(100, 100);
    assert_int_equal(bench.sound_count, 0);
    press(1, 1);
    wait_ms(100);
    release();
    expect_reply("AA 79 8F00" END "AA 79 8F00" END "AA 78 8F00" END);
    assert_int_equal(bench.sound_count, 1);
    expect_pixel(1, 1, COLOUR_BLACK);
    expect_contains(dwinemu_describe(bench.panel, "controls"), "\"goto\": 1");
    assert_false(dwinemu_tap(bench.panel, (DwinemuTarget){DWINEMU_AT_GOTO, 2}));
    assert_true(dwinemu_tap(bench.panel, (DwinemuTarget){DWINEMU_AT_GOTO, 1}));
    assert_int_equal(dwinemu_page(bench.panel), 1);
    expect_reply("");
}

TEST(a_code_can_stand_for_a_string_or_a_batch)
{
    Buffer strings = {0};
    append_hex(&strings, "02 41 42");
    buffer_pad(&strings, 128, 0);
    append_hex(&strings, "00 01 0000 05 01 0000 02 00");
    builder_add(&bench.card, "26.bin", &strings);
    boot_with_buttons("0000 0000 0000 0010 0010 FF00 FF00 F000  0000 0020 0000 0030 0010 FF00 FF00 F001 FFFF");
    tap(1, 1);
    expect_reply("41 42");
    tap(33, 1);
    expect_reply("41 42");
    save_and_reload();
    command("70 01");
    tap(1, 1);
    expect_diagnostic("command-busy", "batch");
    wait_ms(700);
    expect_reply("41 42");
    assert_int_equal(dwinemu_page(bench.panel), 0);
    command("70 01");
    assert_int_equal(dwinemu_page(bench.panel), 1);
}

TEST(calibration_takes_three_touches)
{
    boot_ta();
    command("E4 55AA5AA5");
    expect_pixel(30, 30, COLOUR_WHITE);
    tap(30, 30);
    expect_pixel(289, 30, COLOUR_WHITE);
    tap(289, 30);
    expect_pixel(30, 209, COLOUR_WHITE);
    expect_reply("");
    tap(30, 209);
    expect_frame("E4 4F4B");
    assert_int_equal(count_of(COLOUR_WHITE), 0);
}

TEST(keys_have_the_codes_that_the_host_gave_them)
{
    boot_ta();
    assert_true(dwinemu_key(bench.panel, 3));
    expect_frame("71 03");
    host_sends("AA E5 55AA5AA5");
    for (int key = 0; key < 64; key++)
        host_sends("%02X", 0x80 + key);
    host_sends(END);
    dwinemu_power_cycle(bench.panel);
    assert_true(dwinemu_key(bench.panel, 3));
    expect_frame("71 83");
    assert_false(dwinemu_key(bench.panel, 256));
}

TEST(the_keypad_file_jumps_or_copies)
{
    add_bmp("9.bmp", flat_image(320, 240, RED));
    add_file("27.bin", "0000 0001 0002 0000 0000 0000 0000 0000 0000 0000 1234"
                       "0002 0001 FE00 0009 0000 0000 0003 0001 0010 0020 FF00 FFFF");
    boot_with_buttons("FFFF");
    assert_true(dwinemu_key(bench.panel, 2));
    expect_reply("");
    assert_true(dwinemu_key(bench.panel, 1));
    expect_frame("78 1234");
    assert_true(dwinemu_key(bench.panel, 1));
    expect_bounds(RED, 16, 32, 19, 33);
    expect_reply("");
}

// Keys of 8x8, side by side along the bottom of the screen.
static void boot_with_keyboard(void)
{
    static const char keys[] = "ABDHINOZUG12\xF0\xF1\xF2\xF3\xF4\xF5\xFD";
    Buffer records = {0};
    for (int i = 0; keys[i]; i++)
        buffer_printf(&records, "%04X %04X 00E8 %04X 00EF FF00 FF00 00%02X", KEYBOARD_PAGE, 8 * i, 8 * i + 7,
                      (uint8_t)keys[i]);
    boot_with_buttons(buffer_text(&records));
    buffer_free(&records);
}

static void type(const char *text)
{
    for (size_t size = strlen(text), at = 0; at < size;) {
        uint32_t character;
        at += utf8_decode((const uint8_t *)text + at, size - at, &character);
        if (!dwinemu_tap(bench.panel, (DwinemuTarget){DWINEMU_AT_KEY, (int32_t)character}))
            fail_at(HERE, "%s", dwinemu_error(bench.panel));
    }
}

TEST(ascii_is_entered_right_aligned)
{
    boot_with_keyboard();
    command("70 05");
    command("7C 01 1234 FFFF 000F 0010 04 42 F800 31");
    expect_texts("40 16 1");
    type("Ab");
    expect_pixel(8 * 17, 232, COLOUR_WHITE ^ colour_quantised(page_colour(KEYBOARD_PAGE)));
    save_and_reload();
    type("22\bD");
    expect_texts("16 16 1AbD");
    expect_reply("");
    type("\n");
    expect_frame("7C 01 1234 04 31 41 62 44");
    tap(1, 233);
    expect_frame("78 0041");
}

TEST(a_masked_entry_on_a_virtual_page_can_be_escaped_or_aborted)
{
    boot_with_keyboard();
    command("7C 01 0001 0005 0000 0000 02 80 F800");
    type("12");
    expect_texts("1 0 **");
    tap(8 * 12, 233);
    expect_frame("7C 01 0001 00");
    command("7C 01 0001 0005 0000 0000 02 80 F800");
    command("7C 00");
    assert_false(dwinemu_tap(bench.panel, (DwinemuTarget){DWINEMU_AT_KEY, '1'}));
    expect_reply("");
}

TEST(chinese_is_entered_through_pinyin)
{
    boot_with_keyboard();
    command("7C 02 0007 0005 0000 0000 10 40 F800 07E0 0000 0040 D6D0");
    type("NI");
    expect_text("NI");
    expect_text("你");
    type("你豪豪\b1AB");
    expect_text("中你豪1");
    type("\n");
    expect_frame("7C 02 0007 09 D6D0 C4E3 BAC0 31 41 42");
    expect_no_warnings();
}
