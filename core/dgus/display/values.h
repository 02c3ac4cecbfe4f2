// Numbers and text in variable RAM, as the display controls read them.
#pragma once

#include "core/dgus/display/display.h"
#include "core/screen/decimal.h"
#include "core/screen/lettering.h"

// The size of a number of one of the nine types; 0 for an unknown type.
size_t number_bytes(unsigned type);

// Writes the number at `vp` as text, and returns its length.
size_t number_text(RamView *ram, uint32_t vp, unsigned type, DecimalFormat format, char text[DECIMAL_TEXT_SIZE]);

// Describes a control that shows such a number.
void facts_of_number(DisplayFacts *facts, unsigned type);

// Alignment codes as most records have them; an unknown one is left.
static inline Alignment alignment_of(unsigned code)
{
    return code <= ALIGN_CENTRE ? (Alignment)code : ALIGN_LEFT;
}

// Appends the text at `vp`, up to its terminator or `limit` bytes.
void text_read(RamView *ram, uint32_t vp, size_t limit, Encoding encoding, Buffer *text);

// Draws that text, flowing in a frame.
void text_show(Brush *brush, uint32_t vp, size_t limit, const TextStyle *style, const TextFrame *frame);

// A font for one-byte characters. Records give an ASCII set both W = H and W = H / 2, so there only the height counts.
Font font_by_height(Panel *panel, int library, Size cell);

// The style that these consecutive bytes of a record give: the ASCII font, the main font, the width, the height, the
// encoding with its flags, and the gap.
enum { TEXT_STYLE_BYTES = 6 };
TextStyle text_style_of(Panel *panel, const uint8_t *fields, Colour colour);

// These describe a control that shows a string, that uses the fonts of such a style, or both.
void facts_of_string(DisplayFacts *facts, uint32_t text_vp, size_t bytes, Encoding encoding);
void facts_add_fonts(DisplayFacts *facts, const uint8_t *fields);
void facts_of_text(DisplayFacts *facts, uint32_t text_vp, size_t bytes, const uint8_t *fields);
