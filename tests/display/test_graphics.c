// The graphics control 0x21, and the two controls that only DGUS I has.
#include "tests/display/fixture.h"

// Its area is from 10,10 to 199,199.
static void add_graphics(void)
{
    add_display(&bench.controls, 0, "5A21 5000 0008 1000 000A 000A 00C7 00C7");
}

static void draw(const char *list)
{
    if (!bench.panel) {
        add_graphics();
        boot_t5l();
    }
    set_vp(0x1000, "%s", list);
}

TEST(a_list_ends_at_its_count_or_its_mark_and_skips_packets)
{
    draw("0001 0003  0014 0014 F800  FE15 0014 F800  0016 0014 F800  0017 0014 F800");
    expect_bounds(RED, 20, 20, 22, 20);
    assert_int_equal(count_of(RED), 2);
    set_vp(0x1005, "FF00");
    assert_int_equal(count_of(RED), 1);
    draw("0000");
    assert_int_equal(count_of(RED), 0);
    expect_no_warnings();
}

TEST(a_polyline_counts_its_segments)
{
    draw("0002 0002 F800  0014 0014  001E 0014  0028 001E  0050 0050");
    expect_bounds(RED, 20, 20, 40, 30);
    expect_pixel(35, 25, RED);
    assert_int_equal(count_of(RED), 21);
}

TEST(rectangles_include_both_corners)
{
    draw("0003 0001 0014 0014 001D 0018 F800");
    assert_int_equal(count_of(RED), 10 * 5 - 8 * 3);
    draw("0004 0001 001D 0018 0014 0014 F800");
    expect_bounds(RED, 20, 20, 29, 24);
    assert_int_equal(count_of(RED), 10 * 5);
}

TEST(shapes_stay_inside_the_area)
{
    draw("0004 0001 0000 0000 0FFF 0FFF F800");
    expect_bounds(RED, 10, 10, 199, 199);
}

TEST(a_circle_has_its_radius)
{
    draw("0005 0001 0064 0064 0032 F800 FF00");
    expect_bounds(RED, 50, 50, 150, 150);
    expect_pixel(130, 140, RED);
    expect_pixel(100, 100, page_colour(0));
}

TEST(lines_take_the_pen_and_the_dashes)
{
    draw("000A 0001 F800 0014 0014 0027 0014");
    assert_int_equal(count_of(RED), 20);
    set_vp(0x5005, "5A04 0201 0300");
    assert_int_equal(count_of(RED), 10);
    expect_pixel(26, 20, RED);
    set_vp(0x5005, "0004 0201 0302");
    expect_bounds(RED, 20, 20, 41, 22);
}

TEST(vertical_lines_are_clipped_only_on_dgus2)
{
    draw("0009 0001 F800 0014 0000 0020");
    expect_bounds(RED, 20, 10, 20, 32);
    boot_first_generation("dgus1");
    draw("0009 0001 F800 0014 0000 0020");
    expect_bounds(RED, 20, 0, 20, 32);
}

TEST(an_arc_runs_clockwise_from_twelve)
{
    draw("000B 0001 F800 0064 0064 0032 0000 00B4");
    expect_bounds(RED, 100, 50, 150, 100);
    draw("000B 0001 F800 0064 0064 0032 021C 00B4");
    expect_bounds(RED, 50, 50, 150, 100);
}

TEST(parts_of_pictures_and_icons_are_pasted_anywhere)
{
    add_quartered_icon("40.icl");
    draw("0006 0002 0003 0005 0005 000E 0009 0100 0000  0063 0000 0000 0009 0009 0000 0000");
    expect_bounds(page_colour(3), 256, 0, 265, 4);
    draw("2807 0001 0100 0000 0000");
    expect_bounds(WHITE, 264, 8, 271, 15);
}

static void add_frame_and_flood(void)
{
    add_display(&bench.controls, 0, "5A21 FFFF 0008 2000 0000 0000 00FF 00FF");
    add_graphics();
}

static void flood_a_frame(void)
{
    set_vp(0x2000, "0003 0001 0014 0014 001D 001D 07E0");
    draw("0008 0001 0019 0019 F800");
}

TEST(a_flood_fills_up_to_another_colour)
{
    add_frame_and_flood();
    boot_t5l();
    flood_a_frame();
    expect_bounds(RED, 21, 21, 28, 28);
    set_vp(0x2004, "0030");
    expect_bounds(RED, 21, 21, 47, 28);
}

TEST(t5_and_mini_have_no_flood)
{
    add_frame_and_flood();
    boot_t5();
    flood_a_frame();
    assert_int_equal(count_of(RED), 0);
    expect_diagnostic("unknown-command", "0x0008");
    bench_clear(NULL);
    add_display(&bench.controls, 0, "5A21 FFFF 0008 0100 0000 0000 00FF 00FF");
    boot_first_generation("mini");
    set_vp(0x0100, "0008 0001 0019 0019 F800");
    assert_int_equal(count_of(RED), 0);
    expect_diagnostic("unknown-command", "0x0008");
}

