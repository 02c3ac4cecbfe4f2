// Writes DWIN's grey fonts. Each function appends a whole file to an empty buffer.
#pragma once

#include "assets/base/buffer.h"
#include "assets/fonts/glyph.h"

// A glyph is as high as the cell and as wide as its advance. One with no ink is written as a space.
typedef struct NumberedGlyph {
    uint16_t code;
    Glyph *glyph;
} NumberedGlyph;

typedef struct GreyGlyphs {
    Size cell;
    NumberedGlyph *glyphs;
    size_t count;
} GreyGlyphs;

// The kind that replaces font 0. Each size serves the controls that ask for its cell's width.
void write_grey_font_set(Buffer *file, const GreyGlyphs *sizes, size_t count);

// The kind with one size, of 4 or 8 bits a pixel. A code above 255 makes it a Unicode font.
void write_grey_font(Buffer *file, const GreyGlyphs *size, unsigned depth);
