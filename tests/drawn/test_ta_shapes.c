// Shapes on a TA panel, drawn directly or from the temporary buffer. Tests named "example" send the frames that DWIN's
// manuals print.
#include "tests/drawn/host.h"

TEST(the_palette_starts_white_on_blue)
{
    boot("ta");
    command("52");
    assert_int_equal(count_of(BLUE), 800 * 480);
    command("5B 0000 0000 0001 0001");
    assert_int_equal(count_of(COLOUR_WHITE), 4);
    command("40 F800 07E0");
    command("5B 0010 0010 0011 0011 0020 0020 0020 0020");
    command("5A 0030 0030 0032 0031");
    assert_int_equal(count_of(RED), 5);
    expect_bounds(GREEN, 48, 48, 50, 49);
}

TEST(example_of_picking_a_colour)
{
    boot("ta");
    command("74 0010 0100 0100 F800 0101 07E0");
    command("42 0010 0100");
    command("43 0010 0101");
    command("52");
    command("51 0000 0000");
    assert_int_equal(count_of(RED), 800 * 480 - 1);
    expect_pixel(0, 0, GREEN);
}

TEST(example_of_points)
{
    boot("ta");
    command("51 0000 0000 0003 0006 0005 0020");
    assert_int_equal(count_of(COLOUR_WHITE), 3);
    expect_pixel(3, 6, COLOUR_WHITE);
    expect_pixel(5, 32, COLOUR_WHITE);
    command("50 0003 0006");
    expect_bounds(BLUE, 3, 6, 3, 6);
}

TEST(example_of_lines)
{
    boot("ta");
    command("56 0028 0032 0078 0070 00B1 003A");
    expect_bounds(COLOUR_WHITE, 40, 50, 177, 112);
    assert_int_equal(count_of(COLOUR_WHITE), 177 - 40 + 1);
    command("5D 0028 0032 0078 0070 00B1 003A");
    assert_int_equal(count_of(BLUE), 177 - 40 + 1);
}

TEST(a_curve_column_is_cleared_and_plotted)
{
    boot("ta");
    command("74 0005 0010 0020 07E0 0012 F800 0030 F800");
    expect_bounds(GREEN, 5, 16, 5, 32);
    expect_bounds(RED, 5, 18, 5, 48);
    command("74 0005 0010 0020 07E0");
    assert_int_equal(count_of(GREEN), 17);
}

TEST(a_spectrum_has_heights_of_one_byte_or_two)
{
    boot("ta");
    command("75 000A 0064 14 05 0A");
    expect_bounds(COLOUR_WHITE, 10, 90, 11, 100);
    expect_bounds(BLUE, 10, 80, 11, 94);
    command("40 F800 07E0");
    command("75 0020 0190 00 012C 0100");
    expect_bounds(RED, 32, 400 - 256, 32, 400);
    expect_bounds(GREEN, 32, 100, 32, 400 - 257);
}

TEST(a_graph_has_a_step_of_one_byte_or_two)
{
    boot("ta");
    command("76 000A 05 0010 0014 0012");
    expect_bounds(COLOUR_WHITE, 10, 16, 20, 20);
    command("40 F800 0000");
    command("76 000A 0105 0030 0030");
    expect_bounds(RED, 10, 48, 10 + 261, 48);
}

TEST(offsets_are_sign_and_magnitude)
{
    boot("ta");
    command("78 0020 0020 0A 00 00 83 8F 00");
    expect_bounds(COLOUR_WHITE, 27, 29, 42, 32);
    assert_int_equal(count_of(COLOUR_WHITE), 1 + 10 + 3 + 15);
}

TEST(examples_of_a_circle_and_its_filling)
{
    boot("ta");
    command("57 01 0060 0060 40");
    expect_bounds(COLOUR_WHITE, 32, 32, 160, 160);
    expect_pixel(96, 96, COLOUR_BLACK);
    command("64 0064 0064 F800");
    expect_pixel(33, 96, RED);
    expect_pixel(96, 34, RED);
    expect_pixel(34, 34, COLOUR_BLACK);
    command("57 02 0060 0060 08 00 0060 0060 10");
    expect_pixel(96, 96, CYAN);
    expect_pixel(96 + 12, 96, RED);
    expect_pixel(96 + 16, 96, CYAN);
    command("57 03 0060 0060 04");
    expect_pixel(96, 100, COLOUR_WHITE);
}

