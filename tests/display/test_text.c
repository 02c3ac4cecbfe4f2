// The text controls 0x11, 0x14 and 0x16, with every encoding and kind of font.
#include <stdlib.h>
#include <string.h>

#include "tests/display/fixture.h"
#include "tools/cards/font_writers.h"

// A box from 10,20 to 89,59. `style` is the two fonts, the size, the flags and the gaps; its SP words start at 0x5009.
static void add_text(const char *style)
{
    add_display(&bench.controls, 0, "5A11 5000 000D 1000 000A 0014 F800 000A 0014 0059 003B 0040 %s", style);
}

TEST(text_ends_at_a_terminator_or_at_its_length)
{
    add_text("0000 1010 0200");
    boot_t5l();
    set_vp(0x1000, "4142 43FF FF44");
    expect_texts("10 20 ABC");
    set_vp(0x1000, "4142 0000 4344");
    expect_texts("10 20 AB");
    set_vp(0x5008, "0001");
    expect_texts("10 20 A");
    set_vp(0x5008, "0000");
    expect_texts("");
}

TEST(text_wraps_by_character_and_stops_at_the_bottom)
{
    add_block_font("20.bin", 'A');
    add_text("0014 0808 0002 0C00");
    boot_t5l();
    set_text(0x1000, "AAAAAAAAA");
    expect_bounds(RED, 12, 20, 10 + 7 * 10 + 4, 47);
    assert_int_equal(count_of(RED), 9 * 24);
    set_text(0x1000, "A\r\nAA\r\nA");
    expect_texts("10 20 A\nAA");
    expect_bounds(RED, 12, 20, 24, 47);
}

TEST(one_line_is_aligned_in_its_box)
{
    add_text("0000 0810 2200");
    boot_t5l();
    set_text(0x1000, "AB");
    expect_texts("74 20 AB");
    set_vp(0x500B, "5200");
    expect_texts("42 32 AB");
}

TEST(font_0_is_sized_by_the_height_alone)
{
    // The glyphs of 8x16 start at byte 5632.
    Buffer font = {0};
    buffer_pad(&font, 5632 + 'A' * 16, 0);
    buffer_pad(&font, font.size + 16, 0xFF);
    builder_add(&bench.card, "0_DWIN_ASC.HZK", &font);
    add_text("0000 1010 0200");
    boot_t5l();
    set_text(0x1000, "AA");
    expect_bounds(RED, 10, 20, 25, 35);
    set_vp(0x500A, "0811");
    assert_int_equal(count_of(RED), 2 * 8 * 16);
}

TEST(the_flag_adjusts_the_spacing_when_set_on_dgus2_and_when_clear_on_dgus1)
{
    add_block_font("30.bin", 'A');
    add_text("001E 0808 8000");
    boot_t5l();
    set_text(0x1000, "A A");
    expect_bounds(RED, 10, 20, 10 + 4 + 4 + 2, 27);
    set_vp(0x500B, "0000");
    expect_bounds(RED, 12, 20, 10 + 16 + 4, 27);
    boot_first_generation("dgus1");
    set_text(0x1000, "A A");
    expect_bounds(RED, 12, 20, 10 + 16 + 4, 27);
    set_vp(0x500B, "0000");
    expect_bounds(RED, 10, 20, 10 + 4 + 4 + 2, 27);
}

TEST(each_encoding_finds_its_glyph_and_its_character)
{
    static const struct {
        const char *bytes, *expected;
        size_t index;
    } cases[] = {
        {"E9FF", "10 20 é", 0xE9},
        {"D6D0", "10 20 中", (0xD6 - 0xA1) * 94 + 0xD0 - 0xA1},
        {"9F80", "10 20 焵", (0x9F - 0x81) * 190 + 0x80 - 0x41},
        {"A4A4", "10 20 中", (0xA4 - 0xA1) * 157 + 0xA4 - 0x62},
        {"9286", "10 20 中", (0x92 - 0x81) * 188 + 0x86 - 0x41},
        {"0400", "10 20 Ѐ", 0x400},
    };
    add_text("0014 0808");
    for (size_t encoding = 0; encoding < COUNT_OF(cases); encoding++) {
        add_block_font("20.dzk", cases[encoding].index);
        boot_t5l();
        set_vp(0x500B, "%02zX00", encoding);
        set_vp(0x1000, "%s FFFF", cases[encoding].bytes);
        expect_texts(cases[encoding].expected);
        expect_bounds(RED, 12, 20, 14, 27);
    }
}

TEST(a_built_in_font_stands_in_for_a_missing_one)
{
    add_text("0017 1818 0200");
    boot_t5l();
    assert_true(dwinemu_write_text(bench.panel, 0x1000, "a温度"));
    expect_vp(0x1000, "61CE C2B6 C8FF");
    expect_texts("10 20 a温度");
    assert_in_range(bounds_of(RED).right, 10 + 12 + 44, 10 + 12 + 48);
    expect_diagnostic("font-missing", "library 23");
    expect_no_warnings();
}

