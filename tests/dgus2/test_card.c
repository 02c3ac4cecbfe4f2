// What a T5L panel makes of its card.
#include "tests/dgus2/host.h"

static void add_pages(const char *name, int width, int height, Colour colour)
{
    add_images(name, &(NumberedImage){0, flat_image(width, height, colour)}, 1);
}

static void expect_screen(int width, int height, Colour colour)
{
    assert_int_equal(dwinemu_screen(bench.panel)->width, width);
    assert_int_equal(dwinemu_screen(bench.panel)->height, height);
    expect_pixel(0, 0, colour);
}

TEST(with_no_cfg_the_library_of_the_largest_images_has_the_pages)
{
    add_standard_icons("16.icl");
    add_pages("23.icl", 480, 270, grey(80));
    boot("t5l");
    expect_screen(480, 272, grey(80));
    expect_diagnostic("cfg-missing", "115200 baud");
    add_pages("32.icl", 281, 480, grey(96));
    boot("t5l");
    expect_screen(272, 480, grey(96));
}

TEST(a_cfg_that_names_no_library_of_the_card_gives_a_black_screen)
{
    add_t5l_cfg(0x08, "17");
    add_pages("32.icl", 480, 272, grey(80));
    boot("t5l");
    expect_screen(480, 272, COLOUR_BLACK);
    expect_diagnostic("background-slot", "library 23");
}

TEST(the_lcd_block_counts_only_when_it_is_enabled)
{
    add_pages("32.icl", 480, 272, grey(80));
    add_t5l_cfg(0x10, "0000 0106 1E10 0320 D203 14 0258");
    boot("t5l");
    expect_screen(480, 272, grey(80));
    add_t5l_cfg(0x05, "39 00 10 20 28 001C 64 64 03E8 5AA5 0106 1E10 0320 D203 14 0258");
    boot("t5l");
    expect_screen(600, 800, grey(80));
}

TEST(the_cfg_may_name_a_library_that_is_searched_first)
{
    add_t5l_cfg(0x32, "5A 28");
    add_pages("40.icl", BENCH_WIDTH, BENCH_HEIGHT, grey(200));
    boot_t5l();
    expect_pixel(0, 0, grey(200));
    show_page(1);
    expect_pixel(0, 0, page_colour(1));
}

TEST(the_cfg_may_name_another_file_of_initial_variables)
{
    Buffer initial = {0};
    buffer_pad(&initial, 0x2002, 0x77);
    builder_add(&bench.card, "50.bin", &initial);
    add_t5l_cfg(0x2E, "5A 32");
    boot_t5l();
    expect_vp(0x0FFF, "0000 7777 0000");
}

TEST(a_short_cfg_is_read_as_far_as_it_goes)
{
    add_file("T5LCFG.CFG", "54354C4331 38 00 10 20 28 0150 32");
    boot_t5l();
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 9600);
    assert_int_equal(dwinemu_backlight(bench.panel), 50);
}

TEST(a_misnamed_cfg_and_a_gui_kernel_are_noted)
{
    add_file("T5L.CFG", "54354C4331 38 00 10 20 28 0150 32");
    add_file("T5L_UI_DGUS2_V45.BIN", "00");
    boot_t5l();
    assert_int_equal(dwinemu_backlight(bench.panel), 50);
    expect_diagnostic("assumed", "start its name with T5LCFG");
    expect_diagnostic("kernel-in-set", "T5L_UI_DGUS2_V45.BIN");
}

TEST(a_kernels_name_tells_whether_it_acknowledges)
{
    add_file("T5L_OS_V22_NO RTC_No_Response_20230705.BIN", "00");
    boot_t5l();
    host_sends_frame("82 5000 0001");
    host_sends_frame("80 00 00 01");
    host_sends_frame("83 5000 01");
    expect_reply("5A A5 06 83 5000 01 0001");
    expect_diagnostic("kernel-in-set", "does not acknowledge");
}
