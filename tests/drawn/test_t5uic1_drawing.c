// What a T5UIC1 draws.
#include "tests/drawn/host.h"

static Colour as_shown(Colour colour)
{
    return colour_quantised(colour);
}

static void boot_landscape(void)
{
    bench.options = (DwinemuOptions){.width = 480, .height = 272};
    boot("t5uic1");
}

// Each glyph of the 8x16 font is blank but for its code in the top row. The first hanzi has its left column set.
static void add_font(void)
{
    Buffer font = {0};
    buffer_pad(&font, 0x20000 + 32 * 94 * 16, 0);
    for (int code = 0; code < 128; code++)
        font.data[0x600 + 16 * code] = (uint8_t)code;
    for (int row = 0; row < 16; row++)
        font.data[0x20000 + 32 * 94 * 15 + 2 * row] = 0x80;
    font.data[0x16A00 + 256 * 'A'] = 0x40;
    builder_add(&bench.card, "0T5UIC1.HZK", &font);
}

TEST(clears_and_plots_blocks)
{
    boot_landscape();
    command("01 001F");
    assert_int_equal(count_of(BLUE), 480 * 272);
    command("02 F800 03 02 000A 0014 0064 0032");
    expect_bounds(RED, 10, 20, 102, 51);
    assert_int_equal(count_of(RED), 12);
}

TEST(a_line_truncates_its_minor_axis)
{
    boot_landscape();
    command("03 F800 0010 0050 0100 0051 0100 0060");
    expect_pixel(255, 80, RED);
    expect_pixel(256, 81, RED);
    assert_int_equal(count_of(RED), 241 + 15);
}

TEST(rectangles_are_outlined_filled_or_xored)
{
    boot_landscape();
    command("05 00 F800 000A 000A 0013 000E");
    assert_int_equal(count_of(RED), 2 * 10 + 2 * 3);
    command("05 01 07E0 0014 000A 001D 000E");
    expect_bounds(GREEN, 20, 10, 29, 14);
    command("05 02 FFE0 0014 000A 0014 000A");
    expect_pixel(20, 10, RED);
    command("05 00 001F 0019 0064 0032 0040");
    expect_bounds(BLUE, 25, 64, 50, 100);
}

TEST(a_bitmap_has_padded_rows)
{
    boot_landscape();
    command("08 0010 0020 000A F800 001F 80 40 00 FF");
    expect_pixel(16, 32, RED);
    expect_pixel(25, 32, RED);
    expect_pixel(24, 33, RED);
    assert_int_equal(count_of(RED), 4);
    assert_int_equal(count_of(BLUE), 16);
}

TEST(an_area_moves_with_its_strings)
{
    boot_landscape();
    command_with_text("11 01 FFFF 0000 0010 0020", "one");
    command_with_text("11 01 FFFF 0000 0010 0055", "two");
    command("09 82 0035 001F 0000 001F 01E0 0088");
    expect_texts("16 32 two");
    expect_bounds(BLUE, 0, 84, 479, 136);
    command("02 F800 01 01 0002 00C8");
    command("09 00 0005 0000 0000 00C8 0009 00C8");
    expect_bounds(RED, 7, 200, 7, 200);
    command("09 01 0001 0000 0000 00C8 0009 00C8");
    command("09 83 0002 0000 0000 00C8 0009 00D0");
    expect_bounds(RED, 8, 202, 8, 202);
}

TEST(text_comes_from_the_font_file)
{
    add_font();
    boot_landscape();
    command("11 41 F800 001F 0010 0020 09 40");
    expect_bounds(BLUE, 16, 32, 31, 47);
    expect_pixel(20, 32, RED);
    expect_pixel(23, 32, RED);
    expect_pixel(25, 32, RED);
    assert_int_equal(count_of(RED), 3);
    command("11 09 07E0 0000 0100 0000 41");
    expect_bounds(GREEN, 257, 0, 257, 0);
}

TEST(hanzi_are_scaled_from_16x16)
{
    add_font();
    boot_landscape();
    command("11 45 F800 001F 0000 0000 B0A1");
    expect_bounds(RED, 0, 0, 1, 31);
    expect_bounds(BLUE, 2, 0, 31, 31);
    expect_texts("0 0 啊");
}

TEST(proportional_text_drops_blank_columns)
{
    add_font();
    boot_landscape();
    command("11 81 F800 0000 0000 0000 18 18");
    expect_bounds(RED, 0, 0, 4, 0);
}

TEST(every_size_has_its_cell)
{
    static const int widths[] = {6, 8, 10, 12, 14, 16, 20, 24, 28, 32};
    boot_landscape();
    for (int size = 0; size < 10; size++) {
        command("11 4%X F800 001F 0000 0000 20", size);
        expect_bounds(BLUE, 0, 0, widths[size] - 1, 2 * widths[size] - 1);
    }
    command("14 AA F800 07E0 02 00 0000 0000 01");
    expect_bounds(GREEN, 0, 0, 127, 119);
    expect_diagnostic("not-emulated", "size 10");
}

