#include "core/drawn/operands.h"

#include "core/drawn/edges.h"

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

Point take_point(Operands *in)
{
    Field field;
    Point point = point_at(take(in, &field));
    if (field.kind == 'v')
        edges_check_reach(in->drawn, point);
    else if (field.kind == 'p' && !in->draws_nothing)
        edges_check_start(in->drawn, point);
    return point;
}

Rect take_rect(Operands *in)
{
    Field field;
    Rect rect = corners_at(take(in, &field));
    if (field.kind == 'r' && !in->draws_nothing && !rect_is_empty(rect) &&
        edges_check_start(in->drawn, rect_corner(rect)))
        edges_check_reach(in->drawn, (Point){rect.right - 1, rect.bottom - 1});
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
