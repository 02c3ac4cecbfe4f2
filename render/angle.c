#include "render/angle.h"

#include <stdlib.h>

enum { QUARTER_TURN = HALF_DEGREES_PER_TURN / 4, SERIES_BITS = 30 };

// Taylor's series in fixed point, for 0 to 90 degrees.
static int32_t first_quadrant_sine(int half_degrees)
{
    const int64_t half_pi = 1686629713; // in units of 2^-30
    int64_t x = half_pi * half_degrees / QUARTER_TURN;
    int64_t x_squared = x * x >> SERIES_BITS;
    int64_t term = x;
    int64_t sum = x;
    for (int64_t n = 2; n <= 14; n += 2) {
        term = (term * x_squared >> SERIES_BITS) / (n * (n + 1));
        sum += n % 4 ? -term : term;
    }
    const int surplus = SERIES_BITS - ROTATION_FRACTION_BITS;
    return (int32_t)((sum + (1 << (surplus - 1))) >> surplus);
}

static int32_t sine(int half_degrees)
{
    int angle = modulo(half_degrees, HALF_DEGREES_PER_TURN);
    int32_t magnitude = first_quadrant_sine(QUARTER_TURN - abs(angle % (2 * QUARTER_TURN) - QUARTER_TURN));
    return angle < 2 * QUARTER_TURN ? magnitude : -magnitude;
}

Rotation rotation_by(int half_degrees)
{
    return (Rotation){sine(half_degrees + QUARTER_TURN), sine(half_degrees)};
}

static int64_t clockwise_of(Point p, int half_degrees)
{
    return rotation_lead(p, rotation_by(half_degrees));
}

int angle_of(Point p)
{
    if (p.x == 0)
        return p.y <= 0 ? 0 : 2 * QUARTER_TURN;
    int low = p.x > 0 ? 0 : 2 * QUARTER_TURN;
    int high = low + 2 * QUARTER_TURN;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (clockwise_of(p, middle) >= 0)
            low = middle;
        else
            high = middle;
    }
    return (clockwise_of(p, low) <= -clockwise_of(p, high) ? low : high) % HALF_DEGREES_PER_TURN;
}

uint32_t square_root(uint64_t value)
{
    uint64_t root = 0;
    for (uint64_t bit = (uint64_t)1 << (value >> 32 ? 31 : 15); bit; bit >>= 1)
        if ((root | bit) * (root | bit) <= value)
            root |= bit;
    return (uint32_t)root;
}
