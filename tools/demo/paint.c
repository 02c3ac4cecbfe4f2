// Each shape is a function that gives the distance of a spot from its outline, negative inside.
#include "tools/demo/paint.h"

#include <math.h>

#include "tools/generate/c_source.h"

#define RADIANS_PER_DEGREE (3.14159265358979323846 / 180)

typedef struct Shape {
    Spot a, b;
    double radius;
    double centre_radius, start, end; // of an arc
} Shape;

typedef double Distance(const Shape *shape, Spot spot);

static double apart(Spot a, Spot b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static double clamp(double value, double low, double high)
{
    double raised = value < low ? low : value;
    return raised > high ? high : raised;
}

// The shape lies within `reach` of the box that its two spots span.
static void paint(Surface *picture, const Shape *shape, Distance *distance, double reach, Colour colour)
{
    Rect spanned = {(int)fmin(shape->a.x, shape->b.x), (int)fmin(shape->a.y, shape->b.y),
                    (int)fmax(shape->a.x, shape->b.x), (int)fmax(shape->a.y, shape->b.y)};
    Rect area = rect_intersection(rect_inset(spanned, -(int)reach - 2), surface_bounds(picture));
    for (int y = area.top; y < area.bottom; y++) {
        Colour *row = surface_row(picture, y);
        for (int x = area.left; x < area.right; x++) {
            double coverage = clamp(0.5 - distance(shape, (Spot){x + 0.5, y + 0.5}), 0, 1);
            row[x] = colour_mix(colour, row[x], (unsigned)(256 * coverage + 0.5));
        }
    }
}

Spot spot_on_circle(Spot centre, double radius, double angle)
{
    return spot_by(centre, radius * sin(angle * RADIANS_PER_DEGREE), -radius * cos(angle * RADIANS_PER_DEGREE));
}

Surface blank_picture(int width, int height, Colour colour)
{
    Surface picture;
    if (!surface_create(&picture, (Size){width, height}))
        generator_fail("demo", "out of memory");
    for (int i = 0; i < width * height; i++)
        picture.pixels[i] = colour;
    return picture;
}

static double from_box(const Shape *box, Spot spot)
{
    return apart(spot, (Spot){clamp(spot.x, box->a.x, box->b.x), clamp(spot.y, box->a.y, box->b.y)}) - box->radius;
}

void paint_box(Surface *picture, Rect area, double corner_radius, Colour colour)
{
    Shape box = {{area.left + corner_radius, area.top + corner_radius},
                 {area.right - corner_radius, area.bottom - corner_radius},
                 corner_radius};
    paint(picture, &box, from_box, corner_radius, colour);
}

void paint_disc(Surface *picture, Spot centre, double radius, Colour colour)
{
    paint(picture, &(Shape){centre, centre, radius}, from_box, radius, colour);
}

static Spot along(const Shape *line, double share)
{
    return spot_by(line->a, share * (line->b.x - line->a.x), share * (line->b.y - line->a.y));
}

static double from_line(const Shape *line, Spot spot)
{
    double length = apart(line->a, line->b);
    double dot = (spot.x - line->a.x) * (line->b.x - line->a.x) + (spot.y - line->a.y) * (line->b.y - line->a.y);
    return apart(spot, along(line, clamp(dot / (length * length), 0, 1))) - line->radius;
}

void paint_line(Surface *picture, Spot from, Spot to, double thickness, Colour colour)
{
    paint(picture, &(Shape){from, to, thickness / 2}, from_line, thickness / 2, colour);
}

static double from_arc(const Shape *arc, Spot spot)
{
    double from_circle = fabs(apart(spot, arc->a) - arc->centre_radius) - arc->radius;
    if (from_circle > 1)
        return from_circle;
    double middle = (arc->start + arc->end) / 2;
    double angle = middle + remainder(atan2(spot.x - arc->a.x, arc->a.y - spot.y) / RADIANS_PER_DEGREE - middle, 360);
    return apart(spot, spot_on_circle(arc->a, arc->centre_radius, clamp(angle, arc->start, arc->end))) - arc->radius;
}

void paint_arc(Surface *picture, Spot centre, double radius, double start, double end, double thickness, Colour colour)
{
    paint(picture, &(Shape){centre, centre, thickness / 2, radius, start, end}, from_arc, radius + thickness, colour);
}

static double from_drop(const Shape *drop, Spot spot)
{
    enum { DISCS = 32 };
    double nearest = HUGE_VAL;
    for (int i = 0; i < DISCS; i++)
        nearest = fmin(nearest, apart(spot, along(drop, (double)i / DISCS)) - drop->radius * (DISCS - i) / DISCS);
    return nearest;
}

void paint_drop(Surface *picture, Spot centre, double radius, Spot tip, Colour colour)
{
    paint(picture, &(Shape){centre, tip, radius}, from_drop, radius, colour);
}

static double from_lens(const Shape *lens, Spot spot)
{
    return fmax(apart(spot, lens->a), apart(spot, lens->b)) - lens->radius;
}

void paint_lens(Surface *picture, Spot first, Spot second, double radius, Colour colour)
{
    paint(picture, &(Shape){first, second, radius}, from_lens, radius, colour);
}
