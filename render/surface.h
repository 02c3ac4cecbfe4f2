// A block of pixels, rows top to bottom with no padding.
#pragma once

#include <stddef.h>

#include "render/colour.h"
#include "render/geometry.h"

// Well above the largest panel (1920x1080) and the longest strip that one scrolls.
enum { SURFACE_MAX_SIDE = 8192, SURFACE_MAX_PIXELS = 4096 * 4096 };

typedef struct Surface {
    Colour *pixels;
    int width, height;
} Surface;

bool surface_size_is_valid(Size size);

// Makes a black surface. Fails, leaving it empty, for an invalid size or when memory runs out.
bool surface_create(Surface *surface, Size size);
void surface_destroy(Surface *surface);

// Replaces the surface by itself turned clockwise.
bool surface_turn(Surface *surface, int quarter_turns);

// Reduces an area to the colours that RGB565 can hold.
void surface_quantise(Surface *surface, Rect area);

static inline Size surface_size(const Surface *surface)
{
    return (Size){surface->width, surface->height};
}

static inline Rect surface_bounds(const Surface *surface)
{
    return (Rect){0, 0, surface->width, surface->height};
}

static inline Colour *surface_row(const Surface *surface, int y)
{
    return surface->pixels + (size_t)y * (size_t)surface->width;
}

static inline size_t surface_bytes(const Surface *surface)
{
    return (size_t)surface->width * (size_t)surface->height * sizeof(Colour);
}

// Black outside the surface.
static inline Colour surface_pixel(const Surface *surface, Point at)
{
    return rect_contains(surface_bounds(surface), at) ? surface_row(surface, at.y)[at.x] : COLOUR_BLACK;
}
