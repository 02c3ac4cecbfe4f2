// The built-in fonts, which stand in for those that panels get at the factory.
//
// The build embeds a few free faces as bitmaps. A glyph of any size is made from the one that fits best, in integers,
// so it is the same on every machine.
#pragma once

#include "assets/fonts/glyph.h"

// A 1-bit glyph that fills the cell. NULL if no face has the character.
Glyph *stand_in_glyph(uint32_t character, Size cell);

// One embedded face: records of a 16-bit character and its packed rows, in rising order of character.
typedef struct StandInFace {
    Size cell;
    size_t count;
    const char *records;
} StandInFace;

// Written by tools/generate/stand_in_fonts.c, in this order. The small Western faces follow, from the smallest up.
enum { FACE_UNICODE_NARROW, FACE_UNICODE_WIDE, FACE_CHINESE, FACE_LARGE_WESTERN, FIRST_SMALL_WESTERN_FACE };
extern const StandInFace stand_in_faces[];
extern const size_t stand_in_face_count;