TEST(a_string_is_shown_until_it_is_painted_over)
{
    boot_landscape();
    command_with_text("11 01 FFFF 0000 0000 0000", "Hello world");
    command("05 01 0000 0028 0000 0100 000F");
    expect_texts("0 0 Hello");
    command_with_text("11 01 0000 0000 0000 0000", "Hello");
    expect_texts("");
    command_with_text("11 41 F800 F800 0000 0000", "hidden");
    expect_texts("");
}

TEST(numbers_are_laid_out_by_their_mode)
{
    static const char *const cases[][2] = {
        {"A1 FFFF 0000 02 02 0000 0000 0000002F", "0 0  0.47"},
        {"B1 FFFF 0000 02 00 0000 0000 07", "0 0 07"},
        {"81 FFFF 0000 05 00 0000 0000 007B", "0 0 123"},
        {"E1 FFFF 0000 03 01 0000 0000 FF85", "0 0  -12.3"},
        {"A1 FFFF 0000 02 00 0000 0000 04D2", "0 0 34"},
        {"A1 FFFF 0000 14 00 0000 0000 FFFFFFFFFFFFFFFF", "0 0 18446744073709551615"},
        {"C1 FFFF 0000 13 00 0000 0000 8000000000000000", "0 0 -9223372036854775808"},
    };
    boot_landscape();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        command("01 0000");
        command("14 %s", cases[i][0]);
        expect_texts(cases[i][1]);
    }
    command("14 A1 FFFF 001F 02 00 0000 0040 01");
    expect_pixel(0, 64, BLUE);
    command("14 21 FFFF 07E0 02 00 0000 0060 01");
    assert_int_equal(count_of(GREEN), 0);
}

TEST(a_qr_code_has_45_modules_in_a_square_of_46)
{
    boot_landscape();
    command("01 001F");
    command_with_text("21 0010 0008 04", "https://example.com");
    expect_bounds(COLOUR_BLACK, 16, 8, 16 + 45 * 4 - 1, 8 + 45 * 4 - 1);
    assert_int_equal(count_of(COLOUR_BLACK) + count_of(COLOUR_WHITE), 46 * 4 * 46 * 4);
    expect_pixel(16 + 4, 8 + 4, COLOUR_WHITE);
    expect_pixel(16 + 8, 8 + 8, COLOUR_BLACK);
    // The standard's format word for level L and mask 0 starts so, in row 8.
    for (int x = 0; x < 6; x++)
        expect_pixel(16 + 4 * x, 8 + 4 * 8, "111011"[x] == '1' ? COLOUR_BLACK : COLOUR_WHITE);
}

// The modules of 4006381333931 are from the standard's tables.
TEST(an_ean_13_gains_its_check_digit)
{
    static const char modules[] = "101"
                                  "0001101"
                                  "0100111"
                                  "0101111"
                                  "0111101"
                                  "0001001"
                                  "0110011"
                                  "01010"
                                  "1000010"
                                  "1000010"
                                  "1000010"
                                  "1110100"
                                  "1000010"
                                  "1100110"
                                  "101";
    boot_landscape();
    command("2A 0010 0020 04 00 00 06 03 08 01 03 03 03 09 03");
    expect_bounds(COLOUR_WHITE, 16, 32, 16 + 221, 32 + 93);
    for (int i = 0; i < 95; i++)
        expect_pixel(16 + 18 + 2 * i + 1, 40, modules[i] == '1' ? COLOUR_BLACK : COLOUR_WHITE);
    expect_text("4006381333931");
}

static void add_marked_picture(const char *name, unsigned level)
{
    Surface picture = flat_image(480, 272, grey(level));
    paint(picture, (Rect){0, 0, 16, 8}, COLOUR_WHITE);
    add_jpeg(name, picture);
}

TEST(pictures_lie_as_the_glass_does_whatever_the_direction)
{
    add_file("T5UIC1.CFG", "54354331 81 00 0000 0044");
    add_marked_picture("0_start.jpg", 64);
    boot(NULL);
    expect_bounds(COLOUR_WHITE, 264, 0, 271, 15);
    command("34 5AA5 02");
    expect_frame("34 4F4B");
    expect_bounds(COLOUR_WHITE, 464, 264, 479, 271);
    command("34 5AA5 03");
    save_and_reload();
    command("01 0000");
    command("22 00 00");
    expect_bounds(COLOUR_WHITE, 0, 464, 7, 479);
    dwinemu_power_cycle(bench.panel);
    expect_bounds(COLOUR_WHITE, 264, 0, 271, 15);
}

TEST(a_missing_picture_changes_nothing)
{
    add_marked_picture("2.jpg", 64);
    boot_landscape();
    command("22 00 02");
    command("22 00 03");
    expect_no_warnings();
    command("22 00 07");
    expect_diagnostic("page-missing", "no picture 7");
    assert_int_equal(dwinemu_page(bench.panel), 2);
    expect_pixel(100, 100, as_shown(grey(64)));
}

