// Operations that rework the pixels already on the canvas.
//
// All but `dim_area` read pixels other than the one they paint, so the window must hold all that they touch.
#pragma once

#include "render/canvas.h"

// Scales every channel by `percent` / 100.
void dim_area(Canvas *canvas, Rect area, int percent);

// Moves the content of the area; what leaves on one side comes back in on the other.
void rotate_area(Canvas *canvas, Rect area, Point distance);

// Moves the content of the area, and paints what it vacates with `fill`.
void shift_area(Canvas *canvas, Rect area, Point distance, Colour fill);

// Copies `source` to `at` at twice the size. It counts as touching the source too.
void magnify_area(Canvas *canvas, Point at, Rect source);

// Recolours the pixels of the seed's colour that join it through their sides. Touches the whole clip.
void flood_fill(Canvas *canvas, Point seed, Colour colour);
