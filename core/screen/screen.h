// What the user of the device sees: upright pixels, and the strings among them.
#pragma once

#include "core/storage/archive.h"
#include "render/canvas.h"

typedef struct Screen {
    Surface surface;
    TextMap texts;
    uint64_t revision; // whoever changes the pixels counts it up
} Screen;

// Makes the screen black and of this size. On failure it stays as it was.
bool screen_resize(Screen *screen, Size size);
void screen_free(Screen *screen);

// For drawing straight on the screen, with the strings kept in step.
Canvas screen_canvas(Screen *screen);

// For a family whose pixels are state, and cannot be composed again.
void screen_sync(Screen *screen, Archive *archive, const char *name);

// The same for a surface alone. Loading may change its size.
void surface_sync(Surface *surface, Archive *archive, const char *name);
