#include "render/area.h"

#include <stdlib.h>
#include <string.h>

void dim_area(Canvas *canvas, Rect area, int percent)
{
    Rect paint = canvas_claim(canvas, area);
    unsigned level = (unsigned)clamp_int(percent, 0, 100);
    for (int y = paint.top; y < paint.bottom; y++) {
        Colour *row = surface_row(canvas->surface, y);
        for (int x = paint.left; x < paint.right; x++)
            row[x] = colour_rgb(colour_red(row[x]) * level / 100, colour_green(row[x]) * level / 100,
                                colour_blue(row[x]) * level / 100);
    }
}

static bool copy_area(Surface *copy, const Surface *surface, Rect area)
{
    if (!surface_create(copy, (Size){rect_width(area), rect_height(area)}))
        return false;
    for (int y = 0; y < copy->height; y++)
        memcpy(surface_row(copy, y), surface_row(surface, area.top + y) + area.left,
               (size_t)copy->width * sizeof(Colour));
    return true;
}

static void rotate_pixels(Surface *surface, Rect area, Point distance)
{
    Surface copy;
    if (!copy_area(&copy, surface, area))
        return;
    size_t head = (size_t)modulo(distance.x, copy.width);
    size_t tail = (size_t)copy.width - head;
    for (int y = 0; y < copy.height; y++) {
        const Colour *from = surface_row(&copy, modulo(y - distance.y, copy.height));
        Colour *to = surface_row(surface, area.top + y) + area.left;
        memcpy(to, from + tail, head * sizeof *to);
        memcpy(to + head, from, tail * sizeof *to);
    }
    surface_destroy(&copy);
}

static void scroll_texts(Canvas *canvas, Rect area, Point distance, bool wrap)
{
    if (canvas->texts)
        text_map_scroll(canvas->texts,
                        rect_intersection(rect_shifted(area, canvas->origin.x, canvas->origin.y), canvas->clip),
                        distance, wrap);
}

void rotate_area(Canvas *canvas, Rect area, Point distance)
{
    scroll_texts(canvas, area, distance, true);
    rotate_pixels(canvas->surface, canvas_claim(canvas, area), distance);
}

static void fill_span(Colour *row, int from, int to, Colour fill)
{
    for (int x = from; x < to; x++)
        row[x] = fill;
}

void shift_area(Canvas *canvas, Rect area, Point distance, Colour fill)
{
    scroll_texts(canvas, area, distance, false);
    Rect paint = canvas_claim(canvas, area);
    Rect moved = rect_intersection(rect_shifted(paint, distance.x, distance.y), paint);
    for (int i = 0; i < rect_height(paint); i++) {
        int y =
            distance.y > 0 ? paint.bottom - 1 - i : paint.top + i; // so that no row is overwritten before it is read
        Colour *row = surface_row(canvas->surface, y);
        if (!rect_contains(moved, (Point){moved.left, y})) {
            fill_span(row, paint.left, paint.right, fill);
            continue;
        }
        memmove(row + moved.left, surface_row(canvas->surface, y - distance.y) + (moved.left - distance.x),
                (size_t)rect_width(moved) * sizeof *row);
        fill_span(row, paint.left, moved.left, fill);
        fill_span(row, moved.right, paint.right, fill);
    }
}

void magnify_area(Canvas *canvas, Point at, Rect source)
{
    Rect seen = rect_intersection(source, canvas_limits(canvas));
    if (rect_is_empty(seen))
        return;
    Point corner = {at.x + 2 * (seen.left - source.left), at.y + 2 * (seen.top - source.top)};
    Rect paint = canvas_claim_opaque(canvas, rect_at(corner, 2 * rect_width(seen), 2 * rect_height(seen)));
    corner = (Point){corner.x + canvas->origin.x, corner.y + canvas->origin.y};
    Surface copy;
    if (!copy_area(&copy, canvas->surface, canvas_claim(canvas, seen)))
        return;
    for (int y = paint.top; y < paint.bottom; y++)
        for (int x = paint.left; x < paint.right; x++)
            surface_row(canvas->surface, y)[x] = surface_pixel(&copy, (Point){(x - corner.x) / 2, (y - corner.y) / 2});
    surface_destroy(&copy);
}

typedef struct Flood {
    Surface *surface;
    Rect limits;
    Colour inside, colour;
    Point *seeds;
    size_t count, capacity;
} Flood;

static void push_seed(Flood *flood, Point seed)
{
    if (flood->count == flood->capacity) {
        size_t capacity = flood->capacity ? 2 * flood->capacity : 256;
        Point *seeds = realloc(flood->seeds, capacity * sizeof *seeds);
        if (!seeds)
            return;
        flood->seeds = seeds;
        flood->capacity = capacity;
    }
    flood->seeds[flood->count++] = seed;
}

static void seed_row(Flood *flood, int y, int left, int right)
{
    if (y < flood->limits.top || y >= flood->limits.bottom)
        return;
    const Colour *row = surface_row(flood->surface, y);
    for (int x = left; x < right; x++)
        if (row[x] == flood->inside && (x == left || row[x - 1] != flood->inside))
            push_seed(flood, (Point){x, y});
}

static void flood_span(Flood *flood, Point seed)
{
    Colour *row = surface_row(flood->surface, seed.y);
    if (row[seed.x] != flood->inside)
        return;
    int left = seed.x;
    int right = seed.x + 1;
    while (left > flood->limits.left && row[left - 1] == flood->inside)
        left--;
    while (right < flood->limits.right && row[right] == flood->inside)
        right++;
    fill_span(row, left, right, flood->colour);
    seed_row(flood, seed.y - 1, left, right);
    seed_row(flood, seed.y + 1, left, right);
}

void flood_fill(Canvas *canvas, Point seed, Colour colour)
{
    seed = (Point){seed.x + canvas->origin.x, seed.y + canvas->origin.y};
    Flood flood = {.surface = canvas->surface,
                   .limits = canvas_claim(canvas, canvas_limits(canvas)),
                   .inside = surface_pixel(canvas->surface, seed),
                   .colour = colour};
    if (!rect_contains(flood.limits, seed) || flood.inside == colour)
        return;
    push_seed(&flood, seed);
    while (flood.count > 0)
        flood_span(&flood, flood.seeds[--flood.count]);
    free(flood.seeds);
}
