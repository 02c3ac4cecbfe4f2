#include "core/drawn/edges.h"

#include <stdio.h>

#include "core/drawn/drawn.h"

// Hosts routinely end a rectangle or a line at the width of the screen, which is one past its last pixel.
enum { OVERSHOOT_ALLOWED = 1 };

static bool is_within(Point point, int width, int height)
{
    return rect_contains((Rect){0, 0, width + OVERSHOOT_ALLOWED, height + OVERSHOOT_ALLOWED}, point);
}

static void report(Drawn *drawn, DiagnosticKind kind, Point point, const char *outcome)
{
    const Surface *screen = drawn->canvas.surface;
    drawn_complain(drawn, kind, "(%d,%d) is outside the screen, which is %dx%d, so %s", point.x, point.y, screen->width,
                   screen->height, outcome);
}

bool edges_check_start(Drawn *drawn, Point point)
{
    const Surface *screen = drawn->canvas.surface;
    if (is_within(point, screen->width, screen->height))
        return true;
    char outcome[160] = "nothing is drawn there; check the coordinates, the rotation of the panel and its size";
    if (is_within(point, screen->height, screen->width))
        snprintf(outcome, sizeof outcome,
                 "nothing is drawn there; check the coordinates, or if the host takes the panel to be turned, give "
                 "--size %dx%d",
                 screen->height, screen->width);
    report(drawn, DIAGNOSTIC_OFF_SCREEN, point, outcome);
    return false;
}

void edges_check_reach(Drawn *drawn, Point point)
{
    const Surface *screen = drawn->canvas.surface;
    if (drawn->has_noted_clipping || is_within(point, screen->width, screen->height))
        return;
    drawn->has_noted_clipping = true;
    report(drawn, DIAGNOSTIC_CLIPPED, point, "that part is cut off");
}
