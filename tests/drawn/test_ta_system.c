// A TA panel's settings, clock, flash, sounds and downloads. Tests named "example" send the frames that DWIN's manuals
// print.
#include <string.h>

#include "tests/drawn/host.h"

#define VERSION "4F4B5F56362E37"

static void add_text_file(const char *name, const char *text)
{
    builder_add_bytes(&bench.card, name, text, strlen(text));
}

static void send_text(const char *text)
{
    dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, text, strlen(text));
}

static void expect_line(const char *line)
{
    char sent[128] = {0};
    dwinemu_take(bench.panel, DWINEMU_MAIN_UART, sent, sizeof sent - 1);
    assert_string_equal(sent, line);
}

static uint32_t baud(void)
{
    return dwinemu_baud(bench.panel, DWINEMU_MAIN_UART);
}

TEST(the_handshake_tells_the_settings_and_the_picture)
{
    boot_ta();
    command("70 03");
    command("00");
    expect_frame("00" VERSION "02 07 00 0003");
    command("00 00");
    expect_frame("00" VERSION "02 07 00 FF 0003");
}

TEST(only_0xe3_lasts)
{
    bench.options.state = scratch_path("ta-settings");
    boot_ta();
    command("E0 55AA5AA5 00 03 48 7F");
    expect_frame("E0 02 03 48 7F");
    command("E0 55AA5AA5 00 04 48");
    expect_frame("E0 02 04 48");
    assert_int_equal(baud(), 19200);
    command("00 00");
    expect_frame("00" VERSION "02 04 48 7F 0000");
    dwinemu_power_cycle(bench.panel);
    assert_int_equal(baud(), 115200);
    command("E3 55AA5AA5 00 10 04 FF");
    expect_frame("E3 02 10 04 FF");
    boot_ta();
    assert_int_equal(baud(), 921600);
    assert_int_equal(screen_surface().width, 240);
    command("E0 55AA5AA5 00 20 04");
    expect_diagnostic("bad-operand", "baud code 0x20");
    assert_int_equal(baud(), 921600);
}

TEST(an_edited_card_overrides_what_was_saved)
{
    bench.options.state = scratch_path("ta-edited");
    boot_ta();
    command("E3 55AA5AA5 00 03 00");
    add_text_file("CONFIG.TXT", "R1=04");
    boot_ta();
    assert_int_equal(baud(), 19200);
    assert_true(dwinemu_set(bench.panel, "baud", "2400"));
    command("00");
    expect_frame("00" VERSION "02 01 00 0000");
}

TEST(examples_of_config_txt)
{
    add_text_file("CONFIG.TXT", "R1=07 ;baud\r\nR2=30\r\nR6=40\r\nR7=10\r\nR8=14\r\n");
    boot_ta();
    command("00");
    expect_frame("00" VERSION "02 07 30 0000");
    wait_ms(9999);
    assert_int_equal(dwinemu_backlight(bench.panel), 100);
    wait_ms(1);
    assert_int_equal(dwinemu_backlight(bench.panel), 25);
    add_text_file("CONFIG.TXT", "R1=11\nR5=02\nR9=71\nR2=04\n");
    boot(NULL);
    assert_int_equal(baud(), 10000);
    assert_int_equal(screen_surface().height, 320);
}

TEST(the_backlight_has_63_steps)
{
    boot_ta();
    command("5E");
    assert_int_equal(dwinemu_backlight(bench.panel), 0);
    command("5F 15");
    assert_int_equal(dwinemu_backlight(bench.panel), 33);
    command("5F");
    assert_int_equal(dwinemu_backlight(bench.panel), 100);
    command("5F 40");
    assert_int_equal(dwinemu_backlight(bench.panel), 100);
    expect_no_warnings();
}

TEST(the_touch_that_wakes_the_backlight_is_swallowed)
{
    boot_ta();
    command("5E 55AA5AA5 2A 00 04");
    dwinemu_power_cycle(bench.panel);
    command("E0 55AA5AA5 00 07 D0");
    discard_replies();
    wait_ms(2000);
    assert_int_equal(dwinemu_backlight(bench.panel), 0);
    tap(1, 2);
    expect_reply("");
    assert_int_equal(dwinemu_backlight(bench.panel), 67);
    tap(1, 2);
    expect_frame("73 0001 0002");
}

