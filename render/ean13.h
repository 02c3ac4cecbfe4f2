// EAN-13 bar codes, with no quiet zone.
#pragma once

#include "render/canvas.h"

enum { EAN13_DIGITS = 13, EAN13_MODULES = 95 };

typedef struct Ean13Style {
    int module_width;
    int bar_height, guard_height;
    Colour colour;
} Ean13Style;

// The thirteenth digit, from the first twelve.
uint8_t ean13_check_digit(const uint8_t *digits);

// Draws the dark bars only. Each digit must be from 0 to 9.
void draw_ean13(Canvas *canvas, Point at, const uint8_t digits[EAN13_DIGITS], Ean13Style style);
