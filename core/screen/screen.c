#include "core/screen/screen.h"

#include <stdlib.h>

enum { STORED_PIXEL_BYTES = 3, MAX_STORED_CELLS = 1 << 16 };

bool screen_resize(Screen *screen, Size size)
{
    Surface surface;
    if (!surface_create(&surface, size))
        return false;
    screen_free(screen);
    screen->surface = surface;
    screen->revision++;
    return true;
}

void screen_free(Screen *screen)
{
    surface_destroy(&screen->surface);
    text_map_clear(&screen->texts);
}

Canvas screen_canvas(Screen *screen)
{
    screen->revision++;
    return canvas_on(&screen->surface, &screen->texts);
}

static void load_pixels(Surface *surface, Archive *archive, Size size, const Buffer *stored)
{
    Surface loaded;
    size_t count = (size_t)size.width * (size_t)size.height;
    if (stored->size != count * STORED_PIXEL_BYTES || !surface_create(&loaded, size)) {
        archive_reject(archive, "pixels");
        return;
    }
    for (size_t i = 0; i < count; i++)
        loaded.pixels[i] = be24(stored->data + i * STORED_PIXEL_BYTES);
    surface_destroy(surface);
    *surface = loaded;
}

void surface_sync(Surface *surface, Archive *archive, const char *name)
{
    Size size = surface_size(surface);
    Buffer stored = {0};
    for (size_t i = 0; !archive->loading && i < surface_bytes(surface) / sizeof(Colour); i++)
        buffer_append_be(&stored, surface->pixels[i], STORED_PIXEL_BYTES);
    bool present = archive_enter(archive, name);
    archive_int(archive, "width", &size.width, 0, SURFACE_MAX_SIDE);
    archive_int(archive, "height", &size.height, 0, SURFACE_MAX_SIDE);
    archive_buffer(archive, "pixels", &stored, (size_t)SURFACE_MAX_PIXELS * STORED_PIXEL_BYTES);
    archive_leave(archive);
    if (archive->loading && present && size.width > 0)
        load_pixels(surface, archive, size, &stored);
    buffer_free(&stored);
}

static void sync_cells(Archive *archive, TextCell *cells, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        archive_enter_item(archive, "cell", i);
        archive_u32(archive, "character", &cells[i].character);
        archive_rect(archive, "area", &cells[i].area);
        archive_leave(archive);
    }
}

static void load_run(Screen *screen, Archive *archive)
{
    size_t count = 0;
    archive_size(archive, "cells", &count, MAX_STORED_CELLS);
    TextCell *cells = count ? calloc(count, sizeof *cells) : NULL;
    if (!cells)
        return;
    sync_cells(archive, cells, count);
    text_map_add(&screen->texts, cells, count, (Point){0, 0}, surface_bounds(&screen->surface));
    free(cells);
}

void screen_sync(Screen *screen, Archive *archive, const char *name)
{
    archive_enter(archive, name);
    surface_sync(&screen->surface, archive, "surface");
    size_t count = screen->texts.count;
    archive_size(archive, "strings", &count, MAX_STORED_CELLS);
    if (archive->loading) {
        text_map_clear(&screen->texts);
        screen->revision++;
    }
    for (size_t i = 0; i < count; i++) {
        archive_enter_item(archive, "string", i);
        if (archive->loading) {
            load_run(screen, archive);
        } else {
            TextRun *run = &screen->texts.runs[i];
            archive_size(archive, "cells", &run->count, MAX_STORED_CELLS);
            sync_cells(archive, run->cells, run->count);
        }
        archive_leave(archive);
    }
    archive_leave(archive);
}
