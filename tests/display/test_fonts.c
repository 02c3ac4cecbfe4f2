// The built-in fonts, and font files read on their own.
#include <stdlib.h>
#include <string.h>

#include "assets/fonts/bitmap_font.h"
#include "assets/fonts/stand_in.h"
#include "tests/support/unit.h"

static void expect_all_inked_and_different(uint32_t first, size_t count, Size cell)
{
    Glyph *glyphs[128];
    for (size_t i = 0; i < count; i++) {
        glyphs[i] = stand_in_glyph(first + (uint32_t)i, cell);
        assert_non_null(glyphs[i]);
        assert_true(glyphs[i]->width == cell.width && glyphs[i]->height == cell.height);
        assert_true(glyphs[i]->ink_left < glyphs[i]->ink_right);
        for (size_t k = 0; k < i; k++)
            if (memcmp(glyphs[i]->coverage, glyphs[k]->coverage, (size_t)cell.width * (size_t)cell.height) == 0)
                fail_at(HERE, "U+%04zX and U+%04zX look the same at %dx%d", first + i, first + k, cell.width,
                        cell.height);
    }
    for (size_t i = 0; i < count; i++)
        free(glyphs[i]);
}

TEST(ascii_is_distinct_at_every_size)
{
    for (int width = ASCII_SET_MIN_WIDTH; width <= ASCII_SET_MAX_WIDTH; width++)
        expect_all_inked_and_different(width <= 20 ? '!' : '0', width <= 20 ? 94 : 10, (Size){width, 2 * width});
}

TEST(chinese_is_distinct_at_every_size)
{
    for (int side = 12; side <= 64; side++)
        expect_all_inked_and_different(0x4E00, 20, (Size){side, side});
}

TEST(shrinking_keeps_strokes_apart)
{
    Glyph *three = stand_in_glyph(0x4E09, (Size){12, 12});
    int strokes = 0;
    for (int y = 0; y < 12; y++)
        strokes += three->coverage[12 * y + 6] != 0;
    assert_int_equal(strokes, 3);
    free(three);
}

TEST(any_cell_gives_a_glyph_of_that_size)
{
    static const uint32_t characters[] = {'A', 0x0416, 0x2591, 0x4E2D, 0xD55C};
    static const int sides[] = {0, 1, 2, 3, 7, 19, 33, 90};
    for (size_t i = 0; i < COUNT_OF(characters) * COUNT_OF(sides) * COUNT_OF(sides); i++) {
        Size cell = {sides[i % COUNT_OF(sides)], sides[i / COUNT_OF(sides) % COUNT_OF(sides)]};
        Glyph *glyph = stand_in_glyph(characters[i / COUNT_OF(sides) / COUNT_OF(sides)], cell);
        assert_true(glyph && glyph->width == cell.width && glyph->height == cell.height);
        free(glyph);
    }
}

TEST(the_sizes_of_an_ascii_set_lie_end_to_end)
{
    assert_int_equal(ascii_set_offset(5), 128 * 8);
    assert_int_equal(ascii_set_offset(16), 50688);
    assert_int_equal(ascii_set_offset(ASCII_SET_MAX_WIDTH + 1), ASCII_SET_BYTES);
}

TEST(a_glyph_may_be_stored_by_rows_or_by_columns)
{
    Source font = source_from_memory("\xC0\x20\x80", 3);
    Glyph *by_rows = bitmap_font_glyph(&font, 0, (Size){2, 3}, 0);
    Glyph *by_columns = bitmap_font_glyph_by_columns(&font, 0, (Size){2, 3}, 0);
    expect_hex(by_rows->coverage, 6, "FFFF 0000 FF00");
    expect_hex(by_columns->coverage, 6, "FF00 FF00 00FF");
    assert_null(bitmap_font_glyph(&font, 0, (Size){2, 3}, 1));
    free(by_rows);
    free(by_columns);
}
