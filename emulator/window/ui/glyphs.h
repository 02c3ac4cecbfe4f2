// The window's own typefaces, as tools/generate/window_glyphs.c renders them.
#pragma once

#include <stdint.h>

typedef enum Face { FACE_PLAIN, FACE_STRONG, FACE_MONO, FACE_COUNT } Face;

// Each character is rendered at several fractions of a pixel, so that small text is evenly spaced.
enum { GLYPH_PHASES = 3, UI_LARGEST_SCALE = 2 };

// Latin-1 from the space on, with a few signs in the place of its second set of control codes.
enum { GLYPH_COUNT = 0x100 - ' ', FIRST_SIGN = 0x80, SIGN_COUNT = 5 };

static inline uint32_t glyph_character(int index)
{
    static const uint32_t signs[SIGN_COUNT] = {U'…', U'←', U'→', U'›', U'–'};
    int sign = index + ' ' - FIRST_SIGN;
    return sign >= 0 && sign < SIGN_COUNT ? signs[sign] : (uint32_t)index + ' ';
}

typedef struct UiGlyph {
    uint32_t offset;  // in ui_glyph_coverage
    uint16_t advance; // in 64ths of a pixel
    int8_t left, top; // from the pen, on the baseline; top counts upwards
    uint8_t width, height;
} UiGlyph;

// By scale, face, character and phase.
extern const UiGlyph ui_glyphs[];
extern const char ui_glyph_coverage[];
