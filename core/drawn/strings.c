#include "core/drawn/strings.h"

#include <stdio.h>
#include <string.h>

#include "assets/base/text.h"
#include "core/screen/decimal.h"

static bool is_all(const Surface *surface, Rect area, Colour colour)
{
    area = rect_intersection(area, surface_bounds(surface));
    for (int y = area.top; y < area.bottom; y++)
        for (int x = area.left; x < area.right; x++)
            if (surface_row(surface, y)[x] != colour)
                return false;
    return !rect_is_empty(area);
}

void strings_forget_blank(Canvas *canvas, const Lettering *lettering, Point offset, Colour colour)
{
    for (size_t i = 0; i < lettering->count; i++) {
        Rect cell = rect_shifted(lettering->cells[i].area, offset.x, offset.y);
        if (is_all(canvas->surface, cell, colour))
            text_map_cover(canvas->texts, cell);
    }
}

static void narrate(Buffer *trace, const Lettering *lettering)
{
    Buffer text = {0};
    for (size_t i = 0; i < lettering->count; i++)
        utf8_append(&text, lettering->cells[i].character);
    buffer_append_byte(trace, ' ');
    append_quoted(trace, buffer_text(&text), text.size);
    buffer_free(&text);
}

void strings_draw(Drawn *drawn, const Lettering *lettering, const TextStyle *style, Point offset)
{
    Buffer *trace = trace_text(drawn->panel);
    if (trace)
        narrate(trace, lettering);
    lettering_draw(&drawn->canvas, lettering, style, offset);
    if (!style->opaque || style->background == style->colour)
        strings_forget_blank(&drawn->canvas, lettering, offset, style->colour);
}

Rect strings_draw_row(Drawn *drawn, const TextStyle *style, Point at, Bytes text)
{
    Lettering lettering = lettering_shape(drawn->panel, style, text.data, text.size);
    strings_draw(drawn, &lettering, style, at);
    Rect area = rect_at(at, lettering.size.width, lettering.size.height);
    lettering_free(&lettering);
    return area;
}

Rect strings_draw_padded(Drawn *drawn, const TextStyle *style, Point at, const char *text, int cells)
{
    char padded[DECIMAL_TEXT_SIZE];
    snprintf(padded, sizeof padded, "%*s", cells, text);
    return strings_draw_row(drawn, style, at, (Bytes){(const uint8_t *)padded, strlen(padded)});
}
