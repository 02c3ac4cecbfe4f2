#include "tools/demo/symbols.h"

#include "assets/base/bytes.h"

#define STROKE 2.5

static void paint_path(Surface *picture, Spot at, const Spot *corners, size_t count, Colour colour)
{
    for (size_t i = 1; i < count; i++)
        paint_line(picture, spot_by(at, corners[i - 1].x, corners[i - 1].y), spot_by(at, corners[i].x, corners[i].y),
                   STROKE, colour);
}

void paint_minus(Surface *picture, Spot at, Colour colour, Colour behind)
{
    (void)behind;
    paint_line(picture, spot_by(at, -8, 0), spot_by(at, 8, 0), STROKE, colour);
}

void paint_plus(Surface *picture, Spot at, Colour colour, Colour behind)
{
    paint_minus(picture, at, colour, behind);
    paint_line(picture, spot_by(at, 0, -8), spot_by(at, 0, 8), STROKE, colour);
}

void paint_chevron(Surface *picture, Spot at, Colour colour, Colour behind)
{
    (void)behind;
    paint_path(picture, at, (Spot[]){{-3, -6}, {3, 0}, {-3, 6}}, 3, colour);
}

void paint_back_arrow(Surface *picture, Spot at, Colour colour, Colour behind)
{
    paint_minus(picture, at, colour, behind);
    paint_path(picture, at, (Spot[]){{-2, -7}, {-9, 0}, {-2, 7}}, 3, colour);
}

void paint_power(Surface *picture, Spot at, Colour colour, Colour behind)
{
    (void)behind;
    paint_arc(picture, spot_by(at, 0, 1), 9, 40, 320, STROKE, colour);
    paint_line(picture, spot_by(at, 0, -10), at, STROKE, colour);
}

void paint_flame(Surface *picture, Spot at, Colour colour, Colour behind)
{
    paint_drop(picture, spot_by(at, 0.5, 3), 8.5, spot_by(at, 2, -13), colour);
    paint_drop(picture, spot_by(at, -1.5, 3.5), 7.5, spot_by(at, -7, -8), colour);
    paint_drop(picture, spot_by(at, 0, 6), 3.5, spot_by(at, 0.5, -2), behind);
}

void paint_leaf(Surface *picture, Spot at, Colour colour, Colour behind)
{
    paint_lens(picture, spot_by(at, -4, -6), spot_by(at, 6, 4), 15, colour);
    paint_line(picture, spot_by(at, -10, 10), spot_by(at, -6, 6), STROKE, colour);
    paint_line(picture, spot_by(at, -4, 4), spot_by(at, 4, -4), 1.5, behind);
}

void paint_water(Surface *picture, Spot at, Colour colour, Colour behind)
{
    paint_drop(picture, spot_by(at, 0, 3), 8, spot_by(at, 0, -12), colour);
    paint_arc(picture, spot_by(at, 0, 3), 4.5, 190, 260, 1.5, behind);
}

static void paint_rays(Surface *picture, Spot at, int first_angle, int last_angle, Colour colour)
{
    for (int angle = first_angle; angle <= last_angle; angle += 45)
        paint_line(picture, spot_on_circle(at, 9.5, angle), spot_on_circle(at, 11.5, angle), STROKE, colour);
}

void paint_sun(Surface *picture, Spot at, Colour colour, Colour behind)
{
    (void)behind;
    paint_disc(picture, at, 5.5, colour);
    paint_rays(picture, at, 0, 315, colour);
}

void paint_sunrise(Surface *picture, Spot at, Colour colour, Colour behind)
{
    (void)behind;
    paint_arc(picture, spot_by(at, 0, 3), 4.5, -90, 90, STROKE, colour);
    paint_rays(picture, spot_by(at, 0, 3), -90, 90, colour);
    paint_line(picture, spot_by(at, -11.5, 9), spot_by(at, 11.5, 9), STROKE, colour);
}

void paint_house(Surface *picture, Spot at, Colour colour, Colour behind)
{
    (void)behind;
    static const Spot corners[] = {{-9, -2}, {0, -10}, {9, -2}, {9, 10}, {-9, 10}, {-9, -2}};
    paint_path(picture, at, corners, COUNT_OF(corners), colour);
    paint_line(picture, spot_by(at, 0, 4), spot_by(at, 0, 10), STROKE, colour);
}

void paint_moon(Surface *picture, Spot at, Colour colour, Colour behind)
{
    paint_disc(picture, at, 10.5, colour);
    paint_disc(picture, spot_by(at, 6, -5), 9, behind);
}
