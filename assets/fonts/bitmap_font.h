// 1-bit fonts: bare arrays of glyphs, each row padded to whole bytes. The file does not say its size or encoding.
#pragma once

#include "assets/base/source.h"
#include "assets/fonts/glyph.h"

// Font 0 of DGUS panels is an "ASCII set": 128 glyphs of w x 2w pixels for each width in turn.
enum { ASCII_SET_MIN_WIDTH = 4, ASCII_SET_MAX_WIDTH = 64, ASCII_SET_GLYPHS = 128, ASCII_SET_BYTES = 3082752 };

// Where the glyphs of one width start in an ASCII set.
size_t ascii_set_offset(int width);

size_t bitmap_glyph_bytes(Size cell);

// Glyph number `index` of the array that starts at `base`. NULL if the file ends before it.
Glyph *bitmap_font_glyph(const Source *font, size_t base, Size cell, size_t index);

// The same for a font whose glyphs are stored column by column, each column padded to whole bytes.
Glyph *bitmap_font_glyph_by_columns(const Source *font, size_t base, Size cell, size_t index);
