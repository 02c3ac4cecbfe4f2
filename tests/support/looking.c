// Looking at the panel, and the expectations.
#include <stdlib.h>
#include <string.h>

#include "assets/pictures/png.h"
#include "tests/support/bench.h"

Surface screen_surface(void)
{
    dwinemu_settle(bench.panel);
    const DwinemuScreen *screen = dwinemu_screen(bench.panel);
    return (Surface){(Colour *)screen->pixels, screen->width, screen->height};
}

Colour pixel(int x, int y)
{
    Surface screen = screen_surface();
    assert_true(rect_contains(surface_bounds(&screen), (Point){x, y}));
    return surface_row(&screen, y)[x];
}

Rect bounds_of(Colour colour)
{
    Surface screen = screen_surface();
    Rect bounds = {0};
    for (int y = 0; y < screen.height; y++)
        for (int x = 0; x < screen.width; x++)
            if (surface_row(&screen, y)[x] == colour)
                bounds = rect_union(bounds, rect_at((Point){x, y}, 1, 1));
    return bounds;
}

int count_of(Colour colour)
{
    Surface screen = screen_surface();
    int count = 0;
    for (int i = 0; i < screen.width * screen.height; i++)
        count += screen.pixels[i] == colour;
    return count;
}

uint64_t diagnostic_count(const char *name)
{
    uint64_t count = 0;
    const DwinemuDiagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = dwinemu_diagnostic(bench.panel, i)); i++)
        count += strcmp(diagnostic->name, name) == 0 ? diagnostic->count : 0;
    return count;
}

void save_screenshot(const char *path)
{
    Surface screen = screen_surface();
    Buffer file = {0};
    assert_true(png_encode(&screen, &file, NULL));
    save_file(path, file.data, file.size);
    buffer_free(&file);
}

void expect_reply_at(Where where, int uart, const char *hex)
{
    uint8_t bytes[8192];
    expect_hex_at(where, bytes, dwinemu_take(bench.panel, uart, bytes, sizeof bytes), hex);
}

void expect_vp_at(Where where, uint32_t vp, const char *hex)
{
    Buffer bytes = {0};
    append_hex(&bytes, hex);
    for (size_t at = 0; at + 2 <= bytes.size; at += 2) {
        uint16_t word;
        assert_true(dwinemu_read(bench.panel, vp + (uint32_t)(at / 2), &word, 1));
        put_be16(bytes.data + at, word);
    }
    assert_true(bytes.size > 0 && bytes.size % 2 == 0);
    expect_hex_at(where, bytes.data, bytes.size, hex);
    buffer_free(&bytes);
}

void expect_pixel_at(Where where, int x, int y, Colour colour, int tolerance)
{
    Colour actual = pixel(x, y);
    for (int shift = 0; shift < 24; shift += 8)
        if (abs((int)(actual >> shift & 0xFF) - (int)(colour >> shift & 0xFF)) > tolerance)
            fail_at(where, "expected 0x%06X at %d,%d, got 0x%06X", colour, x, y, actual);
}

void expect_bounds_at(Where where, Colour colour, Rect expected)
{
    Rect actual = bounds_of(colour);
    if (!rect_equal(actual, expected))
        fail_at(where, "expected 0x%06X from %d,%d to %d,%d, got it from %d,%d to %d,%d", colour, expected.left,
                expected.top, expected.right - 1, expected.bottom - 1, actual.left, actual.top, actual.right - 1,
                actual.bottom - 1);
}

static Buffer listed_texts(void)
{
    dwinemu_settle(bench.panel);
    Buffer list = {0};
    size_t count;
    const DwinemuText *texts = dwinemu_texts(bench.panel, &count);
    for (size_t i = 0; i < count; i++)
        buffer_printf(&list, "%s%d %d %s", i ? "|" : "", texts[i].x, texts[i].y, texts[i].text);
    return list;
}

void expect_texts_at(Where where, const char *expected)
{
    Buffer actual = listed_texts();
    if (strcmp(buffer_text(&actual), expected) != 0)
        fail_at(where, "expected the texts [%s], got [%s]", expected, buffer_text(&actual));
    buffer_free(&actual);
}

void expect_text_at(Where where, const char *part, bool shown)
{
    Buffer actual = listed_texts();
    if (dwinemu_shows_text(bench.panel, part) != shown)
        fail_at(where, "expected %s\"%s\" in the texts [%s]", shown ? "" : "no ", part, buffer_text(&actual));
    buffer_free(&actual);
}

static _Noreturn void fail_with_diagnostics(Where where, const char *expected, const char *part)
{
    Buffer list = {0};
    const DwinemuDiagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = dwinemu_diagnostic(bench.panel, i)); i++)
        buffer_printf(&list, "\n  [%s] %s", diagnostic->name, diagnostic->message);
    fail_at(where, "expected %s %s, got:%s", expected, part, buffer_text(&list));
}

void expect_diagnostic_at(Where where, const char *name, const char *part)
{
    const DwinemuDiagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = dwinemu_diagnostic(bench.panel, i)); i++)
        if (strcmp(diagnostic->name, name) == 0 && strstr(diagnostic->message, part))
            return;
    fail_with_diagnostics(where, name, part);
}

void expect_no_warnings_at(Where where)
{
    const DwinemuDiagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = dwinemu_diagnostic(bench.panel, i)); i++)
        if (diagnostic->severity >= DWINEMU_WARNING)
            fail_with_diagnostics(where, "no", "warnings");
}
