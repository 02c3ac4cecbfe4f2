// Copying and turning pixels in such a way that the record of the strings on a screen stays true.
#pragma once

#include "core/screen/screen.h"
#include "render/blit.h"

// A part of a picture on its way to the screen.
typedef struct Cutout {
    const Surface *source;
    Rect part;
    Blend blend;
    Point at;         // where the part's corner lands, or its pivot if it is turned
    bool is_turned;   // clockwise, about a point of the source:
    Point pivot;      // this one
    int half_degrees; // by this much
} Cutout;

// One that is transparent or turned hides only the characters that it covers whole, so a needle can cross a number.
void copy_cutout(Canvas *canvas, Cutout cutout);

// Draws a part of another screen, with its strings.
void copy_screen(Canvas *canvas, Point at, const Screen *source, Rect part);

// Makes one screen like another, from which it differs in pixels only inside `area`.
void copy_changes(Screen *to, const Screen *from, Rect area);

// Clockwise. The strings move with their pixels.
void turn_screen(Screen *screen, int quarter_turns);
