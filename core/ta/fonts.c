// Character sizes, and where their glyphs are in the libraries.
#include "core/ta/machine.h"

// The four that the factory installs: GBK of 12 and 16, and GB2312 of 24 and 32.
enum { FIRST_FACTORY_FONT = 0x20, LAST_FACTORY_FONT = 0x23, ANY_GLYPH = 0x10000 };
enum { USUAL_LIBRARY = 0x21, T5L_USUAL_LIBRARY = 23, USUAL_SIDE = 16 };

static const Size cells[] = {
    {8, 8},     {6, 12},  {8, 16},  {12, 24},  {16, 32},   {20, 40},   {24, 48}, {28, 56},
    {32, 64},   {12, 12}, {16, 16}, {24, 24},  {32, 32},   {40, 40},   {48, 48}, {56, 56},
    {64, 64},   {40, 80}, {48, 96}, {56, 112}, {64, 128},  {80, 80},   {96, 96}, {112, 112},
    {128, 128}, {6, 8},   {8, 10},  {8, 12},   {100, 200}, {200, 200}, {64, 48},
};

// Library 0, DWINASC.HZK.
static const struct {
    Size cell;
    uint32_t base;
    int glyphs;
} ascii_fonts[] = {
    {{8, 8}, 0x00000, 256},   {{8, 12}, 0x00800, 256},  {{6, 12}, 0x01400, 128},  {{8, 16}, 0x01A00, 128},
    {{12, 24}, 0x02200, 128}, {{16, 32}, 0x03A00, 128}, {{20, 40}, 0x05A00, 128}, {{24, 48}, 0x09600, 128},
    {{28, 56}, 0x10000, 128}, {{32, 64}, 0x17000, 128},
};

Size ta_cell(int size)
{
    return (size_t)size < COUNT_OF(cells) ? cells[size] : (Size){0};
}

Size ta_ascii_cell(int size)
{
    return (size_t)size < COUNT_OF(ascii_fonts) ? ascii_fonts[size].cell : (Size){0};
}

// A size that library 0 lacks is drawn in the built-in font.
static Font ascii_font(const Ta *ta, Size cell)
{
    if (ta_is_t5l(ta) && cell.height == 2 * cell.width && cell.width <= 64)
        return font_ascii(0, cell.width);
    for (size_t i = 0; i < COUNT_OF(ascii_fonts) && !ta_is_t5l(ta); i++)
        if (size_equal(ascii_fonts[i].cell, cell))
            return (Font){
                .cell = cell, .base = ascii_fonts[i].base, .glyphs = ascii_fonts[i].glyphs, .has_backing = true};
    return (Font){.library = FONT_BUILT_IN, .cell = cell};
}

Font ta_font(const Ta *ta, int library, Size cell)
{
    if (library == 0)
        return ascii_font(ta, cell);
    bool is_factory = !ta_is_t5l(ta) && library >= FIRST_FACTORY_FONT && library <= LAST_FACTORY_FONT;
    return (Font){.library = library, .cell = cell, .glyphs = is_factory ? ANY_GLYPH : 0};
}

// ASCII comes from library 0 whichever is named. That one has nothing else, which the fonts report.
TextStyle ta_mixed_style(const Ta *ta, Encoding encoding, int library, Size cell)
{
    return (TextStyle){.encoding = encoding,
                       .narrow = ascii_font(ta, (Size){cell.width / 2, cell.height}),
                       .wide = library == 0 ? (Font){.cell = cell} : ta_font(ta, library, cell)};
}

TextStyle ta_usual_style(const Ta *ta, Colour colour)
{
    TextStyle style = ta_mixed_style(ta, ENCODING_GBK, ta_is_t5l(ta) ? T5L_USUAL_LIBRARY : USUAL_LIBRARY,
                                     (Size){USUAL_SIDE, USUAL_SIDE});
    style.colour = colour;
    return style;
}
