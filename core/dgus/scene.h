// What is on a DGUS screen, as a list of layers from the back to the front.
//
// A layer is a plain value. Its pixels follow from that value, the flash, and the latched RAM that it reads while it is
// drawn. That is what lets the compositor tell which layers have changed.
#pragma once

#include "core/dgus/display/display.h"

// A part of an image. With no `source`, all of it.
typedef struct Patch {
    int library, image;
    Rect source;
    Point at;
    int transparency; // 0 to 255
} Patch;

typedef struct Layer Layer;

// It has no padding, so that two can be compared as bytes.
struct Layer {
    void (*draw)(Brush *brush, const Layer *layer); // NULL keeps a place, so that later layers keep theirs
    const DisplayKind *kind;
    Point offset;
    Rect clip;
    // What `draw` needs: a display control with its page as the patch's image, a patch, or a number that changes
    // whenever its subject does.
    Descriptor control;
    Patch patch;
    uint32_t revision;
};

typedef struct Scene {
    Layer *layers;
    size_t count, capacity;
    Rect screen;
} Scene;

// Replace the layers with those of the screen now, or with those of one page alone.
void scene_of_screen(Scene *scene, Dgus *dgus);
void scene_of_page(Scene *scene, Dgus *dgus, int page);
void scene_free(Scene *scene);

// For adding layers. With no clip, a layer has the whole screen.
void scene_add(Scene *scene, Layer layer);

// A part of a page's picture; NO_PAGE keeps the place empty.
void scene_add_patch(Scene *scene, const Dgus *dgus, int page, Rect source, Point at, int transparency);

// A page's picture, or its display controls, moved by `offset` and cut to `clip`.
void scene_add_picture(Scene *scene, const Dgus *dgus, int page, Point offset, Rect clip);
void scene_add_controls(Scene *scene, Dgus *dgus, int page, Point offset, Rect clip, bool only_pop_up_controls);
