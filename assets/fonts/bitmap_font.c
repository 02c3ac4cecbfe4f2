#include "assets/fonts/bitmap_font.h"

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
