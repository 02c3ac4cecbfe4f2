#include "render/blit.h"

#include <stdlib.h>
#include <string.h>

#include "render/angle.h"

static inline bool channel_is_near(unsigned a, unsigned b, unsigned tolerance)
{
    return a - b + tolerance <= 2 * tolerance;
}

static inline bool is_keyed_out(Colour pixel, Colour key, unsigned tolerance)
{
    // No short circuit, so that the loops that call this vectorise.
    unsigned near = channel_is_near(colour_red(pixel), colour_red(key), tolerance);
    near &= channel_is_near(colour_green(pixel), colour_green(key), tolerance);
    near &= channel_is_near(colour_blue(pixel), colour_blue(key), tolerance);
    return near;
}

static inline unsigned weigh_channel(unsigned source, unsigned beneath, Blend blend)
{
    unsigned sum = (source * blend.source_weight + beneath * blend.beneath_weight) >> 8;
    return sum < 255 ? sum : 255;
}

static inline Colour weigh(Colour source, Colour beneath, Blend blend)
{
    return colour_rgb(weigh_channel(colour_red(source), colour_red(beneath), blend),
                      weigh_channel(colour_green(source), colour_green(beneath), blend),
                      weigh_channel(colour_blue(source), colour_blue(beneath), blend));
}

static void blend_row(Colour *restrict to, const Colour *restrict from, int count, Blend blend)
{
    if (blend.weighted) {
        for (int x = 0; x < count; x++)
            to[x] =
                blend.keyed && is_keyed_out(from[x], blend.key, blend.tolerance) ? to[x] : weigh(from[x], to[x], blend);
    } else if (blend.keyed) {
        for (int x = 0; x < count; x++)
            to[x] = is_keyed_out(from[x], blend.key, blend.tolerance) ? to[x] : from[x];
    } else {
        memcpy(to, from, (size_t)count * sizeof *to);
    }
}

Rect blit_claim(Canvas *canvas, Rect area, Blend blend)
{
    bool hides_text = !blend.keyed && (!blend.weighted || blend.beneath_weight < 64);
    return hides_text ? canvas_claim_opaque(canvas, area) : canvas_claim(canvas, area);
}

void blit(Canvas *canvas, Point at, const Surface *source, Rect area, Blend blend)
{
    Point shift = {at.x - area.left, at.y - area.top};
    Rect target = rect_shifted(rect_intersection(area, surface_bounds(source)), shift.x, shift.y);
    Rect paint = blit_claim(canvas, target, blend);
    shift = (Point){shift.x + canvas->origin.x, shift.y + canvas->origin.y};
    for (int y = paint.top; y < paint.bottom; y++)
        blend_row(surface_row(canvas->surface, y) + paint.left,
                  surface_row(source, y - shift.y) + (paint.left - shift.x), rect_width(paint), blend);
}

// Where the area lands, about the origin, with a pixel to spare for rounding.
static Rect rotated_bounds(Rect area, Point pivot, Rotation rotation)
{
    Rect bounds = {0};
    for (int i = 0; i < 4; i++) {
        Point corner = {(i & 1 ? area.right - 1 : area.left) - pivot.x, (i & 2 ? area.bottom - 1 : area.top) - pivot.y};
        bounds = rect_union(bounds, rect_inset(rect_at(rotate_point(corner, rotation), 1, 1), -1));
    }
    return bounds;
}

void blit_rotated(Canvas *canvas, Point at, const Surface *source, Rect area, Point pivot, int half_degrees,
                  Blend blend)
{
    area = rect_intersection(area, surface_bounds(source));
    if (rect_is_empty(area))
        return;
    Rect paint = canvas_claim(canvas, rect_shifted(rotated_bounds(area, pivot, rotation_by(half_degrees)), at.x, at.y));
    Point centre = {at.x + canvas->origin.x, at.y + canvas->origin.y};
    Rotation back = rotation_by(-half_degrees);
    for (int y = paint.top; y < paint.bottom; y++) {
        for (int x = paint.left; x < paint.right; x++) {
            Point from = rotate_point((Point){x - centre.x, y - centre.y}, back);
            from = (Point){from.x + pivot.x, from.y + pivot.y};
            if (rect_contains(area, from))
                blend_row(surface_row(canvas->surface, y) + x, surface_row(source, from.y) + from.x, 1, blend);
        }
    }
}

static void mask_row(Colour *restrict to, const uint8_t *restrict coverage, int count, Colour colour)
{
    for (int x = 0; x < count; x++)
        to[x] = colour_mix(colour, to[x], coverage[x] + (coverage[x] >> 7U));
}

// Rows of glyphs are short. Going through them in eights lets each eight be a few vector instructions.
static void bilevel_row(Colour *restrict to, const uint8_t *restrict coverage, int count, Colour colour)
{
    int x = 0;
    for (; x + 8 <= count; x += 8)
        for (int i = x; i < x + 8; i++)
            to[i] ^= (to[i] ^ colour) & (0 - (Colour)(coverage[i] >> 7));
    for (; x < count; x++)
        to[x] = coverage[x] ? colour : to[x];
}

void blit_mask(Canvas *canvas, Point at, Mask mask, Colour colour)
{
    Rect paint = canvas_claim(canvas, rect_at(at, mask.width, mask.height));
    Point corner = {at.x + canvas->origin.x, at.y + canvas->origin.y};
    for (int y = paint.top; y < paint.bottom; y++) {
        Colour *to = surface_row(canvas->surface, y) + paint.left;
        const uint8_t *from = mask.coverage + (ptrdiff_t)(y - corner.y) * mask.width + (paint.left - corner.x);
        if (mask.is_bilevel)
            bilevel_row(to, from, rect_width(paint), colour);
        else
            mask_row(to, from, rect_width(paint), colour);
    }
}

void blit_bitmap(Canvas *canvas, Point at, Bitmap bitmap, Colour colour)
{
    Rect paint = canvas_claim(canvas, rect_at(at, bitmap.width, bitmap.height));
    Point corner = {at.x + canvas->origin.x, at.y + canvas->origin.y};
    for (int y = paint.top; y < paint.bottom; y++) {
        Colour *row = surface_row(canvas->surface, y);
        size_t bit = (size_t)(y - corner.y) * bitmap.row_bits + (size_t)(paint.left - corner.x);
        for (int x = paint.left; x < paint.right; x++, bit++)
            if (bitmap.bits[bit / 8] & 0x80U >> bit % 8)
                row[x] = colour;
    }
}
