#include "tests/drawn/host.h"

#include <string.h>

#include "render/shapes.h"

void command(const char *hex, ...)
{
    Buffer worded = {0};
    va_list arguments;
    va_start(arguments, hex);
    buffer_vprintf(&worded, hex, arguments);
    va_end(arguments);
    host_sends("AA %s" END, buffer_text(&worded));
    buffer_free(&worded);
}

void command_with_text(const char *hex, const char *text)
{
    host_sends("AA %s", hex);
    dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, text, strlen(text));
    host_sends(END);
}

void paint(Surface picture, Rect area, Colour colour)
{
    Canvas canvas = canvas_on(&picture, NULL);
    fill_rect(&canvas, area, PEN(colour));
}

void add_jpeg(const char *name, Surface picture)
{
    Buffer file = {0};
    write_jpeg(&file, &picture, 100);
    builder_add(&bench.card, name, &file);
}

void add_jpeg_icons(const char *name, const NumberedImage *images, size_t count)
{
    Buffer file = {0};
    buffer_pad(&file, 0x1000, 0);
    for (size_t i = 0; i < count; i++) {
        Buffer jpeg = {0};
        write_jpeg(&jpeg, &images[i].surface, 100);
        uint8_t *entry = file.data + 16 * images[i].id;
        put_be16(entry, (unsigned)images[i].surface.width);
        put_be16(entry + 2, (unsigned)images[i].surface.height);
        put_be(entry + 4, file.size, 4);
        put_be(entry + 8, jpeg.size, 3);
        buffer_append(&file, jpeg.data, jpeg.size);
        buffer_free(&jpeg);
    }
    builder_add(&bench.card, name, &file);
}

void boot_ta(void)
{
    add_standard_bmp_pages();
    boot("ta");
}

static uint64_t digest(uint64_t sum, uint64_t value)
{
    return (sum ^ value) * 0x100000001B3U;
}

uint64_t screen_digest(void)
{
    Surface screen = screen_surface();
    uint64_t sum = (uint64_t)screen.width;
    for (int i = 0; i < screen.width * screen.height; i++)
        sum = digest(sum, screen.pixels[i]);
    size_t count;
    const DwinemuText *texts = dwinemu_texts(bench.panel, &count);
    for (size_t i = 0; i < count; i++)
        for (const char *c = texts[i].text; *c; c++)
            sum = digest(sum, (uint8_t)*c + ((uint64_t)texts[i].x << 8) + ((uint64_t)texts[i].y << 32));
    return sum;
}
