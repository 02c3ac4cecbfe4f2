// Where a T5L in TA mode differs.
#include <stdio.h>

#include "tests/drawn/host.h"

static void boot_with_mode(unsigned mode)
{
    char cfg[64];
    snprintf(cfg, sizeof cfg, "54354C4331 %02X 0000 10 14 0150 20", mode);
    add_file("T5LCFG.CFG", cfg);
    NumberedImage pages[3];
    for (int page = 0; page < 3; page++)
        pages[page] = (NumberedImage){page, flat_image(BENCH_WIDTH, BENCH_HEIGHT, page_colour(page))};
    add_images("16.icl", pages, COUNT_OF(pages));
    boot(NULL);
}

TEST(the_cfg_sets_it_up)
{
    boot_with_mode(0x20);
    expect_contains(dwinemu_describe(bench.panel, "status"), "t5l-ta");
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 9600);
    assert_int_equal(dwinemu_backlight(bench.panel), 50);
    command("70 02");
    command("00");
    expect_frame("00 4F4B5F56312E30 00 00 20 0002");
    command("5F 10");
    assert_int_equal(dwinemu_backlight(bench.panel), 25);
    assert_false(dwinemu_key(bench.panel, 1));
    dwinemu_check(bench.panel);
    expect_no_warnings();
}

TEST(it_lacks_many_commands)
{
    boot_with_mode(0);
    command("57 03 0010 0010 08");
    command("E0 55AA5AA5 00 07 00");
    command("9B 5A");
    expect_reply("");
    assert_int_equal(count_of(COLOUR_WHITE), 0);
    assert_int_equal(diagnostic_count("unknown-command"), 3);
}

TEST(the_palette_has_24_bits_or_16)
{
    boot_with_mode(0);
    command("40 123456 010203");
    command("52");
    command("51 0000 0000");
    assert_int_equal(dwinemu_screen(bench.panel)->pixels[0], 0x123456);
    expect_pixel(1, 0, 0x010203);
    command("40 F800 001F");
    command("51 0000 0000");
    expect_pixel(0, 0, RED);
}

TEST(the_guides_examples_of_the_crc)
{
    boot_with_mode(0xA0);
    command("70 01 B5E0");
    assert_int_equal(dwinemu_page(bench.panel), 1);
    command("70 00 B5E0");
    assert_int_equal(dwinemu_page(bench.panel), 1);
    command("70 00 7420");
    assert_int_equal(dwinemu_page(bench.panel), 0);
    press(200, 59);
    expect_frame("73 00C8 003B DDF7");
}

TEST(presses_repeat_at_the_cfgs_rate_or_not_at_all)
{
    boot_with_mode(0);
    press(1, 2);
    wait_ms(50);
    expect_reply("AA 73 0001 0002" END "AA 73 0001 0002" END);
    boot_with_mode(0x08);
    tap(1, 2);
    expect_frame("72 0001 0002");
}

TEST(the_touch_file_is_13)
{
    add_file("13.bin", "0000 0000 0000 0010 0010 0002 FF00 0031 FFFF");
    boot_with_mode(0x60);
    tap(1, 1);
    expect_reply("AA 79 0031" END "AA 78 0031" END);
    expect_pixel(0, 0, page_colour(2));
}

TEST(text_takes_other_libraries_and_always_has_a_foreground)
{
    Buffer font = {0};
    buffer_pad(&font, 64, 0);
    font.data[32] = 0x40;
    builder_add(&bench.card, "23.dzk", &font);
    boot_with_mode(0x10);
    command("54 0000 0000 8141");
    expect_bounds(COLOUR_WHITE, 1, 0, 1, 0);
    command("98 0000 0020 00 60 02 F800 07E0 41 42");
    expect_text("AB");
    assert_true(bounds_of(RED).right > 8);
    assert_int_equal(count_of(BLUE) + count_of(GREEN), 0);
}

TEST(icons_drop_their_first_colour)
{
    Surface icon = flat_image(16, 16, grey(200));
    paint(icon, (Rect){8, 8, 16, 16}, COLOUR_WHITE);
    add_images("40.icl", &(NumberedImage){3, icon}, 1);
    boot_with_mode(0);
    command("97 0010 0010 28 00 0003");
    expect_bounds(COLOUR_WHITE, 24, 24, 31, 31);
    expect_pixel(16, 16, COLOUR_BLACK);
}

TEST(a_wipe_lasts_half_a_second)
{
    boot_with_mode(0);
    command("7D 00 0002");
    wait_ms(260);
    save_and_reload();
    const DwinemuScreen *screen = dwinemu_screen(bench.panel);
    assert_int_equal(screen->pixels[150], page_colour(2));
    assert_int_equal(screen->pixels[180], page_colour(0));
    assert_int_equal(count_of(page_colour(2)), 320 * 240);
    assert_true(dwinemu_now(bench.panel) == DWINEMU_MS(500));
    command("7D 00 0002");
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

TEST(a_qr_code_has_45_modules_or_73)
{
    boot_with_mode(0);
    command("52");
    command_with_text("96 0010 0010 02", "hello");
    expect_bounds(COLOUR_BLACK, 16, 16, 16 + 89, 16 + 89);
    host_sends("AA 96 0010 0010 02");
    for (int i = 0; i < 160; i++)
        host_sends("61");
    host_sends(END);
    expect_bounds(COLOUR_BLACK, 16, 16, 16 + 145, 16 + 145);
}

TEST(the_buffer_is_saved_to_a_library)
{
    boot_with_mode(0);
    command("C0 0000 8000");
    command("52");
    command("C1 0F 55AA5AA5 30 00");
    expect_frame("C1 0F 4B 30 00");
    command("98 0000 0000 30 80 00 F800 0000 00");
    expect_bounds(RED, 0, 0, 0, 0);
    command("C2 7FFF 0002");
    expect_frame("C2 0000");
    expect_diagnostic("bad-operand", "0x7FFF");
}

// The CRCs are worked out bit by bit in Python.
TEST(the_handshake_tells_of_a_crc_that_a_setting_switched_on)
{
    add_setting("crc=on");
    boot("t5l-ta");
    command("00 7F10");
    expect_frame("00 4F4B5F56312E30 00 00 80 0000 8875");
}
