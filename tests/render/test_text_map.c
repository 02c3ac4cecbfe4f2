// Strings are remembered until something covers them.
#include <string.h>

#include "render/area.h"
#include "render/shapes.h"
#include "tests/support/bench.h"

static void note(Canvas *canvas, int x, int y, const char *text)
{
    TextCell cells[16];
    for (int i = 0; text[i]; i++)
        cells[i] = (TextCell){(uint32_t)text[i], rect_at((Point){x + 8 * i, y}, 8, 16)};
    canvas_note_text(canvas, cells, strlen(text));
}

static void list_string(void *context, const TextCell *cells, size_t count)
{
    buffer_printf(context, "[%d %d ", cells->area.left, cells->area.top);
    for (size_t i = 0; i < count; i++)
        buffer_append_byte(context, (uint8_t)cells[i].character);
    buffer_append_byte(context, ']');
}

static void expect_strings(const TextMap *map, const char *expected)
{
    Buffer list = {0};
    text_map_visit(map, list_string, &list);
    assert_string_equal(buffer_text(&list), expected);
    buffer_free(&list);
}

TEST(fills_hide_text_strokes_do_not_and_scrolling_moves_it)
{
    Surface surface = flat_image(100, 100, COLOUR_BLACK);
    TextMap map = {0};
    Canvas canvas = canvas_on(&surface, &map);
    note(&canvas, 0, 0, "abcde");
    note(&canvas, 0, 0, "abcde");
    note(&canvas, 88, 50, "xyz");
    note(&canvas, 0, 70, "   ");
    draw_line(&canvas, (Point){0, 7}, (Point){99, 7}, PEN(COLOUR_WHITE));
    expect_strings(&map, "[0 0 abcde][88 50 xy]");
    fill_rect(&canvas, (Rect){14, 0, 26, 16}, PEN(COLOUR_WHITE));
    expect_strings(&map, "[0 0 ab][24 0 de][88 50 xy]");
    shift_area(&canvas, surface_bounds(&surface), (Point){-16, 4}, COLOUR_BLACK);
    expect_strings(&map, "[8 4 de][72 54 xy]");
    rotate_area(&canvas, surface_bounds(&surface), (Point){0, 60});
    expect_strings(&map, "[8 64 de][72 14 xy]");
    text_map_clear(&map);
}
