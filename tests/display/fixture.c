#include "tests/display/fixture.h"

#include <string.h>

#include "render/shapes.h"

void boot_first_generation(const char *model)
{
    Buffer file = {0};
    write_fixed_display_file(&file, &bench.controls, 64);
    builder_add(&bench.card, "14.bin", &file);
    add_file("13.bin", "FFFF");
    add_standard_bmp_pages();
    boot(model);
}

void paint_part(Surface image, Rect area, Colour colour)
{
    Canvas canvas = canvas_on(&image, NULL);
    fill_rect(&canvas, area, PEN(colour));
}

void add_quartered_icon(const char *name)
{
    NumberedImage icon = {0, flat_image(16, 16, COLOUR_BLACK)};
    paint_part(icon.surface, (Rect){8, 8, 16, 16}, WHITE);
    add_images(name, &icon, 1);
}

void add_block_font(const char *name, size_t index)
{
    Buffer file = {0};
    buffer_pad(&file, 8 * index, 0);
    buffer_pad(&file, 8 * index + 8, 0x38);
    builder_add(&bench.card, name, &file);
}

void set_text(uint32_t vp, const char *text)
{
    Buffer hex = {0};
    buffer_append_hex(&hex, (const uint8_t *)text, strlen(text));
    set_vp(vp, "%s %s", buffer_text(&hex), strlen(text) % 2 ? "FF FFFF" : "FFFF");
    buffer_free(&hex);
}
