// Text on a TA panel, and the cursor. Tests named "example" send the frames that DWIN's manuals print.
#include "tests/drawn/host.h"

// A library of zeros but for one byte.
static void add_font(const char *name, size_t size, size_t offset, uint8_t value)
{
    Buffer font = {0};
    buffer_pad(&font, size, 0);
    font.data[offset] = value;
    builder_add(&bench.card, name, &font);
}

TEST(example_of_0x55)
{
    boot("ta");
    command("55 0080 0030 48 6F 77 20 61 72 65 20 79 6F 75 20 3F");
    expect_texts("128 48 How are you ?");
    expect_bounds(BLUE, 128, 48, 128 + 13 * 16 - 1, 79);
    assert_true(count_of(COLOUR_WHITE) > 0);
}

TEST(examples_of_0x98)
{
    boot("ta");
    command("98 0080 0030 00 C0 04 F800 001F 48 6F 77 20 61 72 65 20 79 6F 75 20 3F");
    expect_bounds(BLUE, 128, 48, 128 + 13 * 16 - 1, 79);
    assert_true(count_of(RED) > 0);
    command("98 0080 0030 23 C1 03 F800 001F B1B1 BEA9 B5CF CEC4 BFC6 BCBC D3D0 CFDE B9AB CBBE");
    expect_texts("128 48 北京迪文科技有限公司");
    expect_bounds(BLUE, 128, 48, 128 + 10 * 32 - 1, 79);
    assert_null(dwinemu_diagnostic(bench.panel, 0));
}

TEST(the_standard_sizes_have_their_cells)
{
    static const struct {
        int opcode, width, height;
    } sizes[] = {{0x53, 8, 8}, {0x6E, 6 + 12, 12}, {0x54, 8 + 16, 16}, {0x6F, 12 + 24, 24}, {0x55, 16 + 32, 32}};
    boot("ta");
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        command("%02X 0000 0000 20 %s", sizes[i].opcode, i ? "A1A1" : "");
        expect_bounds(BLUE, 0, 0, sizes[i].width - 1, sizes[i].height - 1);
    }
}

TEST(every_size_of_0x98_has_its_cell)
{
    static const Size cells[] = {{8, 8},     {6, 12},    {8, 16},    {12, 24},   {16, 32}, {20, 40},  {24, 48},
                                 {28, 56},   {32, 64},   {12, 12},   {16, 16},   {24, 24}, {32, 32},  {40, 40},
                                 {48, 48},   {56, 56},   {64, 64},   {40, 80},   {48, 96}, {56, 112}, {64, 128},
                                 {80, 80},   {96, 96},   {112, 112}, {128, 128}, {6, 8},   {8, 10},   {8, 12},
                                 {100, 200}, {200, 200}, {64, 48}};
    boot_ta();
    for (int size = 0; size < (int)COUNT_OF(cells); size++) {
        command("70 00");
        command("98 0000 0000 02 C0 %02X FFFF F800 20", size);
        expect_bounds(RED, 0, 0, cells[size].width - 1, cells[size].height - 1);
        command("98 0000 0000 24 C1 %02X FFFF 07E0 A1A1", size);
        if (size <= 0x0F)
            expect_bounds(GREEN, 0, 0, cells[size + 9].width - 1, cells[size + 9].height - 1);
    }
    assert_int_equal(diagnostic_count("bad-operand"), 15);
}

TEST(every_encoding_is_read)
{
    boot("ta");
    command("98 0000 0000 02 80 02 FFFF 0000 41 E9");
    command("98 0000 0020 21 82 01 FFFF 0000 41 8140");
    command("98 0000 0040 24 83 01 FFFF 0000 41 A4A4");
    command("98 0000 0060 24 84 01 FFFF 0000 41 82A0");
    command("98 0000 0080 24 85 0A FFFF 0000 0041 0416");
    expect_texts("0 0 Aé|0 32 A丂|0 64 A中|0 96 Aあ|0 128 AЖ");
    expect_diagnostic("font-missing", "library 36");
}

TEST(glyphs_come_from_the_libraries)
{
    add_font("0DWINASC.HZK", 0x1F000, 0x1A00 + 16 * 'A' + 2, 0x10);
    add_font("33_GBK16.DZK", 0x1000, 32 * 1 + 1, 0x01);
    add_font("5.bin", 0x1000, 8 * 0x80 + 7, 0x80);
    boot("ta");
    command("54 0000 0000 41");
    expect_bounds(COLOUR_WHITE, 3, 2, 3, 2);
    command("54 0000 0000 8141");
    expect_bounds(COLOUR_WHITE, 15, 0, 15, 0);
    command("98 0020 0000 05 80 00 F800 0000 80");
    expect_bounds(RED, 32, 7, 32, 7);
}

TEST(a_proportional_font_is_stored_by_columns)
{
    add_font("5.bin", 0x1000, 16 * 'i' + 2 * 3 + 1, 0x01);
    boot("ta");
    command("98 0000 0000 05 90 02 F800 0000 69 69");
    expect_bounds(RED, 0, 15, 2, 15);
}

