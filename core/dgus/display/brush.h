// What a display control draws with.
#pragma once

#include "assets/pictures/library.h"
#include "core/dgus/vram.h"
#include "core/model.h"

typedef struct Dgus Dgus;

typedef struct Brush {
    Dgus *dgus;
    Panel *panel;
    int page; // that the control belongs to
    Canvas canvas;
    RamView ram; // a control reads RAM through nothing else
    // Set by a control that samples pixels other than those it paints. They must lie in what its canvas has touched.
    bool reads_screen;
    int last_library, last_image;
} Brush;

// NULL if there is no such image. Changing from one to another counts as effort, since each may have to be decoded.
const Image *brush_image(Brush *brush, int library, int id);

// A control whose work is up to the host asks this before each piece. It raises a diagnostic when it says yes.
bool brush_is_spent(Brush *brush);