// A glyph of full coverage, but for a first pixel of 1/3.
static NumberedGlyph solid_glyph(uint16_t code, int width, int height)
{
    Glyph *glyph = glyph_create((Size){width, height});
    memset(glyph->coverage, 255, (size_t)width * (size_t)height);
    glyph->coverage[0] = 85;
    glyph_find_ink(glyph);
    return (NumberedGlyph){code, glyph};
}

TEST(a_grey_font_0_serves_the_nearest_size_and_blends)
{
    NumberedGlyph glyphs[] = {solid_glyph('A', 5, 16), solid_glyph('A', 9, 24)};
    Buffer file = {0};
    write_grey_font_set(&file, (GreyGlyphs[]){{{8, 16}, glyphs, 1}, {{12, 24}, glyphs + 1, 1}}, 2);
    builder_add(&bench.card, "0_grey.bin", &file);
    free(glyphs[0].glyph);
    free(glyphs[1].glyph);
    add_text("0000 1010 8200");
    boot_t5l();
    set_text(0x1000, "AA");
    expect_bounds(RED, 10, 20, 19, 35);
    expect_pixel_near(10, 20, 0x550000, 1);
    set_vp(0x500A, "1616");
    expect_bounds(RED, 10, 20, 27, 43);
    set_vp(0x500A, "1010 0200");
    expect_bounds(RED, 11, 20, 23, 35);
}

static void boot_grey_text(uint16_t code, unsigned depth)
{
    NumberedGlyph glyphs[] = {solid_glyph(code, 6, 16), {' ', glyph_create((Size){3, 16})}};
    Buffer file = {0};
    write_grey_font(&file, &(GreyGlyphs){{9, 16}, glyphs, 2}, depth);
    builder_add(&bench.card, "20_grey.bin", &file);
    free(glyphs[0].glyph);
    free(glyphs[1].glyph);
    add_display(&bench.controls, 0, "5A16 5000 000D 1000 000A 0014 F800 0000 000A 0014 0059 003B 0020 0014 9001 0000");
    boot_t5l();
}

TEST(grey_text_is_scaled_spaced_and_aligned)
{
    boot_grey_text('A', 4);
    set_text(0x1000, "A A");
    expect_bounds(RED, 10, 20, 10 + 7 + 4 + 5, 35);
    set_vp(0x500B, "A000 0001");
    expect_bounds(RED, 90 - 30, 20, 89, 51);
    set_vp(0x500B, "8800 0000");
    set_text(0x1000, "AA");
    expect_bounds(RED, 10, 20, 15, 27);
}

TEST(a_unicode_grey_font_decides_the_encoding)
{
    boot_grey_text(0x4E2D, 8);
    assert_true(dwinemu_write_text(bench.panel, 0x1000, "中 中"));
    expect_vp(0x1000, "4E2D 0020 4E2D FFFF");
    expect_texts("10 20 中 中");
    expect_bounds(RED, 10, 20, 26, 35);
    expect_pixel_near(10, 20, 0x550000, 1);
}

// The box is from 100,20 to 139,35.
static void boot_roll_text(const char *motion)
{
    add_block_font("20.bin", 'A');
    add_display(&bench.controls, 0, "5A14 5000 000C 1000 %s F800 0064 0014 008B 0023 0014 0808 0000 0000", motion);
    boot_t5l();
}

TEST(roll_text_that_fits_stands_still)
{
    boot_roll_text("0002 0200");
    set_text(0x1003, "AA");
    wait_ms(1000);
    expect_texts("112 20 AA");
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

TEST(longer_roll_text_enters_from_the_right_and_comes_round_again)
{
    boot_roll_text("0008 0000");
    set_text(0x1003, "AAAAAA");
    expect_bounds(RED, 134, 20, 136, 27);
    expect_text("AAAAAA");
    wait_ms(20);
    save_and_reload();
    expect_bounds(RED, 126, 20, 136, 27);
    wait_ms(8 * 20);
    expect_bounds(RED, 102, 20, 104, 27);
    wait_ms(2 * 20);
    expect_bounds(RED, 134, 20, 136, 27);
    set_vp(0x5002, "0001");
    wait_ms(200);
    expect_bounds(RED, 134, 20, 136, 27);
    set_vp(0x5002, "0002");
    assert_int_equal(count_of(RED), 0);
}

TEST(roll_text_may_go_upwards_and_be_made_to_move)
{
    boot_roll_text("0203 0004");
    set_text(0x1003, "A");
    expect_bounds(RED, 102, 33, 104, 35);
}

TEST(the_longest_text_in_the_largest_glyphs_is_cut_short)
{
    add_display(&bench.controls, 0, "5A11 FFFF 000D 1000 0000 0000 F800 0000 0000 FFFF FFFF FFFF 0014 FFFF 0500");
    boot_t5l();
    for (uint16_t i = 0; i < 0x5000; i++)
        assert_true(dwinemu_write(bench.panel, 0x1000U + i, &(uint16_t){0x4E00 + i}, 1));
    expect_texts("0 0 一丁");
    expect_diagnostic("not-emulated", "a text in letters of 255x255");
}
