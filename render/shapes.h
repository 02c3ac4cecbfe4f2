// Lines, boxes and circles. However large the coordinates, the work is bounded by the size of the clip.
#pragma once

#include "render/canvas.h"

// How a shape is inked. A colour alone makes a solid pen one pixel wide.
typedef struct Pen {
    Colour colour;
    bool exclusive_or; // combine with the pixel beneath instead of replacing it
    int size;          // side of the square that lines and outlines are drawn with, right and down from each point
    uint8_t dashes[4]; // lines only: pixels on, off, on, off; all zero is solid
} Pen;

#define PEN(ink) ((Pen){.colour = (ink)})

void fill_rect(Canvas *canvas, Rect area, Pen pen);
void draw_rect(Canvas *canvas, Rect area, Pen pen);
void draw_point(Canvas *canvas, Point at, Pen pen);

// Includes both ends. The minor axis is truncated towards `from`, not rounded.
void draw_line(Canvas *canvas, Point from, Point to, Pen pen);

// How far a disc reaches to each side on the row `dy` from its centre; -1 beyond it.
// A pixel belongs to the disc if its centre is within half a pixel of it.
int disc_half_chord(int radius, int dy);

void fill_circle(Canvas *canvas, Point centre, int radius, Pen pen);
void draw_circle(Canvas *canvas, Point centre, int radius, Pen pen);

// Clockwise from `start` to `end`, in half degrees from twelve o'clock, through zero if `end` is the smaller.
void draw_arc(Canvas *canvas, Point centre, int radius, int start, int end, Pen pen);
