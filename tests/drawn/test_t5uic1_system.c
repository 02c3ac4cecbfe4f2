// A T5UIC1's card, memories and ports.
#include "tests/drawn/host.h"

static void expect_size(int width, int height)
{
    assert_int_equal(screen_surface().width, width);
    assert_int_equal(screen_surface().height, height);
}

TEST(the_cfg_sets_the_panel_up)
{
    add_file("T5UIC1.CFG", "54354331 43 04 0000 0330");
    add_jpeg("0.jpg", flat_image(320, 480, COLOUR_WHITE));
    boot(NULL);
    expect_size(480, 320);
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 9600);
    assert_int_equal(dwinemu_backlight(bench.panel), 0);
    expect_pixel(0, 0, COLOUR_BLACK);
    command("30 80");
    assert_int_equal(dwinemu_backlight(bench.panel), 50);
}

TEST(a_size_the_other_way_up_names_the_direction)
{
    bench.options = (DwinemuOptions){.width = 272, .height = 480};
    boot("t5uic1");
    command("34 5AA5 01");
    expect_size(272, 480);
    command("34 5AA5 00");
    expect_size(480, 272);
}

TEST(sram_is_lost_and_data_flash_lasts)
{
    bench.options.state = scratch_path("t5uic1-state");
    boot("t5uic1");
    command("31 5A 7FFE 1234");
    expect_reply("");
    command("31 A5 0010 5678");
    expect_frame("31 A5 4F4B");
    command("32 5A 7FFE 02");
    expect_frame("32 5A 7FFE 02 1234");
    boot("t5uic1");
    command("32 5A 7FFE 02");
    expect_frame("32 5A 7FFE 02 0000");
    command("32 A5 000F 04");
    expect_frame("32 A5 000F 04 FF 5678 FF");
    expect_no_warnings();
}

TEST(memory_has_its_bounds)
{
    boot("t5uic1");
    command("31 5A 7FFF 1234");
    command("32 A5 4000 01");
    command("32 5A 0000 F1");
    command("32 00 0000 01");
    command("33 5AA5 10");
    expect_reply("");
    assert_int_equal(diagnostic_count("bad-operand"), 5);
}

TEST(the_second_uart_passes_through)
{
    boot("t5uic1");
    command("38 0660");
    expect_diagnostic("bad-operand", "divisor");
    command("38 0330");
    assert_int_equal(dwinemu_baud(bench.panel, 2), 19200);
    command("39 01 02 03");
    expect_uart_reply(2, "01 02 03");
    dwinemu_feed(bench.panel, 2, "a", 1);
    save_and_reload();
    dwinemu_feed(bench.panel, 2, "bc", 2);
    wait_ms(5);
    expect_frame("3A 03 61 62 63");
}

static void add_altered_jpeg(const char *name, size_t offset, uint8_t value, size_t padded_size)
{
    Buffer file = {0};
    Surface picture = flat_image(480, 272, COLOUR_WHITE);
    write_jpeg(&file, &picture, 50);
    size_t frame = 0;
    while (be16(file.data + frame) != 0xFFC0)
        frame++;
    file.data[frame + offset] = value;
    buffer_pad(&file, padded_size, 0);
    builder_add(&bench.card, name, &file);
}

TEST(check_names_pictures_that_hardware_cannot_show)
{
    add_file("T5UIC1.CFG", "54354331 81 00 0000 0044");
    add_altered_jpeg("1.jpg", 1, 0xC2, 0);
    add_altered_jpeg("2.jpg", 11, 0x21, 0);
    add_altered_jpeg("3.jpg", 1, 0xC0, 0x8001);
    add_jpeg("4.jpg", flat_image(272, 480, COLOUR_WHITE));
    add_jpeg("5.jpg", flat_image(100, 100, COLOUR_WHITE));
    add_jpeg("16.jpg", flat_image(8, 8, COLOUR_WHITE));
    boot(NULL);
    dwinemu_check(bench.panel);
    expect_diagnostic("picture-unfit", "1.jpg cannot be shown by a real panel: it is progressive");
    expect_diagnostic("picture-unusual", "2.jpg may not be shown by a real panel: its chroma is subsampled 2x1");
    expect_diagnostic("picture-unfit", "3.jpg has 32769 bytes");
    expect_diagnostic("slot-overlap", "3.jpg needs slots 3-4");
    expect_diagnostic("rotation-mismatch", "4.jpg");
    expect_diagnostic("picture-unusual", "5.jpg is 100x100");
    expect_diagnostic("slot-overlap", "16.jpg");
}

TEST(the_font_is_listed_in_a_flash_of_its_own)
{
    add_file("0T5UIC1.HZK", "00");
    boot(NULL);
    expect_contains(dwinemu_describe(bench.panel, "project"), "\"place\": \"font flash\"");
}