TEST(characters_are_drawn_and_remembered)
{
    add_block_font("20.bin", 'A');
    draw("000C 0002 F800 0014 001E 1400 0808 0041  07E0 0040 001E 1702 1010 D6D0");
    expect_bounds(RED, 22, 30, 24, 37);
    expect_texts("20 30 A|64 30 中");
}

TEST(exclusive_or_inverts_and_undoes_itself)
{
    draw("000D 0002 0000 0000 0009 0009 FFFF  0005 0000 0009 0009 FFFF");
    expect_bounds(WHITE, 0, 0, 4, 9);
}

TEST(bitmaps_carry_their_pixels)
{
    draw("000E 0003  FE00 0000 0001 0001 0000 0000 FFFF  0014 0014 0011 0002 F800 001F 8000 0000 0000 8000"
         "0040 0040 0002 0001 07E0 07E0 4000");
    expect_bounds(RED, 20, 20, 36, 21);
    assert_int_equal(count_of(BLUE), 2 * 17 - 2);
    expect_bounds(GREEN, 65, 64, 65, 64);
    draw("000F 0002  0014 0014 0002 0001 F800 07E0  0020 0020 0001 0001 001F");
    expect_pixel(20, 20, RED);
    expect_pixel(21, 20, GREEN);
    expect_pixel(32, 32, BLUE);
}

TEST(an_area_is_pasted_at_double_size)
{
    add_frame_and_flood();
    boot_t5l();
    set_vp(0x2000, "0001 0001 0015 0016 F800");
    draw("0010 0001 0064 0064 0014 0014 001D 001D");
    expect_bounds(RED, 21, 22, 103, 105);
    assert_int_equal(count_of(RED), 1 + 4);
    set_vp(0x2002, "0014 0014");
    expect_bounds(RED, 20, 20, 101, 101);
}

TEST(undocumented_commands_say_so_once)
{
    draw("0011 0001");
    wait_ms(100);
    draw("0011 0002");
    wait_ms(100);
    assert_int_equal(diagnostic_count("not-emulated"), 1);
}

TEST(an_endless_list_of_fills_is_cut_short)
{
    draw("0004 FFFF");
    for (uint32_t i = 0; i < 2000; i++)
        set_vp(0x1002 + 5 * i, "0000 0000 0FFF 0FFF %s", i < 1999 ? "F800" : "07E0");
    expect_bounds(RED, 10, 10, 199, 199);
    expect_diagnostic("not-emulated", "million pixels");
}

// Three columns and three rows in letters of 8x16. A cell of two words is 38x22 with its lines.
static void boot_table(const char *words_and_flags)
{
    add_display(&bench.controls, 0, "5A22 5000 000D 1000 0303 0000 %s 000A 0014 00C7 00C7 07E0 F800 0000 1010",
                words_and_flags);
    boot_first_generation("dgus1");
}

TEST(a_table_scrolls_past_its_pinned_headings)
{
    boot_table("0282");
    for (uint32_t i = 0; i < 9; i++)
        set_vp(0x1000 + 2 * i, "%02X%02X FFFF", 'a' + i % 3, '0' + i / 3);
    expect_bounds(GREEN, 10, 20, 10 + 3 * 37, 20 + 3 * 21);
    expect_text("c2");
    set_vp(0x5002, "0202");
    expect_texts("13 23 c2");
    set_vp(0x500C, "0101");
    expect_texts("13 23 a0|50 23 c0|13 44 a2|50 44 c2");
}

TEST(a_table_may_give_each_column_its_width_and_have_no_grid)
{
    boot_table("00A2");
    set_vp(0x1000, "0103 0100  4142 4344 FFFF 0000 4546  4748");
    expect_texts("13 23 AB|34 23 CD|87 23 EF|13 44 GH");
    assert_int_equal(count_of(GREEN), 0);
}

TEST(typed_cells_hold_numbers_times_and_text)
{
    boot_table("05C2");
    set_vp(0x5001, "0103");
    set_vp(0x1000, "0022 001F FB2E 0000 0000  1003 F800 1234 5600 0000  FF00 F800 4869 FFFF");
    expect_texts("13 23 -12.34|13 44 12:34:56|13 65 Hi");
    assert_true(count_of(BLUE) > 0);
}

TEST(rings_are_shaded_by_how_many_overlap)
{
    add_display(&bench.controls, 0, "5A23 FFFF 0001 1000");
    boot_first_generation("dgus1");
    set_vp(0x1000, "0001 0004 07E0 001F F800 FFFF 1234 0000 0000 00FF 00C7"
                   "0064 0064 0032 000A  FF00 0000 0000 0000  008C 0064 0032 0000  0078 008C 001E 0000");
    expect_pixel(60, 100, GREEN);
    expect_pixel(100, 100, GREEN);
    expect_pixel(120, 90, BLUE);
    expect_pixel(120, 120, RED);
    expect_pixel(50, 100, WHITE);
    expect_pixel(20, 20, page_colour(0));
}
