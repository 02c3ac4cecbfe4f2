#include "render/canvas.h"

Canvas canvas_on(Surface *surface, TextMap *texts)
{
    return (Canvas){
        .surface = surface, .clip = surface_bounds(surface), .window = surface_bounds(surface), .texts = texts};
}

Rect canvas_narrow(Canvas *canvas, Rect area)
{
    Rect before = canvas->clip;
    canvas->clip = rect_intersection(before, rect_shifted(area, canvas->origin.x, canvas->origin.y));
    return before;
}

Rect canvas_claim_opaque(Canvas *canvas, Rect area)
{
    if (canvas->texts)
        text_map_cover(canvas->texts,
                       rect_intersection(rect_shifted(area, canvas->origin.x, canvas->origin.y), canvas->clip));
    return canvas_claim(canvas, area);
}

void canvas_note_text(Canvas *canvas, const TextCell *cells, size_t count)
{
    if (canvas->texts)
        text_map_add(canvas->texts, cells, count, canvas->origin, canvas->clip);
}