TEST(a_fill_misses_part_of_a_concave_shape)
{
    boot("ta");
    command("5B 0000 0000 0002 0009 0000 0008 0009 0009 0007 0000 0009 0009");
    command("64 0001 0001 F800");
    expect_pixel(9, 9, RED);
    expect_pixel(9, 7, COLOUR_WHITE);
    command("64 0001 0001 F800");
    command("64 0320 0000 F800");
    assert_int_equal(count_of(RED), 3 * 8 + 2 * 10);
}

TEST(example_of_an_arc)
{
    boot("ta");
    command("57 04 0060 0060 0040 0000 00B4");
    expect_bounds(COLOUR_WHITE, 96, 32, 160, 96);
}

TEST(outlines_are_drawn_and_erased)
{
    boot("ta");
    command("59 0010 0010 0019 0014");
    assert_int_equal(count_of(COLOUR_WHITE), 26);
    command("69 0010 0010 0019 0014");
    assert_int_equal(count_of(BLUE), 26);
}

TEST(examples_of_inverting_and_rotating_an_area)
{
    boot("ta");
    command("5C 0040 0040 0080 0080");
    expect_bounds(COLOUR_WHITE, 64, 64, 128, 128);
    command("74 0042 0040 0080 F800");
    command("60 0040 0040 0080 0080 08");
    expect_bounds(RED, 123, 64, 123, 128);
    command("61 0040 0040 0080 0080 07");
    expect_bounds(RED, 65, 64, 65, 128);
    command("63 0040 0040 0080 0080 0003");
    expect_bounds(BLUE, 64, 64, 66, 128);
    command("62 0040 0040 0080 0080 05");
    assert_int_equal(count_of(RED), 0);
    expect_bounds(BLUE, 124, 64, 128, 128);
    command("5C 0040 0040 0080 0080");
    expect_pixel(64, 64, COLOUR_BLACK);
}

TEST(a_bitmap_runs_on_from_row_to_row)
{
    boot("ta");
    command("73 07E0 F800 0010 0010 0012 0012 0011 0010 A1 FF");
    expect_pixel(17, 16, RED);
    expect_pixel(16, 17, RED);
    expect_pixel(18, 18, RED);
    assert_int_equal(count_of(RED), 3);
    assert_int_equal(count_of(GREEN), 5);
}

TEST(the_buffer_is_written_and_read)
{
    boot("ta");
    command("C0 9FFE 1234 5678 9ABC");
    expect_diagnostic("bad-operand", "0x9FFF");
    save_and_reload();
    command("C2 9FFD 0003");
    expect_frame("C2 0000 1234 5678");
    command("52");
    command("C2 9FFE 0001");
    expect_frame("C2 001F");
    expect_diagnostic("buffer-spoiled", "0x52");
}

TEST(points_and_lines_come_from_the_buffer)
{
    boot("ta");
    command("C0 0010 0001 0002 F800 0005 0006 F800  0010 0010 0020 0010 07E0");
    command("C1 01 0010 0002");
    command("C1 02 0016 0001");
    expect_bounds(RED, 1, 2, 5, 6);
    expect_bounds(GREEN, 16, 16, 32, 16);
}

TEST(graphs_are_scaled)
{
    boot("ta");
    command("C0 0000 0000 0063 000A 0063 0004");
    command("C1 03 0000 0010 0064 0003 02 05 20 F800");
    expect_bounds(RED, 16, 80, 26, 100);
    expect_pixel(26, 92, RED);
    command("C1 05 0000 0040 0064 0003 02 05 04 02 07E0");
    expect_bounds(GREEN, 64, 80, 74, 100);
    command("C1 05 0000 0080 0064 0003 02 05 04 00 001F");
    expect_diagnostic("bad-operand", "divisor");
    assert_int_equal(count_of(BLUE), 0);
}

