// What the tests of the display controls share.
#pragma once

#include "tests/support/bench.h"

// F800, 07E0, 001F and FFFF in a record.
enum { RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF, WHITE = 0xFFFFFF };

// "dgus1" or "mini", with the bench's controls and standard pages, and a cycle of 200 ms.
void boot_first_generation(const char *model);

// Paints part of an image that is being built.
void paint_part(Surface image, Rect area, Colour colour);

// Library 40, whose icon 0 is 16x16: black, with a white square of 8x8 at its bottom right. JPEG keeps it exact.
void add_quartered_icon(const char *name);

// A 1-bit font of 8x8, in which only glyph number `index` has ink: a block of 3x8 that starts in column 2.
void add_block_font(const char *name, size_t index);

// Stores text and its terminator.
void set_text(uint32_t vp, const char *text);
