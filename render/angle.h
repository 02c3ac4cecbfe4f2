// Trigonometry in integers. Angles are in half degrees and run clockwise on the screen.
#pragma once

#include <stdint.h>

#include "render/geometry.h"

enum { HALF_DEGREES_PER_TURN = 720, ROTATION_FRACTION_BITS = 24 };

typedef struct Rotation {
    int32_t cosine, sine;
} Rotation;

Rotation rotation_by(int half_degrees);

// Turns a point about the origin, to the nearest pixel.
static inline Point rotate_point(Point p, Rotation r)
{
    const int64_t half = 1 << (ROTATION_FRACTION_BITS - 1);
    return (Point){(int)(((int64_t)p.x * r.cosine - (int64_t)p.y * r.sine + half) >> ROTATION_FRACTION_BITS),
                   (int)(((int64_t)p.x * r.sine + (int64_t)p.y * r.cosine + half) >> ROTATION_FRACTION_BITS)};
}

// The direction of a point from the origin, 0 to 719, with 0 at twelve o'clock.
int angle_of(Point p);

// The largest integer whose square is at most `value`.
uint32_t square_root(uint64_t value);