TEST(a_graph_erases_the_old_one)
{
    boot("ta");
    command("C0 0000 0001 0001 0001 0009 0009 0009");
    command("C1 03 0000 0010 0064 0003 01 04 10 F800");
    command("C1 04 0003 0010 0064 0003 01 04 F800 0000 0000");
    expect_bounds(RED, 16, 91, 24, 91);
}

TEST(a_signed_graph_stays_in_its_window)
{
    boot("ta");
    command("C0 0000 0000 8010 0040");
    command("C1 06 0000 0010 0064 0003 01 0A 01 01 F800 0050 0080");
    expect_pixel(26, 116, RED);
    assert_int_equal(bounds_of(RED).top, 80);
    command("51 0000 0000");
    expect_pixel(0, 0, COLOUR_WHITE);
}

TEST(example_of_a_layer)
{
    boot("ta");
    command("C0 00FF FFFF FFFF");
    command("C1 07 00 0000 0040 0040");
    command("C2 00FF 0002");
    expect_frame("C2 0000 FFFF");
    command("C1 07 01 0000 0040 0040 0100 0100 F800 01 0001 0001 0002 0003 0040 0000");
    assert_int_equal(count_of(RED), 0);
    command("C1 07 01 0000 0040 0040 0100 0100 F800 11 003F 003F");
    expect_bounds(RED, 319, 319, 319, 319);
    command("C1 07 01 0000 0040 0040 0100 0100 001F 10 0001 0001");
    expect_bounds(BLUE, 257, 257, 257, 257);
    command("C1 07 02 0000 0040 0040 0000 0000 07E0");
    expect_bounds(GREEN, 2, 3, 63, 63);
    assert_int_equal(count_of(GREEN), 2);
}

TEST(examples_of_numbers)
{
    boot("ta");
    command("C0 0000 6305 000A 000A F800 001F 0001E23A");
    command("C1 08 0000 01");
    expect_texts("10 10     123.450");
    expect_bounds(BLUE, 10, 10, 10 + 11 * 16 - 1, 41);
    command("C0 0000 6305 000A 000A F800 001F FFFE1DC6  6005 000A 0040 F800 001F 00003039");
    command("C0 000E 31C0 0011 000B F800 07E0 00000003");
    command("C1 08 00 0007 02");
    expect_text("  12345");
    expect_text(" 000.3");
    assert_int_equal(count_of(GREEN), 0);
    command("C1 08 0000 01");
    expect_text("   -123.450");
}

TEST(example_of_buffered_commands)
{
    boot_ta();
    command("C0 0000 09 55 0000 0000 30 31 32 33");
    command("C0 0080 09 53 0064 0064 34 35 36 37");
    expect_texts("");
    command("C1 10 0000 02");
    expect_texts("0 0 0123|100 100 4567");
    command("C0 0000 03 70 00 00");
    command("C1 10 0000 01");
    expect_texts("");
    expect_no_warnings();
}

TEST(a_buffered_command_cannot_call_itself)
{
    boot("ta");
    command("C0 0000 05 C1 10 0000 01");
    command("C1 10 0000 01");
    expect_diagnostic("bad-operand", "cannot run others");
}

TEST(what_is_worked_out_or_buffered_is_reported_off_the_screen_too)
{
    boot("ta");
    command("76 031C 10 0010 0010 0010");
    expect_diagnostic("clipped", "0x76 (graph): (812,16)");
    command("78 0002 0002 85 00");
    expect_diagnostic("clipped", "(-3,2)");
    command("74 0005 0010 0020 07E0 0200 F800");
    expect_diagnostic("clipped", "(5,512)");
    command("C0 0000 6305 0400 000A F800 001F 0001E23A");
    command("C1 01 0000 0001");
    expect_diagnostic("clipped", "(25349,1024)");
    assert_int_equal(diagnostic_count("clipped"), 4);
    expect_no_warnings();
    command("C1 08 0000 01");
    expect_diagnostic("off-screen", "(1024,10)");
}
