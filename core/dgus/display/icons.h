// Drawing an icon the way that a control's record asks.
#pragma once

#include "assets/pictures/library.h"
#include "core/dgus/display/display.h"
#include "render/blit.h"

typedef struct IconStyle {
    int library;
    bool opaque;
    // T5L only
    uint8_t layer_mode, icon_gamma, background_gamma;
    uint8_t filter_strength;
} IconStyle;

// `library` points at that byte, with the mode after it; `layer` at the layer mode, with the two gammas after it.
IconStyle icon_style(const uint8_t *library, const uint8_t *layer, uint8_t filter_strength);

// For controls that give a brightness instead: below 0xFF, what lies beneath shows through by as much as is missing.
IconStyle icon_style_faded(bool opaque, uint8_t filter_strength, uint8_t brightness);

// On T5L, library 0 stands for the one that the pages come from.
int icon_library(const Panel *panel, int library);

// NULL if it is missing, which is how many projects show nothing.
const Image *icon_find(Brush *brush, IconStyle style, int icon);

Blend icon_blend(const Brush *brush, IconStyle style, Colour key);

void icon_draw(Brush *brush, IconStyle style, int icon, Point at);

// Turned clockwise about its point `pivot`, which lands on `at`.
void icon_draw_rotated(Brush *brush, IconStyle style, int icon, Point pivot, Point at, int half_degrees);

// Adds to the icons that a control needs.
void facts_add_icons(DisplayFacts *facts, IconStyle style, int first, int last);