TEST(a_backlight_forced_off_stays_off_until_a_touch)
{
    add_text_file("CONFIG.TXT", "R2=10\nR7=10\nR8=02\n");
    boot_ta();
    command("5E");
    wait_ms(2000);
    assert_int_equal(dwinemu_backlight(bench.panel), 0);
    tap(1, 2);
    assert_int_equal(dwinemu_backlight(bench.panel), 100);
    wait_ms(1000);
    assert_int_equal(dwinemu_backlight(bench.panel), 25);
}

TEST(examples_of_the_clock)
{
    boot_ta();
    command("E7 55AA5AA5 08 11 28 12 57 00");
    wait_ms(61000);
    command("9B 5A");
    expect_frame("9B 5A 08 11 28 05 12 58 01");
    command("E7 55AA5AA5 08 12 25 09 58 00");
    command("E7 55AA5AA5 08 00 1A 09 58 00");
    expect_diagnostic("bad-operand", "no date");
    command("9B 5A");
    expect_frame("9B 5A 08 12 25 04 09 58 00");
}

// The third day of the second month of 2009, the year of the ox, ji chou, was 27 February.
TEST(example_of_the_lunar_date)
{
    boot_ta();
    command("E7 55AA5AA5 09 02 27 12 00 00");
    command("9B 5B");
    expect_frame("9B 5B 09 02 03 C5A3 BCBA B3F3");
}

TEST(the_clock_is_laid_over_the_screen)
{
    boot_ta();
    command("9B FF 01 02 F800 0010 0020");
    command("70 02");
    expect_texts("16 32 2026-01-01 00:00:00");
    save_and_reload();
    wait_ms(1000);
    expect_texts("16 32 2026-01-01 00:00:01");
    command("9B FF 00 07 F800 0000 0000");
    expect_texts("0 0 00:00:01");
    assert_true(bounds_of(RED).right > 7 * 28);
    command("9B 00");
    expect_texts("");
    assert_int_equal(count_of(RED), 0);
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

TEST(it_multiplies_divides_and_sorts)
{
    boot("ta");
    command("B0 02 FFFF FFFF FFFF 0007");
    expect_frame("B0 02 24922492 0002");
    command("B0 02 0002 0003 0004 0000");
    expect_frame("B0 02 FFFFFFFF 000A");
    expect_diagnostic("bad-operand", "divisor");
    command("B0 03 8000 0001 0100 0001");
    expect_frame("B0 03 0001 0001 0100 8000");
}

// GB2312 orders its first level by pinyin, and gives "gei" one character, B8F8.
TEST(pinyin_is_looked_up)
{
    boot("ta");
    command_with_text("B0 01", "GEI");
    expect_frame("B0 01 01 B8F8");
    command_with_text("B0 01", "XYZ");
    expect_frame("B0 01 00");
    command_with_text("B0 04", "GEI");
    uint8_t reply[256];
    size_t size = dwinemu_take(bench.panel, DWINEMU_MAIN_UART, reply, sizeof reply);
    expect_hex(reply, 3, "AA B0 04");
    assert_int_equal(size, 5 + 2 * (size_t)be16(reply + 3) + 4);
    expect_hex(reply + 5, 2, "B8F8");
}

TEST(the_buzzer_beeps)
{
    boot("ta");
    command("79");
    command("79 32");
    assert_true(bench.sounds[0].duration == DWINEMU_MS(100));
    assert_true(bench.sounds[1].duration == DWINEMU_MS(500));
}

TEST(a_sound_is_answered_at_its_start_and_its_end)
{
    boot("ta");
    command("32 15 00 00");
    expect_frame("3F 4F4B");
    command("30 05 02 02");
    expect_frame("3F 4F4B");
    assert_int_equal(bench.sounds[0].id, 5);
    assert_int_equal(bench.sounds[0].volume, 33);
    save_and_reload();
    wait_ms(4095);
    expect_reply("");
    wait_ms(1);
    expect_frame("3F 4F4B");
    command("30 05 02 02");
    discard_replies();
    command("33 55 AA 5A");
    wait_ms(10000);
    expect_frame("3F 4F4B");
}

TEST(the_database_lasts)
{
    bench.options.state = scratch_path("ta-database");
    boot("ta");
    command("90 55AA5AA5 01DE0000 11 22 33");
    expect_frame("90 4F4B");
    command("90 55AA5AA5 01DE0000 44");
    boot("ta");
    command("91 01DE0000 0004");
    expect_frame("91 01DE0000 0004 44 22 33 FF");
    command("90 55AA5AA5 01DEFFFF 11 22");
    expect_reply("");
    expect_diagnostic("bad-operand", "0x01DEFFFF");
}

TEST(reaching_a_page_erases_it)
{
    boot("ta");
    command("90 55AA5AA5 00020000 11 22 33");
    command("90 55AA5AA5 0003FFFF 44 55");
    command("90 55AA5AA5 0001FFFF 66 77");
    discard_replies();
    command("91 0001FFFF 0003");
    expect_frame("91 0001FFFF 0003 66 77 FF");
    command("91 0003FFFF 0002");
    expect_frame("91 0003FFFF 0002 FF 55");
    expect_no_warnings();
    command("90 55AA5AA5 0001FFFF 00");
    expect_diagnostic("page-not-erased", "0x0001FFFF");
}

// The CRC is worked out bit by bit in Python.
TEST(a_library_is_downloaded_until_silence)
{
    add_file("5.bin", "01 02 03 04");
    boot("ta");
    command("F2 F2F2 5AA5 05");
    expect_line("Please Tx Text_Lib !\r\n");
    wait_ms(10000);
    send_text("A");
    wait_ms(499);
    save_and_reload();
    send_text("B");
    wait_ms(500);
    expect_line("******One Text_Lib Saved OK !*****\r\n");
    command("7C 05");
    expect_frame("7C B5BC");
    command("98 0000 0000 05 80 00 F800 0000 00");
    expect_pixel(1, 0, RED);
    expect_pixel(0, 0, COLOUR_BLACK);
}

TEST(a_full_library_ends_its_download)
{
    boot("ta");
    command("F2 F2F2 5AA5 02");
    discard_replies();
    Buffer bytes = {0};
    buffer_pad(&bytes, 0x20000, 0xAA);
    append_hex(&bytes, "AA 52" END);
    dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, bytes.data, bytes.size);
    buffer_free(&bytes);
    expect_line("******One Text_Lib Saved OK !*****\r\n");
    expect_pixel(0, 0, BLUE);
}

