// The controls that write figures: numbers, hex, clocks and the two pickers.
#include "tests/display/fixture.h"

static void boot_with(const char *record)
{
    add_display(&bench.controls, 0, "%s", record);
    boot_t5l();
}

TEST(every_type_of_number_is_read_and_laid_out)
{
    static const struct {
        int type, digits, decimals;
        const char *ram, *expected;
    } cases[] = {
        {0, 5, 0, "8000", "0 0 -32768"},
        {0, 2, 2, "04D2", "0 0 12.34"},
        {0, 2, 2, "0005", "0 0 0.05"},
        {0, 2, 2, "FFFB", "0 0 -0.05"},
        {0, 0, 2, "0005", "0 0 .05"},
        {0, 2, 0, "04D2", "0 0 34"},
        {0, 3, 0, "0000", "0 0 0"},
        {1, 10, 0, "8000 0000", "0 0 -2147483648"},
        {2, 3, 0, "FF01", "0 0 255"},
        {3, 3, 0, "01FE", "0 0 254"},
        {4, 19, 0, "8000 0000 0000 0000", "0 0 -9223372036854775808"},
        {5, 5, 0, "FFFF", "0 0 65535"},
        {6, 8, 2, "FFFF FFFF", "0 0 42949672.95"},
        {7, 2, 3, "4049 0FDB", "0 0 3.142"},
        {7, 2, 1, "BC23 D70A", "0 0 0.0"}, // -0.01
        {7, 2, 1, "7FC0 0000", ""},
        {7, 2, 1, "FF80 0000", ""},
        {8, 3, 4, "C05E DD2F 1A9F BE77", "0 0 -123.4560"},
        {9, 3, 0, "0001", ""},
    };
    boot_with("5A10 5000 000D 1001 0000 0000 FFFF 0008");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_vp(0x5005, "00%02X %02X%02X", cases[i].digits, cases[i].decimals, cases[i].type);
        set_vp(0x1001, "%s", cases[i].ram);
        expect_texts(cases[i].expected);
    }
}

TEST(a_number_and_its_unit_are_aligned_in_a_fixed_field)
{
    boot_with("5A10 5000 000D 1000 0010 0020 FFFF 000A 0004 0100 026D 6D58");
    set_vp(0x1000, "000F");
    expect_texts("16 32 1.5mm");
    set_vp(0x5005, "0104");
    expect_texts("46 32 1.5mm");
    set_vp(0x5005, "0204");
    expect_texts("31 32 1.5mm");
    set_vp(0x5005, "4104");
    expect_texts("16 32 0001.5mm");
    set_vp(0x1000, "FFF1");
    expect_texts("16 32 -0001.5mm");
}

TEST(the_host_recolours_moves_and_hides_a_control_through_its_sp)
{
    boot_with("5A10 5000 000D 1000 0010 0020 FFFF 0008 0003");
    int ink = count_of(WHITE);
    assert_true(ink > 0);
    host_sends("5A A5 05 82 5003 F800");
    assert_int_equal(count_of(RED), ink);
    set_vp(0x5001, "0064 0064");
    expect_texts("100 100 0");
    set_vp(0x5000, "FF00");
    expect_texts("");
    assert_int_equal(count_of(RED), 0);
}

TEST(a_degree_sign_hides_itself_and_the_next_letter_on_dgus1)
{
    add_display(&bench.controls, 0, "5A10 FFFF 000D 0001 0000 0000 FFFF 000C 0003 0000 03B0 4321");
    boot_first_generation("dgus1");
    expect_texts("0 0 0  !");
}

TEST(hex_puts_a_separator_after_each_byte)
{
    boot_with("5A13 5000 000D 1000 000A 0014 FFFF 0400 083A 000D 21");
    set_vp(0x1000, "12AB 3B05");
    expect_texts("10 20 12:AB3B\n05!");
    assert_in_range(bounds_of(WHITE).bottom, 20 + 16 + 8, 20 + 32);
    set_vp(0x5004, "8300");
    expect_texts("10 20 18:7159");
}

TEST(a_digital_clock_follows_its_format_and_ticks)
{
    add_setting("rtc=2024-02-29T23:59:58");
    boot_with("5A12 FFFF 000D 0000 0000 0000 FFFF 0008 592D 4D2D 4420 483A 513A 5320 57");
    expect_texts("0 0 2024-02-29 23:59:58 THU");
    wait_ms(1000);
    save_and_reload();
    wait_ms(1020);
    expect_texts("0 0 2024-03-01 00:00:00 FRI");
}

TEST(the_first_generation_has_the_same_clock)
{
    add_setting("rtc=2024-02-29T23:59:58");
    add_display(&bench.controls, 0, "5A12 FFFF 000D 0000 0000 0000 FFFF 0008 592D 4D2D 4420 483A 513A 5320 57");
    boot_first_generation("dgus1");
    wait_ms(2200);
    expect_texts("0 0 2024-03-01 00:00:00 FRI");
}

TEST(the_hands_of_a_dial_point_to_the_time)
{
    // Each icon has a mark 32 to 39 pixels above its pivot.
    NumberedImage hands[3];
    for (int i = 0; i < 3; i++) {
        hands[i] = (NumberedImage){i, flat_image(8, 48, COLOUR_BLACK)};
        paint_part(hands[i].surface, (Rect){0, 8, 8, 16}, icon_colour(i));
    }
    add_images("40.icl", hands, 3);
    add_setting("rtc=2026-01-01T21:00:30");
    boot_with("5A12 FFFF 000D 0001 0064 0064 0000 0000 002F 0001 0000 002F 0002 0000 002F 2800");
    expect_bounds(icon_colour(0), 61, 93, 68, 100);
    expect_bounds(icon_colour(1), 100, 61, 107, 68);
    expect_bounds(icon_colour(2), 93, 132, 100, 139);
}

TEST(a_data_window_shows_the_neighbours_that_are_in_range)
{
    boot_with("5A15 FFFF 000C 1000 FFF6 0014 0201 0502 0064 0064 0005 0810 FFFF 1020 F800");
    set_vp(0x1000, "000F");
    expect_texts("84 52 +0.5|84 68 +1.0|68 84 +1.5|84 116 +2.0");
    assert_true(rect_encloses((Rect){68, 84, 132, 116}, bounds_of(RED)));
    set_vp(0x1001, "FF09");
    expect_texts("68 84 -1.0|84 116 -0.5|88 132 0.0");
    expect_vp(0x1000, "FFF6 0000");
}

TEST(a_data_window_may_wrap)
{
    boot_with("5A15 FFFF 000C 1000 0000 003B 0200 0305 0064 0064 0001 0810 FFFF 0810 F800");
    expect_texts("92 76 59|92 92 00|92 108 01");
    set_vp(0x1001, "003E");
    expect_texts("92 76 01|92 92 02|92 108 03");
}

TEST(a_roll_character_turns_its_byte_and_says_that_its_font_is_a_stand_in)
{
    boot_with("5A17 FFFF 000D 1000 1120 0002 0000 0063 8100 0000 0064 0064 0400 0000 0020");
    set_vp(0x1000, "0477 0002");
    expect_texts("100 56 06|100 84 08|100 120 10");
    expect_vp(0x1000, "0877 0000");
    expect_diagnostic("not-emulated", "roll character");
}

TEST(a_roll_character_may_pick_from_strings)
{
    boot_with("5A17 FFFF 000D 1000 F104 2000 0000 0001 0100 0000 0064 0064 0000 0000 0020");
    set_vp(0x2000, "4F6E FFFF 4F66 6600");
    expect_texts("100 84 On|100 116 Off");
}
