// What an open keyboard shows of the text so far, with its blinking cursor.
#pragma once

#include "core/dgus/touch/entry.h"
#include "core/screen/lettering.h"

// Digits that grow leftwards. `fields` are these bytes of the record: X, Y, colour, font, width, cursor colour.
void echo_digits(Brush *brush, const Entry *entry, const uint8_t *fields, bool masked);

typedef struct EchoBox {
    Rect area;
    TextStyle style;
    uint8_t cursor_colour; // as in the record
    bool masked;
} EchoBox;

// The style of an echo. ASCII among GBK comes from font 0.
TextStyle echo_style(Panel *panel, Encoding encoding, uint8_t font, Size cell, Colour colour);

// Text that flows in a box. When it does not fit, its start scrolls away, so that the cursor always shows.
void echo_text(Brush *brush, const Entry *entry, const EchoBox *box);
