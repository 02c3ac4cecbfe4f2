// Anti-aliased shapes for the demo's pictures. Coordinates are those of pixel edges.
#pragma once

#include "render/surface.h"

typedef struct Spot {
    double x, y;
} Spot;

static inline Spot spot_by(Spot from, double dx, double dy)
{
    return (Spot){from.x + dx, from.y + dy};
}

static inline Spot middle_of(Rect area)
{
    return (Spot){(area.left + area.right) / 2.0, (area.top + area.bottom) / 2.0};
}

// Angles are in degrees, clockwise from twelve o'clock.
Spot spot_on_circle(Spot centre, double radius, double angle);

// Ends the program if memory runs out.
Surface blank_picture(int width, int height, Colour colour);

void paint_box(Surface *picture, Rect area, double corner_radius, Colour colour);
void paint_disc(Surface *picture, Spot centre, double radius, Colour colour);

// These have round ends.
void paint_line(Surface *picture, Spot from, Spot to, double thickness, Colour colour);
void paint_arc(Surface *picture, Spot centre, double radius, double start, double end, double thickness, Colour colour);

// A disc drawn out to a point.
void paint_drop(Surface *picture, Spot centre, double radius, Spot tip, Colour colour);

// What two discs of one radius have in common.
void paint_lens(Surface *picture, Spot first, Spot second, double radius, Colour colour);
