// The demo's typeface: as labels in its pictures, and as the font that the panel draws variables with.
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H

#include "core/screen/lettering.h"
#include "tools/demo/paint.h"

// Text sizes, as the width of the panel's character cell. The cell is twice as high.
typedef enum TypeSize { SMALL = 9, BODY = 11, TITLE = 15, LARGE = 30, GIANT = 48 } TypeSize;

typedef struct Typeface {
    FT_Library library;
    FT_Face light, medium;
} Typeface;

Typeface typeface_open(const char *light_path, const char *medium_path);
void typeface_close(Typeface *typeface);

// The text is UTF-8. `at` is level with the middle of a capital, and at the end or the middle that `alignment` names.
void paint_label(Surface *picture, const Typeface *typeface, Spot at, Alignment alignment, TypeSize size, Colour colour,
                 const char *text);

// Font 0: Latin-1 in the size of body text, and what numbers need in the larger ones.
void write_demo_font(Buffer *file, const Typeface *typeface);
