#include "assets/fonts/glyph.h"

#include <stdlib.h>

Glyph *glyph_create(Size size)
{
    if (size.width < 0 || size.height < 0 || size.width > GLYPH_MAX_SIDE || size.height > GLYPH_MAX_SIDE)
        return NULL;
    Glyph *glyph = calloc(1, sizeof *glyph + (size_t)size.width * (size_t)size.height);
    if (glyph) {
        glyph->width = size.width;
        glyph->height = size.height;
    }
    return glyph;
}

void glyph_find_ink(Glyph *glyph)
{
    int left = glyph->width;
    int right = 0;
    for (int y = 0; y < glyph->height; y++) {
        for (int x = 0; x < glyph->width; x++) {
            if (glyph->coverage[y * glyph->width + x]) {
                left = min_int(left, x);
                right = max_int(right, x + 1);
            }
        }
    }
    glyph->ink_left = min_int(left, right);
    glyph->ink_right = right;
}

Glyph *glyph_unpack(const uint8_t *packed, Size size, unsigned depth, size_t row_bits)
{
    Glyph *glyph = glyph_create(size);
    if (!glyph)
        return NULL;
    unsigned full = (1U << depth) - 1;
    uint8_t *coverage = glyph->coverage;
    for (size_t y = 0; y < (size_t)size.height; y++) {
        for (size_t x = 0; x < (size_t)size.width; x++) {
            size_t bit = y * row_bits + x * depth;
            *coverage++ = (uint8_t)(((unsigned)packed[bit / 8] >> (8 - depth - bit % 8) & full) * (255 / full));
        }
    }
    glyph_find_ink(glyph);
    return glyph;
}

static uint8_t average(const Glyph *glyph, Rect area)
{
    area.right = max_int(area.right, area.left + 1);
    area.bottom = max_int(area.bottom, area.top + 1);
    int sum = 0;
    for (int y = area.top; y < area.bottom; y++)
        for (int x = area.left; x < area.right; x++)
            sum += glyph->coverage[y * glyph->width + x];
    return (uint8_t)(sum / (rect_width(area) * rect_height(area)));
}

Glyph *glyph_resized(const Glyph *glyph, Size size)
{
    Glyph *resized = glyph_create(size);
    if (!resized)
        return NULL;
    resized->has_own_width = glyph->has_own_width;
    for (int y = 0; glyph->width > 0 && glyph->height > 0 && y < size.height; y++) {
        for (int x = 0; x < size.width; x++) {
            Rect from = {x * glyph->width / size.width, y * glyph->height / size.height,
                         (x + 1) * glyph->width / size.width, (y + 1) * glyph->height / size.height};
            resized->coverage[y * size.width + x] = average(glyph, from);
        }
    }
    glyph_find_ink(resized);
    return resized;
}