TEST(copies_come_from_the_virtual_areas)
{
    add_marked_picture("0.jpg", 64);
    add_marked_picture("1.jpg", 0);
    boot_landscape();
    command("25 01 01");
    expect_pixel(100, 100, as_shown(grey(64)));
    command("01 001F");
    command("26 0008 0000 0017 0007 0064 0064");
    expect_bounds(COLOUR_WHITE, 100, 100, 107, 107);
    expect_bounds(COLOUR_BLACK, 108, 100, 115, 107);
    command("27 01 0008 0000 0017 0007 0064 0080");
    expect_pixel(100, 128, COLOUR_WHITE);
    expect_pixel(108, 128, BLUE);
    command("27 41 0008 0000 0017 0007 0064 0080");
    expect_pixel(108, 128, as_shown(grey(64)));
    command("27 80 0020 0020 0021 0021 0000 0000");
    expect_pixel(1, 1, as_shown(grey(64)));
}

static void add_icons(void)
{
    NumberedImage icons[] = {{0, flat_image(8, 8, grey(8))},
                             {1, flat_image(8, 8, grey(24))},
                             {2, flat_image(8, 8, grey(56))},
                             {5, flat_image(16, 8, COLOUR_WHITE)}};
    add_jpeg_icons("9.ICO", icons, COUNT_OF(icons));
}

TEST(icons_stand_in_a_row_and_lose_their_black)
{
    add_icons();
    boot_landscape();
    command("01 001F");
    command("23 0000 0000 89 00 05 02");
    command("23 0000 0010 09 00 01 02");
    command("23 0000 0020 29 00 01 02");
    expect_pixel(0, 0, as_shown(grey(8)));
    expect_bounds(COLOUR_WHITE, 8, 0, 23, 7);
    expect_pixel(0, 16, BLUE);
    expect_pixel(8, 16, as_shown(grey(24)));
    expect_pixel(8, 32, BLUE);
    expect_pixel(16, 32, as_shown(grey(56)));
    command("23 0000 0000 89 03");
    expect_diagnostic("icon-missing", "9.ICO has no icon 3");
}

TEST(an_animation_cycles_stops_and_resumes)
{
    add_icons();
    boot_landscape();
    command("28 0010 0010 C3 09 00 02 0A");
    expect_pixel(16, 16, as_shown(grey(8)));
    wait_ms(100);
    expect_pixel(16, 16, as_shown(grey(24)));
    command("29 0000");
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
    wait_ms(1000);
    expect_pixel(16, 16, as_shown(grey(24)));
    command("29 0008");
    expect_pixel(16, 16, as_shown(grey(56)));
    save_and_reload();
    wait_ms(100);
    expect_pixel(16, 16, as_shown(grey(8)));
}

static void upload_jpeg(unsigned address, Surface picture)
{
    Buffer jpeg = {0};
    write_jpeg(&jpeg, &picture, 100);
    for (size_t at = 0; at < jpeg.size; at += 128) {
        host_sends("AA 31 5A %04zX", address + at);
        dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, jpeg.data + at, min_size(128, jpeg.size - at));
        host_sends(END);
    }
    buffer_free(&jpeg);
}

TEST(a_jpeg_in_sram_is_drawn_or_becomes_a_picture)
{
    boot_landscape();
    command("24 0000 0000 80 0100");
    expect_diagnostic("bad-operand", "no usable JPEG");
    upload_jpeg(0x100, flat_image(24, 10, COLOUR_WHITE));
    command("24 0020 0030 80 0100");
    expect_bounds(COLOUR_WHITE, 32, 48, 55, 57);
    upload_jpeg(0, flat_image(480, 272, grey(128)));
    command("33 5AA5 06");
    expect_frame("33 4F4B");
    dwinemu_power_cycle(bench.panel);
    command("22 00 06");
    expect_pixel(479, 271, as_shown(grey(128)));
}

TEST(a_transparent_icon_hides_the_characters_under_its_solid_part)
{
    NumberedImage icons[] = {{0, flat_image(16, 16, COLOUR_BLACK)}, {1, flat_image(16, 16, COLOUR_WHITE)}};
    add_jpeg_icons("9.ICO", icons, COUNT_OF(icons));
    boot_landscape();
    command_with_text("11 01 FFFF 0000 0000 0000", "abcd");
    command("23 0000 0000 09 00 01");
    expect_texts("0 0 ab");
}

TEST(strings_turn_with_the_screen)
{
    boot_landscape();
    command_with_text("11 01 FFFF 0000 0008 0000", "abcd");
    command("34 5AA5 01");
    expect_texts("256 8 abcd");
    command("34 5AA5 03");
    expect_texts("0 440 abcd");
    command("34 5AA5 00");
    expect_texts("8 0 abcd");
}
