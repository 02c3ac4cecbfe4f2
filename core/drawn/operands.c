#include "core/drawn/operands.h"

#include <stdio.h>

#include "core/drawn/drawn.h"

// Hosts routinely end a rectangle or a line at the width of the screen, which is one past its last pixel.
enum { OVERSHOOT_ALLOWED = 1 };

static const uint8_t *take(Operands *in, Field *field)
{
    for (;;) {
        *field = layout_field(in->layout);
        const uint8_t *bytes = in->data;
        in->data += field->size;
        in->size -= field->size;
        in->layout = field->kind == ']' ? in->record : field->end;
        if (field->kind == '[')
            in->record = field->end;
        else if (field->kind != ']' && field->kind != '<')
            return bytes;
    }
}

uint32_t take_address(Operands *in)
{
    Field field;
    const uint8_t *bytes = take(in, &field);
    return (uint32_t)be_of_size(bytes, field.size);
}

int take_number(Operands *in)
{
    return (int)take_address(in);
}

Colour take_colour(Operands *in)
{
    Field field;
    const uint8_t *bytes = take(in, &field);
    return field.kind == 'C' ? be24(bytes) : colour_from_565(be16(bytes));
}

static bool is_beyond(const Operands *in, Point point)
{
    const Surface *screen = in->drawn->canvas.surface;
    return point.x >= screen->width + OVERSHOOT_ALLOWED || point.y >= screen->height + OVERSHOOT_ALLOWED;
}

static void report_beyond(const Operands *in, DiagnosticKind kind, Point point)
{
    const Surface *screen = in->drawn->canvas.surface;
    if (in->draws_nothing)
        return;
    char outcome[160] = "nothing is drawn there; check the coordinates, the rotation of the panel and its size";
    if (kind == DIAGNOSTIC_CLIPPED)
        snprintf(outcome, sizeof outcome, "that part is cut off");
    else if (point.x < screen->height && point.y < screen->width)
        snprintf(outcome, sizeof outcome,
                 "nothing is drawn there; check the coordinates, or if the host takes the panel to be turned, give "
                 "--size %dx%d",
                 screen->height, screen->width);
    drawn_complain(in->drawn, kind, "(%d,%d) is outside the screen, which is %dx%d, so %s", point.x, point.y,
                   screen->width, screen->height, outcome);
}

Point take_point(Operands *in)
{
    Field field;
    Point point = point_at(take(in, &field));
    if (field.kind != 'P' && is_beyond(in, point))
        report_beyond(in, field.kind == 'v' ? DIAGNOSTIC_CLIPPED : DIAGNOSTIC_OFF_SCREEN, point);
    return point;
}

Rect take_rect(Operands *in)
{
    Field field;
    Rect rect = corners_at(take(in, &field));
    Point last = {rect.right - 1, rect.bottom - 1};
    if (field.kind == 'R' || rect_is_empty(rect))
        return rect;
    if (is_beyond(in, rect_corner(rect)))
        report_beyond(in, DIAGNOSTIC_OFF_SCREEN, rect_corner(rect));
    else if (is_beyond(in, last))
        report_beyond(in, DIAGNOSTIC_CLIPPED, last);
    return rect;
}

Bytes take_rest(Operands *in)
{
    Field field;
    const uint8_t *bytes = take(in, &field);
    Bytes rest = {bytes, in->size};
    in->size = 0;
    return rest;
}