TEST(gaps_lie_between_characters_and_lines)
{
    boot("ta");
    command("41 05 03");
    command("54 0010 0000 20 20 0D 0A 20");
    expect_bounds(BLUE, 0, 0, 16 + 8 + 5 + 7, 16 + 3 + 15);
    assert_int_equal(count_of(BLUE), 3 * 8 * 16);
}

TEST(a_line_feed_alone_only_goes_down)
{
    boot("ta");
    command("54 0010 0000 41 0A 42");
    expect_texts("16 0 A\nB");
    expect_bounds(BLUE, 16, 0, 31, 31);
    assert_int_equal(count_of(BLUE) + count_of(COLOUR_WHITE), 2 * 8 * 16);
}

TEST(text_wraps_at_the_screen_or_the_box)
{
    boot_ta();
    command("54 0138 0000 20 20");
    expect_pixel(319, 0, BLUE);
    expect_pixel(0, 16, BLUE);
    command("70 00");
    command("45 0020 0020 0037 003F");
    save_and_reload();
    command_with_text("54 0028 0020", "abcdefg");
    expect_texts("32 32 abcde");
    expect_bounds(BLUE, 32, 32, 55, 63);
    command("45 00");
    command_with_text("54 0028 0080", "abcdefg");
    expect_pixel(40 + 7 * 8 - 1, 128, BLUE);
}

TEST(vertical_text_runs_down_and_wraps_to_the_right)
{
    boot_ta();
    command("98 0010 00D0 00 E0 02 FFFF F800 20 20 20");
    expect_pixel(16, 239, RED);
    expect_pixel(24, 0, RED);
    assert_int_equal(count_of(RED), 3 * 8 * 16);
}

TEST(foreground_and_background_are_drawn_apart)
{
    boot("ta");
    command("98 0000 0000 00 80 02 F800 001F 41");
    int ink = count_of(RED);
    assert_int_equal(count_of(BLUE), 0);
    command("98 0020 0000 00 40 02 07E0 001F 41");
    assert_int_equal(count_of(GREEN), 0);
    assert_int_equal(count_of(BLUE), 8 * 16 - ink);
    command("98 0000 0000 00 80 02 0000 001F 41");
    expect_texts("32 0 A");
}

TEST(text_can_first_restore_the_picture)
{
    boot_ta();
    command("70 03");
    command("E0 55AA5AA5 00 07 00 EF");
    command_with_text("54 0000 0000", "88");
    command_with_text("54 0000 0000", "  ");
    assert_int_equal(count_of(colour_quantised(page_colour(3))), 320 * 240);
    expect_texts("");
}

TEST(example_of_the_cursor)
{
    boot("ta");
    command("44 01 0080 0060 10 03");
    expect_bounds(COLOUR_WHITE, 128, 96, 143, 98);
    wait_ms(500);
    assert_int_equal(count_of(COLOUR_WHITE), 0);
    save_and_reload();
    wait_ms(500);
    assert_int_equal(count_of(COLOUR_WHITE), 48);
    command("44 00 0000 0000 00 00");
    assert_int_equal(count_of(COLOUR_WHITE), 0);
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
    expect_no_warnings();
}

TEST(the_cursor_is_switched_off_without_its_other_operands)
{
    boot("ta");
    command("44 01 0080 0060 10 03");
    command("44 00");
    assert_int_equal(count_of(COLOUR_WHITE), 0);
    expect_no_warnings();
}

TEST(a_panel_with_no_picture_restores_black)
{
    boot("ta");
    command("E0 55AA5AA5 00 07 00 EF");
    command_with_text("54 0000 0000", "88");
    command_with_text("54 0000 0000", " 1");
    expect_texts("0 0  1");
    assert_true(bounds_of(COLOUR_WHITE).left >= 8);
}

TEST(example_of_the_size_of_ascii_among_chinese)
{
    boot("ta");
    command("98 0000 0000 23 C1 07 FFFF F800 20 A1A1");
    expect_bounds(RED, 0, 0, 32 + 64 - 1, 63);
}

static void download(int library, size_t size, size_t offset, uint8_t value)
{
    Buffer content = {0};
    buffer_pad(&content, size, 0);
    content.data[offset] = value;
    command("F2 F2F2 5AA5 %02X", library);
    dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, content.data, content.size);
    wait_ms(500);
    buffer_free(&content);
}

// At 128 bytes a glyph, U+2000 is the first of the second megabyte. The vendor's tool sends each megabyte apart.
TEST(example_of_a_font_that_spans_libraries)
{
    add_font("32.dzk", 0x100080, 0x100000, 0x40);
    boot("ta");
    command("98 0000 0000 20 85 0C F800 0000 2000");
    expect_bounds(RED, 1, 0, 1, 0);
    download(0x28, 0x100000, 0, 0);
    download(0x29, 0x80, 0, 0x20);
    command("98 0000 0000 28 85 0C 07E0 0000 2000");
    expect_bounds(GREEN, 2, 0, 2, 0);
}
