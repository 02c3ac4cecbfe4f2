// A band of the screen that a page swipe has pulled aside, with another page coming in behind it.
#pragma once

#include "core/dgus/scene.h"

// All zero is a page at rest.
typedef struct Slide {
    Rect band;
    bool vertical;
    int offset; // of the current page, rightwards or downwards
    int other_page;
    int speed; // at which it closes once the finger has let go, in pixels a cycle; 0 is at once
} Slide;

// The size of the screen in its direction.
int slide_span(const Dgus *dgus, bool vertical);

// Takes one step back to rest.
void slide_advance(Dgus *dgus);

void slide_add_layers(Scene *scene, Dgus *dgus);
void slide_sync(Slide *slide, Archive *archive);
