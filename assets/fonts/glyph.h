// The picture of one character, whatever kind of font it came from.
#pragma once

#include "assets/base/bytes.h"
#include "render/blit.h"

enum { GLYPH_MAX_SIDE = 1024 };

typedef struct Glyph {
    int width, height;
    int ink_left, ink_right; // the columns that hold ink, half-open; equal for a blank glyph
    bool has_own_width;      // from a proportional font: the width is the advance
    bool is_bilevel;         // it has no greys
    uint8_t coverage[];
} Glyph;

// A blank glyph, to be released with free(). NULL for an absurd size or when memory runs out.
Glyph *glyph_create(Size size);

// Unpacks pixels of 1, 4 or 8 bits, leftmost in the top bits, whose rows are `row_bits` apart.
Glyph *glyph_unpack(const uint8_t *packed, Size size, unsigned depth, size_t row_bits);

// A copy at another size: the nearest pixel when growing, the average when shrinking.
Glyph *glyph_resized(const Glyph *glyph, Size size);

// Shrinks a 1-bit glyph in place to at most `size`, by merging the rows and columns whose loss shows least.
void glyph_condense(Glyph *glyph, Size size);

// Finds the ink columns and whether there are greys, once the coverage is filled in.
void glyph_find_ink(Glyph *glyph);

static inline Mask glyph_mask(const Glyph *glyph)
{
    return (Mask){glyph->coverage, glyph->width, glyph->height, glyph->is_bilevel};
}

static inline size_t glyph_bytes(const Glyph *glyph)
{
    return sizeof *glyph + (size_t)glyph->width * (size_t)glyph->height;
}
