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
    glyph->is_bilevel = true;
    for (int y = 0; y < glyph->height; y++) {
        for (int x = 0; x < glyph->width; x++) {
            if (glyph->coverage[y * glyph->width + x]) {
                left = min_int(left, x);
                right = max_int(right, x + 1);
                glyph->is_bilevel = glyph->is_bilevel && glyph->coverage[y * glyph->width + x] == UINT8_MAX;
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

// A glyph seen as lines of pixels: either its rows or its columns.
typedef struct Lines {
    uint8_t *pixels;
    int count, length;
    int line_step, pixel_step;
} Lines;

static bool line_has_ink(const Lines *lines, int line, int pixel)
{
    return line >= 0 && line < lines->count && lines->pixels[line * lines->line_step + pixel * lines->pixel_step];
}

// Merging a line with the next moves some ink. It is far worse if that closes the gap between two strokes.
static int cost_of_merging(const Lines *lines, int line)
{
    enum { MOVED = 1, JOINED = 6 };
    int cost = 0;
    for (int i = 0; i < lines->length; i++) {
        bool first = line_has_ink(lines, line, i);
        if (first != line_has_ink(lines, line + 1, i))
            cost += line_has_ink(lines, first ? line + 2 : line - 1, i) ? JOINED : MOVED;
    }
    return cost;
}

// Each merge is chosen within its own stretch of the glyph, which keeps the proportions.
static void merge_lines(Lines lines, int wanted)
{
    int merges = lines.count - wanted;
    for (int done = 0; done < merges && lines.count > 1; done++, lines.count--) {
        int best = done * wanted / merges;
        for (int line = best + 1; line < min_int((done + 1) * wanted / merges + 1, lines.count - 1); line++)
            best = cost_of_merging(&lines, line) < cost_of_merging(&lines, best) ? line : best;
        for (int i = 0; i < lines.length; i++) {
            uint8_t *pixel = lines.pixels + (ptrdiff_t)best * lines.line_step + (ptrdiff_t)i * lines.pixel_step;
            *pixel |= pixel[lines.line_step];
            for (int line = best + 2; line < lines.count; line++) {
                pixel += lines.line_step;
                *pixel = pixel[lines.line_step];
            }
        }
    }
}

void glyph_condense(Glyph *glyph, Size size)
{
    int stride = glyph->width;
    size = (Size){clamp_int(size.width, 1, glyph->width), clamp_int(size.height, 1, glyph->height)};
    merge_lines((Lines){glyph->coverage, glyph->height, glyph->width, stride, 1}, size.height);
    merge_lines((Lines){glyph->coverage, glyph->width, size.height, 1, stride}, size.width);
    for (int i = 0; i < size.width * size.height; i++)
        glyph->coverage[i] = glyph->coverage[i / size.width * stride + i % size.width];
    glyph->width = size.width;
    glyph->height = size.height;
    glyph_find_ink(glyph);
}
