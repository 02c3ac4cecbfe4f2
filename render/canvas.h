// Where drawing goes: a surface, with an offset and two limits.
//
// `clip` is part of the picture: what falls outside it is not drawn. `window` is an economy: it names the pixels that
// need painting now. Every primitive adds the area it would paint, window or not, to `touched`. So drawing through an
// empty window measures a thing, and drawing everything through a small window repairs just that part of the surface.
#pragma once

#include "render/surface.h"
#include "render/text_map.h"

typedef struct Canvas {
    Surface *surface;
    Point origin; // added to all coordinates given to a primitive; the rectangles below already include it
    Rect clip;    // inside the surface
    Rect window;
    Rect touched;
    TextMap *texts; // told of strings and of what covers them; may be NULL
} Canvas;

Canvas canvas_on(Surface *surface, TextMap *texts);

// Narrows the clip to `area`, and returns the clip to put back afterwards.
Rect canvas_narrow(Canvas *canvas, Rect area);

// The clip in the coordinates that primitives take, so that they can skip what lies outside.
static inline Rect canvas_limits(const Canvas *canvas)
{
    return rect_shifted(canvas->clip, -canvas->origin.x, -canvas->origin.y);
}

// For primitives: notes that `area` is being painted, and returns those of its pixels to paint, in surface coordinates.
static inline Rect canvas_claim(Canvas *canvas, Rect area)
{
    area = rect_intersection(rect_shifted(area, canvas->origin.x, canvas->origin.y), canvas->clip);
    canvas->touched = rect_union(canvas->touched, area);
    area = rect_intersection(area, canvas->window);
    return rect_is_empty(area) ? (Rect){0} : area;
}

// The same, for paint that hides the text beneath it.
Rect canvas_claim_opaque(Canvas *canvas, Rect area);

// Records a string that has just been drawn.
void canvas_note_text(Canvas *canvas, const TextCell *cells, size_t count);
