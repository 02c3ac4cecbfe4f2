// Turns the scene into pixels, when somebody looks, and only where it has changed.
//
// For each layer it remembers the area painted and the RAM read. A layer whose value and RAM are as they were is left
// alone. For any other, the area it had and the area it now has are repainted, through all the layers that reach them.
#pragma once

#include "core/dgus/scene.h"

typedef struct DrawnLayer {
    Layer layer;
    Rect bounds;
    Buffer reads;
    bool reads_screen;
} DrawnLayer;

// All zero means that nothing has been drawn.
typedef struct Compositor {
    Scene scene;
    DrawnLayer *drawn;
    size_t count, capacity;
    uint64_t pixels_revision, texts_revision; // of the machine and its flash together, plus one
    uint64_t flash_revision;
    int picture_library;
} Compositor;

void compositor_free(Compositor *compositor);

void compositor_present(Dgus *dgus);

// Finds the strings without painting any pixels.
void compositor_present_texts(Dgus *dgus);

void compositor_preview(Dgus *dgus, int page, Canvas *canvas);

// The area that one control would paint with RAM as it is now. What it would say is appended to `text`, if given.
Rect compositor_measure(Dgus *dgus, const DisplayControl *control, Buffer *text);
