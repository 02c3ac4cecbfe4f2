// Where drawing goes: a surface, with an offset and two limits.
//
// `clip` is part of the picture: what falls outside it is not drawn. `window` is an economy: it names the pixels that
// need painting now. Every primitive adds the area it would paint, window or not, to `touched`. So drawing through an
// empty window measures a thing, and drawing everything through a small window repairs just that part of the surface.
#pragma once

#include "render/surface.h"
#include "render/text_map.h"

// Many times any screen, yet drawn in a fraction of a second.
enum { CANVAS_EFFORT_LIMIT = 32000000, CANVAS_EFFORT_PER_STEP = 8 };

typedef struct Canvas {
    Surface *surface;
    Point origin; // added to all coordinates given to a primitive; the rectangles below already include it
    Rect clip;    // inside the surface
    Rect window;
    Rect touched;
    int64_t effort; // the work done so far, in pixels painted or their equivalent, window or not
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

static inline void canvas_spend(Canvas *canvas, int64_t effort)
{
    canvas->effort += effort;
}

// Whoever draws a list that comes from outside stops here.
static inline bool canvas_is_spent(const Canvas *canvas)
{
    return canvas->effort > CANVAS_EFFORT_LIMIT;
}

// For primitives: notes that `area` is being painted, and returns those of its pixels to paint, in surface coordinates.
static inline Rect canvas_claim(Canvas *canvas, Rect area)
{
    area = rect_intersection(rect_shifted(area, canvas->origin.x, canvas->origin.y), canvas->clip);
    canvas->touched = rect_union(canvas->touched, area);
    canvas_spend(canvas, CANVAS_EFFORT_PER_STEP + (rect_is_empty(area) ? 0 : rect_width(area) * rect_height(area)));
    area = rect_intersection(area, canvas->window);
    return rect_is_empty(area) ? (Rect){0} : area;
}

// The same, for paint that hides the text beneath it.
Rect canvas_claim_opaque(Canvas *canvas, Rect area);

// Records a string that has just been drawn.
void canvas_note_text(Canvas *canvas, const TextCell *cells, size_t count);
