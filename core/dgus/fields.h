// Fields that the records of display and touch controls have in common.
#pragma once

#include "assets/base/bytes.h"
#include "render/colour.h"
#include "render/geometry.h"

static inline Point field_point(const uint8_t *field)
{
    return (Point){be16(field), be16(field + 2)};
}

// Two corners, both inside.
static inline Rect field_rect(const uint8_t *field)
{
    return rect_inclusive(be16(field), be16(field + 2), be16(field + 4), be16(field + 6));
}

static inline Colour field_colour(const uint8_t *field)
{
    return colour_from_565(be16(field));
}

// The part of a word that a selector picks: 0 all of it, signed; 1 the high byte; 2 the low byte.
static inline int word_part(uint16_t word, unsigned selector)
{
    if (selector == 1)
        return word >> 8;
    return selector == 2 ? word & 0xFF : (int16_t)word;
}

// The word with that part replaced.
static inline uint16_t word_with_part(uint16_t word, unsigned selector, int value)
{
    if (selector == 1)
        return (uint16_t)((word & 0x00FFU) | (unsigned)value << 8);
    return (uint16_t)(selector == 2 ? (word & 0xFF00) | (value & 0xFF) : value);
}

static inline bool is_between(int value, int a, int b)
{
    return value >= min_int(a, b) && value <= max_int(a, b);
}

// Maps one range onto another, either of which may run backwards. It truncates towards `to_start`.
static inline int interpolate(int value, int from_start, int from_end, int to_start, int to_end)
{
    if (from_start == from_end)
        return to_start;
    return to_start + (int)((int64_t)(value - from_start) * (to_end - to_start) / (from_end - from_start));
}

// The same, with the value held within its range.
static inline int interpolate_clamped(int value, int from_start, int from_end, int to_start, int to_end)
{
    return interpolate(clamp_int(value, min_int(from_start, from_end), max_int(from_start, from_end)), from_start,
                       from_end, to_start, to_end);
}
