// Text on a panel where what is drawn stays drawn.
#pragma once

#include "core/drawn/drawn.h"
#include "core/screen/lettering.h"

// Draws shaped letters and adds them to the trace. Those that vanish into what is around them, as when a host erases a
// string by drawing it again in the background colour, do not count as shown, and nor does what they erase.
void strings_draw(Drawn *drawn, const Lettering *lettering, const TextStyle *style, Point offset);

// Shapes and draws one row, and returns its area.
Rect strings_draw_row(Drawn *drawn, const TextStyle *style, Point at, Bytes text);

// The same for ASCII, padded on the left with spaces to `cells` characters.
Rect strings_draw_padded(Drawn *drawn, const TextStyle *style, Point at, const char *text, int cells);

// Forgets the letters whose cells hold nothing but one colour.
void strings_forget_blank(Canvas *canvas, const Lettering *lettering, Point offset, Colour colour);
