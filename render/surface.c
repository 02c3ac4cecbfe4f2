#include "render/surface.h"

#include <stdlib.h>

#include "render/pixel_memory.h"

bool surface_size_is_valid(Size size)
{
    return size.width > 0 && size.height > 0 && size.width <= SURFACE_MAX_SIDE && size.height <= SURFACE_MAX_SIDE &&
           size.width * size.height <= SURFACE_MAX_PIXELS;
}

bool surface_create(Surface *surface, Size size)
{
    *surface = (Surface){0};
    if (!surface_size_is_valid(size))
        return false;
    Colour *pixels = pixel_memory_allocate((size_t)size.width * (size_t)size.height * sizeof *pixels);
    if (pixels)
        *surface = (Surface){pixels, size.width, size.height};
    return pixels != NULL;
}

void surface_destroy(Surface *surface)
{
    free(surface->pixels);
    *surface = (Surface){0};
}

static bool turn_once(Surface *surface)
{
    Surface turned;
    if (!surface_create(&turned, (Size){surface->height, surface->width}))
        return false;
    for (int y = 0; y < turned.height; y++) {
        Colour *row = surface_row(&turned, y);
        for (int x = 0; x < turned.width; x++)
            row[x] = surface_row(surface, surface->height - 1 - x)[y];
    }
    surface_destroy(surface);
    *surface = turned;
    return true;
}

bool surface_turn(Surface *surface, int quarter_turns)
{
    for (int turns = modulo(quarter_turns, 4); turns > 0; turns--)
        if (!turn_once(surface))
            return false;
    return true;
}

void surface_quantise(Surface *surface, Rect area)
{
    area = rect_intersection(area, surface_bounds(surface));
    for (int y = area.top; y < area.bottom; y++) {
        Colour *row = surface_row(surface, y);
        for (int x = area.left; x < area.right; x++)
            row[x] = colour_quantised(row[x]);
    }
}
