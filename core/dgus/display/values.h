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

// The style that these consecutive bytes of a record give: the ASCII font, the main font, the width, the height, the
// encoding with its flags, and the gap.
TextStyle text_style_of(Panel *panel, const uint8_t *fields, Colour colour);

// Describes a control that shows text in such a style.
void facts_of_text(DisplayFacts *facts, uint32_t text_vp, size_t bytes, const uint8_t *fields);
