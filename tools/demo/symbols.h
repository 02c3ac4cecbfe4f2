// The demo's colours, and its small line drawings.
#pragma once

#include "tools/demo/paint.h"

// Those that controls draw with too are exact in RGB565.
enum {
    BACKDROP = 0x101418,
    CARD = 0x1C222A,
    RAISED = 0x2B333E,
    PRESSED = 0x4A5666,
    INK = 0xF7F7F7,
    FAINT = 0x94A2B5,
    WARM = 0xFF9A4A,
    WARM_PRESSED = 0xFFC294,
    COOL = 0x63B2F7,
    GREEN = 0x6BD394,
};

// Each is about 24 pixels across. `behind` is the colour that it stands on.
typedef void Symbol(Surface *picture, Spot at, Colour colour, Colour behind);

Symbol paint_minus, paint_plus, paint_chevron, paint_back_arrow;
Symbol paint_power, paint_flame, paint_leaf, paint_water;
Symbol paint_sun, paint_sunrise, paint_house, paint_moon;