TEST(a_picture_is_downloaded_fast)
{
    boot_ta();
    command("F3 55AA5AA5");
    expect_frame("F3 4F4B");
    assert_int_equal(baud(), 6225000);
    Buffer bytes = {0};
    append_hex(&bytes, "AA 0009 F800");
    buffer_pad(&bytes, 3 + 2 * 320 * 240, 0xFF);
    dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, bytes.data, bytes.size);
    buffer_free(&bytes);
    wait_ms(500);
    assert_int_equal(baud(), 115200);
    command("70 09");
    expect_bounds(RED, 0, 0, 0, 0);
    expect_no_warnings();
}

TEST(the_boot_loader_answers_and_keeps_nothing)
{
    boot_ta();
    send_text("DWIN_M600_BOOT!\r\n");
    expect_line("Erase\r\n");
    wait_ms(1000);
    expect_line("Please Tx File!\r\n");
    send_text("DWIN_M600_BOOT!\r\n");
    wait_ms(5000);
    expect_line("");
    host_sends("02 AA 00" END);
    wait_ms(500);
    expect_line("*****END*****\r\n");
    expect_diagnostic("not-emulated", "discarded");
    command("00");
    expect_reply("");
    dwinemu_power_cycle(bench.panel);
    command("00");
    send_text("DWIN_M600_BOOT!\r\n");
    expect_frame("00" VERSION "02 07 00 0000");
}

TEST(check_names_the_mistakes_of_a_card)
{
    add_standard_bmp_pages();
    add_bmp("6.bmp", flat_image(240, 320, RED));
    add_bmp("7.bmp", flat_image(100, 100, RED));
    add_jpeg("8.jpg", flat_image(320, 240, RED));
    add_file("30.bin", "0000 0000 0000 0010 0010 0020 FF00 F001 FFFF");
    boot(NULL);
    dwinemu_check(bench.panel);
    expect_diagnostic("rotation-mismatch", "6.bmp");
    expect_diagnostic("picture-unusual", "7.bmp");
    expect_diagnostic("picture-unfit", "8.jpg");
    expect_diagnostic("page-missing", "button 0, on page 0, uses picture 32");
    expect_diagnostic("set-incomplete", "0x1A");
    expect_diagnostic("touch-file-unused", "Para1");
}
