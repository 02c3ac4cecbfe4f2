// A command's operands, as its handler takes them: one field of the layout after another.
//
// The layout gives each its width, so a handler serves every form of its command, and cannot read past the frame.
#pragma once

#include "core/drawn/layout.h"
#include "render/colour.h"
#include "render/geometry.h"

typedef struct Drawn Drawn;

typedef struct Operands {
    Drawn *drawn;
    const char *layout; // from the next field on
    const char *record; // where its repeated part starts, once that is reached
    const uint8_t *data;
    size_t size; // of what has not been taken
    bool draws_nothing;
} Operands;

typedef struct Bytes {
    const uint8_t *data;
    size_t size;
} Bytes;

int take_number(Operands *in);
uint32_t take_address(Operands *in);
Colour take_colour(Operands *in);

// These report what lies off the screen.
Point take_point(Operands *in);
Rect take_rect(Operands *in);

Bytes take_rest(Operands *in);

// True while there is another record, or an operand that only the longer form of a command has.
static inline bool has_more(const Operands *in)
{
    return in->size > 0;
}

// The same forms in the panel's files.
static inline Point point_at(const uint8_t *bytes)
{
    return (Point){be16(bytes), be16(bytes + 2)};
}

static inline Rect corners_at(const uint8_t *bytes)
{
    return rect_inclusive(be16(bytes), be16(bytes + 2), be16(bytes + 4), be16(bytes + 6));
}

// The rectangle between the same two corners, whichever way round they were given.
static inline Rect rect_between(Rect r)
{
    return rect_union(rect_at(rect_corner(r), 1, 1), rect_at((Point){r.right - 1, r.bottom - 1}, 1, 1));
}
