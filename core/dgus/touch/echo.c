#include "core/dgus/touch/echo.h"

#include <string.h>

#include "core/dgus/display/values.h"
#include "render/shapes.h"

enum { CURSOR_WIDTH = 2 };

static void draw_cursor(Brush *brush, const Entry *entry, Point at, int height, uint8_t colour_code)
{
    if (entry->cursor_shown)
        fill_rect(&brush->canvas, rect_at(at, CURSOR_WIDTH, height), PEN(colour_code ? COLOUR_WHITE : COLOUR_BLACK));
}

static void copy_shown_text(const Entry *entry, bool masked, uint8_t text[ENTRY_MAX_TEXT])
{
    if (masked)
        memset(text, '*', ENTRY_MAX_TEXT);
    else
        memcpy(text, entry->text, ENTRY_MAX_TEXT);
}

void echo_digits(Brush *brush, const Entry *entry, const uint8_t *fields, bool masked)
{
    Point right = field_point(fields);
    Font font = font_ascii(fields[6], fields[7]);
    TextStyle style = text_style(font, field_colour(fields + 4));
    style.own_widths = true;
    uint8_t text[ENTRY_MAX_TEXT];
    copy_shown_text(entry, masked, text);
    draw_text(brush->panel, &brush->canvas, &style, right, 0, ALIGN_RIGHT, text, entry->length);
    draw_cursor(brush, entry, right, font.cell.height, fields[8]);
}

TextStyle echo_style(Panel *panel, Encoding encoding, uint8_t font, Size cell, Colour colour)
{
    uint8_t fields[] = {0, font, (uint8_t)cell.width, (uint8_t)cell.height, (uint8_t)encoding, 0};
    TextStyle style = text_style_of(panel, fields, colour);
    style.trims = false;
    style.own_widths = true;
    return style;
}

// Finds the cell that one more letter would take after this text. False if that is outside the box.
static bool find_next_cell(Panel *panel, const TextStyle *style, const TextFrame *frame, const uint8_t *text,
                           size_t size, Rect *cell)
{
    uint8_t longer[ENTRY_MAX_TEXT + 1];
    memcpy(longer, text, size);
    longer[size] = '_';
    Lettering lettering = lettering_shape(panel, style, longer, size + 1);
    size_t wanted = 0; // flowing drops carriage returns
    for (size_t i = 0; i < lettering.count; i++)
        wanted += lettering.letters[i].code != '\r';
    lettering_flow(&lettering, style, frame);
    bool fits = lettering.count > 0 && lettering.count == wanted;
    if (fits)
        *cell = lettering.cells[lettering.count - 1].area;
    lettering_free(&lettering);
    return fits;
}

void echo_text(Brush *brush, const Entry *entry, const EchoBox *box)
{
    TextFrame frame = {.start = rect_corner(box->area), .box = box->area};
    uint8_t text[ENTRY_MAX_TEXT];
    copy_shown_text(entry, box->masked, text);
    Rect cursor = {0};
    size_t first = 0;
    uint16_t code;
    while (!find_next_cell(brush->panel, &box->style, &frame, text + first, entry->cursor - first, &cursor) &&
           first < entry->cursor)
        first += max_size(1, encoding_next(box->style.encoding, text + first, entry->cursor - first, &code));
    draw_text_in(brush->panel, &brush->canvas, &box->style, &frame, text + first, entry->length - first);
    draw_cursor(brush, entry, rect_corner(cursor), rect_height(cursor), box->cursor_colour);
}
