// Trigonometry in integers. Angles are in half degrees and run clockwise on the screen.
#pragma once

#include <stdint.h>

#include "render/geometry.h"

enum { HALF_DEGREES_PER_TURN = 720, ROTATION_FRACTION_BITS = 24, ROTATION_HALF = 1 << (ROTATION_FRACTION_BITS - 1) };

typedef struct Rotation {
    int32_t cosine, sine;
} Rotation;

Rotation rotation_by(int half_degrees);

// Turns a point about the origin, to the nearest pixel.
static inline Point rotate_point(Point p, Rotation r)
{
    return (Point){(int)(((int64_t)p.x * r.cosine - (int64_t)p.y * r.sine + ROTATION_HALF) >> ROTATION_FRACTION_BITS),
                   (int)(((int64_t)p.x * r.sine + (int64_t)p.y * r.cosine + ROTATION_HALF) >> ROTATION_FRACTION_BITS)};
}

// How far a point is clockwise of a hand turned from twelve o'clock by `r`: its distance from that line, in fixed
// point.
static inline int64_t rotation_lead(Point p, Rotation r)
{
    return (int64_t)p.x * r.cosine + (int64_t)p.y * r.sine;
}

// The direction of a point from the origin, 0 to 719, with 0 at twelve o'clock.
int angle_of(Point p);

// The largest integer whose square is at most `value`.
uint32_t square_root(uint64_t value);
