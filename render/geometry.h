// Points and rectangles. The origin is at the top left and y grows downwards.
#pragma once

#include <stdbool.h>

typedef struct Point {
    int x, y;
} Point;

typedef struct Size {
    int width, height;
} Size;

// Half-open: `right` and `bottom` are the first column and row outside.
typedef struct Rect {
    int left, top, right, bottom;
} Rect;

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

static inline int clamp_int(int value, int low, int high)
{
    return max_int(low, min_int(value, high));
}

// From 0 to `length` - 1, for a negative value too.
static inline int modulo(int value, int length)
{
    return (value % length + length) % length;
}

static inline Rect rect_at(Point corner, int width, int height)
{
    return (Rect){corner.x, corner.y, corner.x + width, corner.y + height};
}

static inline bool size_equal(Size a, Size b)
{
    return a.width == b.width && a.height == b.height;
}

static inline Rect rect_of_size(Size size)
{
    return (Rect){0, 0, size.width, size.height};
}

// From two corners that are both inside. Reversed corners give an empty rectangle.
static inline Rect rect_inclusive(int x0, int y0, int x1, int y1)
{
    return (Rect){x0, y0, x1 + 1, y1 + 1};
}

static inline int rect_width(Rect r)
{
    return r.right - r.left;
}

static inline int rect_height(Rect r)
{
    return r.bottom - r.top;
}

static inline Point rect_corner(Rect r)
{
    return (Point){r.left, r.top};
}

static inline Point rect_centre(Rect r)
{
    return (Point){(r.left + r.right - 1) / 2, (r.top + r.bottom - 1) / 2};
}

static inline bool rect_is_empty(Rect r)
{
    return r.right <= r.left || r.bottom <= r.top;
}

static inline bool rect_equal(Rect a, Rect b)
{
    return a.left == b.left && a.top == b.top && a.right == b.right && a.bottom == b.bottom;
}

static inline bool rect_contains(Rect r, Point p)
{
    return p.x >= r.left && p.x < r.right && p.y >= r.top && p.y < r.bottom;
}

static inline bool rect_encloses(Rect outer, Rect inner)
{
    return inner.left >= outer.left && inner.top >= outer.top && inner.right <= outer.right &&
           inner.bottom <= outer.bottom;
}

static inline Rect rect_shifted(Rect r, int dx, int dy)
{
    return (Rect){r.left + dx, r.top + dy, r.right + dx, r.bottom + dy};
}

static inline Rect rect_inset(Rect r, int margin)
{
    return (Rect){r.left + margin, r.top + margin, r.right - margin, r.bottom - margin};
}

static inline Rect rect_intersection(Rect a, Rect b)
{
    return (Rect){max_int(a.left, b.left), max_int(a.top, b.top), min_int(a.right, b.right),
                  min_int(a.bottom, b.bottom)};
}

static inline bool rect_overlaps(Rect a, Rect b)
{
    return !rect_is_empty(rect_intersection(a, b));
}

// The smallest rectangle that holds both. An empty one adds nothing.
static inline Rect rect_union(Rect a, Rect b)
{
    if (rect_is_empty(b))
        return a;
    if (rect_is_empty(a))
        return b;
    return (Rect){min_int(a.left, b.left), min_int(a.top, b.top), max_int(a.right, b.right),
                  max_int(a.bottom, b.bottom)};
}
