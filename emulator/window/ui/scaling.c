#include "emulator/window/ui/scaling.h"

#include <stdlib.h>
#include <string.h>

enum { WHOLE = 256 };

// The source pixels under one pixel of the result, along one axis. Their weights add up to WHOLE.
typedef struct Span {
    int first, count;
    const uint16_t *weights;
} Span;

typedef struct Axis {
    Span *spans;
    uint16_t *weights;
} Axis;

Size size_fitted(Size picture, Size room)
{
    if (room.width * picture.height <= room.height * picture.width)
        return (Size){max_int(room.width, 1), max_int(room.width * picture.height / picture.width, 1)};
    return (Size){max_int(room.height * picture.width / picture.height, 1), max_int(room.height, 1)};
}

bool surface_resize(Surface *surface, Size size)
{
    if (surface->pixels && surface->width == size.width && surface->height == size.height)
        return true;
    surface_destroy(surface);
    return surface_create(surface, size);
}

// Positions are in units of which a source pixel has `to`, and a pixel of the result `from`.
static bool plan_axis(Axis *axis, int from, int to)
{
    axis->spans = calloc((size_t)to, sizeof *axis->spans);
    uint16_t *weight = axis->weights = calloc((size_t)from + (size_t)to, sizeof *axis->weights);
    for (int i = 0; axis->spans && weight && i < to; i++) {
        Span *span = &axis->spans[i];
        *span = (Span){.first = i * from / to, .weights = weight};
        for (int given = 0; given < WHOLE; given += *weight++) {
            int covered = min_int((span->first + ++span->count) * to - i * from, from);
            *weight = (uint16_t)(covered * WHOLE / from - given);
        }
    }
    return axis->spans && axis->weights;
}

static inline Colour average(const Colour *pixels, size_t stride, Span span)
{
    pixels += (size_t)span.first * stride;
    if (span.count == 1)
        return *pixels;
    uint32_t red_blue = 0;
    uint32_t green = 0;
    for (int i = 0; i < span.count; i++, pixels += stride) {
        red_blue += (*pixels & 0xFF00FF) * span.weights[i];
        green += (*pixels & 0x00FF00) * span.weights[i];
    }
    return (red_blue / WHOLE & 0xFF00FF) | (green / WHOLE & 0x00FF00);
}

static void resample(Surface *result, const Colour *pixels, Size from)
{
    Axis across = {0};
    Axis down = {0};
    Colour *line = calloc((size_t)from.width, sizeof *line);
    bool ok = line && plan_axis(&across, from.width, result->width) && plan_axis(&down, from.height, result->height);
    for (int y = 0; ok && y < result->height; y++) {
        Colour *row = surface_row(result, y);
        for (int x = 0; x < from.width; x++)
            line[x] = average(pixels + x, (size_t)from.width, down.spans[y]);
        for (int x = 0; x < result->width; x++)
            row[x] = average(line, 1, across.spans[x]);
    }
    free(line);
    free(across.spans);
    free(across.weights);
    free(down.spans);
    free(down.weights);
}

void scale_picture(Surface *result, Size size, const Colour *pixels, Size from)
{
    if (!surface_resize(result, size) || !pixels)
        return;
    if (size.width == from.width && size.height == from.height)
        memcpy(result->pixels, pixels, surface_bytes(result));
    else
        resample(result, pixels, from);
}
