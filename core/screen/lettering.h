// Setting text: from bytes in a panel's encoding to glyphs on a canvas, and to the string that a test can ask for.
//
// Text is first shaped into a row of letters. A layout may then move them, before they are drawn.
#pragma once

#include "core/screen/fonts.h"

typedef enum Alignment { ALIGN_LEFT, ALIGN_RIGHT, ALIGN_CENTRE } Alignment;

typedef struct TextStyle {
    Encoding encoding;
    Font narrow; // for the ASCII of a mixed encoding
    Font wide;   // for everything else
    Colour colour;
    bool opaque; // paint each cell with `background` first
    Colour background;
    bool trims;      // 1-bit narrow glyphs take the width of their ink, not of the cell
    bool own_widths; // grey glyphs take their own width, not that of the cell
    int gap;         // after each letter
} TextStyle;

typedef struct Letter {
    uint16_t code;
    const Glyph *glyph; // may be NULL
    int bearing;        // from the left of its cell to the left of the glyph
} Letter;

// Letters and their cells, side by side. A cell whose character is 0 is not drawn.
typedef struct Lettering {
    Letter *letters;
    TextCell *cells;
    size_t count;
    Size size; // as shaped
} Lettering;

// How text flows in a box.
typedef struct TextFrame {
    Point start; // of the first line; later ones start at the left of the box
    Rect box;
    int line_gap;
    Alignment alignment; // applies to text that fits one line
    bool centred_vertically;
} TextFrame;

// A style for ASCII alone.
static inline TextStyle text_style(Font font, Colour colour)
{
    return (TextStyle){.wide = font, .colour = colour};
}

// How far along a space of `room` something of `size` starts.
int aligned_offset(Alignment alignment, int room, int size);

// Shapes the text as one row from (0, 0). It is valid until other text is shaped.
Lettering lettering_shape(Panel *panel, const TextStyle *style, const uint8_t *text, size_t size);
void lettering_free(Lettering *lettering);

// Breaks the row at CR, LF and the edge of the box. The first line always shows; later ones only if they fit.
void lettering_flow(Lettering *lettering, const TextStyle *style, const TextFrame *frame);

// Draws the letters moved by `offset`, and records them as one string.
void lettering_draw(Canvas *canvas, const Lettering *lettering, const TextStyle *style, Point offset);

// Shapes and draws one row, aligned in a field `width` wide that starts at `at`. With a width of 0, `at` is the left
// edge, right edge or middle of the text. Returns the area of the row.
Rect draw_text(Panel *panel, Canvas *canvas, const TextStyle *style, Point at, int width, Alignment alignment,
               const uint8_t *text, size_t size);

// Shapes, flows and draws.
void draw_text_in(Panel *panel, Canvas *canvas, const TextStyle *style, const TextFrame *frame, const uint8_t *text,
                  size_t size);
