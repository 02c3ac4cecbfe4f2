// The fonts in flash, and the stand-ins for those that are missing, behind one cache of glyphs.
#pragma once

#include "assets/fonts/encoding.h"
#include "assets/fonts/glyph.h"

typedef struct Dwinemu Panel;

enum { FONT_BUCKETS = 512 };

// As a library number: always use the stand-ins.
enum { FONT_BUILT_IN = -1 };

// A font file does not say its size or encoding; whoever uses it does. Grey fonts and ASCII sets are recognised.
typedef struct Font {
    int library;
    Size cell;
    Encoding encoding;
    // For a library that holds several arrays of glyphs.
    uint32_t base;    // where this one starts
    int glyphs;       // how many it has; not 0
    Size stored;      // the size that they have there, if they are to be scaled to the cell
    bool has_backing; // a file that ends too soon lies over the factory's font, so a stand-in shows past its end
    bool by_columns;  // each glyph is stored column by column, the top in the top bit
    int sixteenths;   // scales a grey font; 0 is the same as 16
} Font;

typedef struct CachedGlyph CachedGlyph;

typedef struct Fonts {
    CachedGlyph *buckets[FONT_BUCKETS];
    size_t bytes;
    uint64_t flash_revision;
    Charsets charsets;
} Fonts;

void fonts_free(Fonts *fonts);

// True for library 0 and its like, whose 1-bit glyphs come in every width, each twice as high.
bool fonts_is_ascii_set(Panel *panel, int library);

// ASCII of `width` x 2 * `width`, as numbers and clocks use.
static inline Font font_ascii(int library, int width)
{
    return (Font){.library = library, .cell = {width, 2 * width}};
}

// The grey font of one size in a library, scaled. It has the cell and the encoding of its file.
Font fonts_scaled_grey(Panel *panel, int library, int sixteenths);

// Keeps the cache within its bound and in step with the flash. Glyphs stay valid until this is next called.
void fonts_trim(Panel *panel);

// NULL if the font has no such character.
const Glyph *fonts_glyph(Panel *panel, const Font *font, uint16_t code);
