#include "assets/fonts/bitmap_font.h"

#include <stdlib.h>

static size_t row_bytes(Size cell)
{
    return ((size_t)cell.width + 7) / 8;
}

size_t bitmap_glyph_bytes(Size cell)
{
    return row_bytes(cell) * (size_t)cell.height;
}

size_t ascii_set_offset(int width)
{
    size_t offset = 0;
    for (int w = ASCII_SET_MIN_WIDTH; w < width; w++)
        offset += ASCII_SET_GLYPHS * bitmap_glyph_bytes((Size){w, 2 * w});
    return offset;
}

Glyph *bitmap_font_glyph(const Source *font, size_t base, Size cell, size_t index)
{
    Buffer packed = {0};
    size_t size = bitmap_glyph_bytes(cell);
    bool present = source_append(font, base + index * size, size, &packed);
    Glyph *glyph = present ? glyph_unpack(packed.data, cell, 1, 8 * row_bytes(cell)) : NULL;
    buffer_free(&packed);
    return glyph;
}

Glyph *bitmap_font_glyph_by_columns(const Source *font, size_t base, Size cell, size_t index)
{
    Glyph *stored = bitmap_font_glyph(font, base, (Size){cell.height, cell.width}, index);
    Glyph *glyph = stored ? glyph_create(cell) : NULL;
    if (glyph) {
        for (int i = 0; i < cell.width * cell.height; i++)
            glyph->coverage[i] = stored->coverage[i % cell.width * cell.height + i / cell.width];
        glyph_find_ink(glyph);
    }
    free(stored);
    return glyph;
}
