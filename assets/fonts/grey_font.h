// Grey (anti-aliased, proportional) fonts. One kind holds many sizes and replaces font 0; the other holds one size.
#pragma once

#include "assets/base/source.h"
#include "assets/fonts/glyph.h"

// One size of a grey font.
typedef struct GreyFace {
    Size cell;
    size_t table;     // file offset of the glyph table
    unsigned codes;   // entries in that table: 256, or 65,536 in a Unicode font
    unsigned depth;   // bits a pixel
    bool whole_cells; // every glyph is stored at the cell's width, not its own
    bool padded_rows; // each row starts on a byte
} GreyFace;

bool grey_font_is(const Source *font);

// Finds the face for a control that asks for characters `width` wide. A font of one size ignores the width.
bool grey_font_face(const Source *font, int width, GreyFace *face);

// NULL if the font lacks the character.
Glyph *grey_font_glyph(const Source *font, const GreyFace *face, uint16_t code);
