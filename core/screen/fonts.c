#include "core/screen/fonts.h"

#include <stdlib.h>

#include "assets/dgus/header.h"
#include "assets/fonts/bitmap_font.h"
#include "assets/fonts/grey_font.h"
#include "assets/fonts/stand_in.h"
#include "core/panel.h"

enum { CACHE_BYTES = 4 << 20 };

// A control that scales a grey font does not say its size, so a stand-in for one needs a size of its own.
enum { UNKNOWN_GREY_HEIGHT = 32 };

struct CachedGlyph {
    Font font;
    uint16_t code;
    Glyph *glyph; // NULL remembers that there is none
    CachedGlyph *next;
};

static void flush(Fonts *fonts)
{
    for (int i = 0; i < FONT_BUCKETS; i++) {
        for (CachedGlyph *cached; (cached = fonts->buckets[i]);) {
            fonts->buckets[i] = cached->next;
            free(cached->glyph);
            free(cached);
        }
    }
    fonts->bytes = 0;
}

void fonts_free(Fonts *fonts)
{
    flush(fonts);
    charsets_close(&fonts->charsets);
}

void fonts_trim(Panel *panel)
{
    Fonts *fonts = &panel->fonts;
    if (fonts->bytes > CACHE_BYTES || fonts->flash_revision != gallery_flash_revision(panel))
        flush(fonts);
    fonts->flash_revision = gallery_flash_revision(panel);
}

bool fonts_is_ascii_set(Panel *panel, int library)
{
    return library == 0 || storage_library(panel, library).size == ASCII_SET_BYTES;
}

static Size scaled(Size size, int sixteenths)
{
    return (Size){(size.width * sixteenths + 8) / 16, size.height * sixteenths / 16};
}

Font fonts_scaled_grey(Panel *panel, int library, int sixteenths)
{
    Source file = storage_library(panel, library);
    GreyFace face;
    bool has_one_size = dgus_header_kind(&file) == DGUS_FILE_GREY_FONT && grey_font_face(&file, 0, &face);
    Size cell = has_one_size ? face.cell : (Size){UNKNOWN_GREY_HEIGHT / 2, UNKNOWN_GREY_HEIGHT};
    sixteenths = sixteenths ? sixteenths : 16;
    return (Font){.library = library,
                  .cell = scaled(cell, sixteenths),
                  .encoding = has_one_size && face.codes > 256 ? ENCODING_UNICODE : ENCODING_8_BIT,
                  .sixteenths = has_one_size ? sixteenths : 0};
}

static Glyph *stand_in(Panel *panel, const Font *font, uint16_t code)
{
    return stand_in_glyph(charsets_decode(&panel->fonts.charsets, font->encoding, code), font->cell);
}

static Glyph *resized(Glyph *glyph, Size size)
{
    if (!glyph || (glyph->width == size.width && glyph->height == size.height))
        return glyph;
    Glyph *copy = glyph_resized(glyph, size);
    free(glyph);
    return copy;
}

static Glyph *load_grey(const Source *file, const Font *font, uint16_t code)
{
    GreyFace face;
    Glyph *glyph = grey_font_face(file, font->cell.width, &face) ? grey_font_glyph(file, &face, code) : NULL;
    if (!glyph || font->sixteenths == 0)
        return glyph;
    return resized(glyph, scaled((Size){glyph->width, glyph->height}, font->sixteenths));
}

static Glyph *load_from_ascii_set(Panel *panel, const Source *file, Font font, uint16_t code)
{
    int width = clamp_int(font.cell.width, ASCII_SET_MIN_WIDTH, ASCII_SET_MAX_WIDTH);
    font.cell = (Size){width, 2 * width};
    if (code >= ASCII_SET_GLYPHS)
        return NULL;
    // A short file leaves the rest of the factory's font in place.
    Glyph *glyph = bitmap_font_glyph(file, ascii_set_offset(width), font.cell, code);
    return glyph ? glyph : stand_in(panel, &font, code);
}

static Glyph *load_from_array(Panel *panel, const Source *file, const Font *font, uint16_t code)
{
    long index = encoding_glyph_index(font->encoding, code);
    if (index < 0 || (font->glyphs > 0 && index >= font->glyphs))
        return NULL;
    Size stored = font->stored.width > 0 ? font->stored : font->cell;
    Glyph *glyph =
        (font->by_columns ? bitmap_font_glyph_by_columns : bitmap_font_glyph)(file, font->base, stored, (size_t)index);
    if (!glyph && (file->size == 0 || font->has_backing))
        return stand_in(panel, font, code);
    return resized(glyph, font->cell);
}

static Glyph *load(Panel *panel, const Font *font, uint16_t code)
{
    if (font->library == FONT_BUILT_IN)
        return stand_in(panel, font, code);
    Source file = storage_library(panel, font->library);
    bool is_array = font->glyphs > 0 || !fonts_is_ascii_set(panel, font->library);
    bool is_beyond_set = !is_array && code > UINT8_MAX;
    if (is_beyond_set || (file.size == 0 && font->library != 0 && font->glyphs == 0))
        diagnose(panel, DIAGNOSTIC_FONT_MISSING,
                 "the card has no %s font in library %d, so a built-in one stands in; a real panel needs that font in "
                 "its flash",
                 encoding_name(font->encoding), font->library);
    if (is_beyond_set)
        return stand_in(panel, font, code);
    if (grey_font_is(&file))
        return load_grey(&file, font, code);
    return is_array ? load_from_array(panel, &file, font, code) : load_from_ascii_set(panel, &file, *font, code);
}

static bool same_font(const Font *a, const Font *b)
{
    return a->library == b->library && a->cell.width == b->cell.width && a->cell.height == b->cell.height &&
           a->encoding == b->encoding && a->base == b->base && a->glyphs == b->glyphs &&
           a->stored.width == b->stored.width && a->stored.height == b->stored.height &&
           a->has_backing == b->has_backing && a->by_columns == b->by_columns && a->sixteenths == b->sixteenths;
}

const Glyph *fonts_glyph(Panel *panel, const Font *font, uint16_t code)
{
    Fonts *fonts = &panel->fonts;
    CachedGlyph **bucket =
        &fonts->buckets[(code + 97U * (unsigned)font->cell.height + 31U * (unsigned)font->library) % FONT_BUCKETS];
    for (const CachedGlyph *cached = *bucket; cached; cached = cached->next)
        if (cached->code == code && same_font(&cached->font, font))
            return cached->glyph;
    CachedGlyph *cached = malloc(sizeof *cached);
    if (!cached)
        return NULL;
    *cached = (CachedGlyph){*font, code, load(panel, font, code), *bucket};
    *bucket = cached;
    fonts->bytes += sizeof *cached + (cached->glyph ? glyph_bytes(cached->glyph) : 0);
    return cached->glyph;
}
