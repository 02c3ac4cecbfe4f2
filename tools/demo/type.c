#include "tools/demo/type.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "tools/cards/font_writers.h"
#include "tools/generate/c_source.h"

// At this size a digit is about as wide as the cell.
#define EM_PER_CELL_WIDTH 1.6
#define CAPITAL_HEIGHT_PER_EM 0.727

Typeface typeface_open(const char *light_path, const char *medium_path)
{
    Typeface typeface;
    if (FT_Init_FreeType(&typeface.library) || FT_New_Face(typeface.library, light_path, 0, &typeface.light) ||
        FT_New_Face(typeface.library, medium_path, 0, &typeface.medium))
        generator_fail(light_path, "this font or its medium weight cannot be read");
    return typeface;
}

void typeface_close(Typeface *typeface)
{
    FT_Done_FreeType(typeface->library);
}

// Unhinted, and moved right by a fraction of a pixel.
static FT_GlyphSlot render(const Typeface *typeface, TypeSize size, uint32_t character, double fraction)
{
    FT_Face face = size >= LARGE ? typeface->light : typeface->medium;
    FT_Set_Transform(face, NULL, &(FT_Vector){lround(64 * fraction), 0});
    if (FT_Set_Char_Size(face, 0, lround(64 * EM_PER_CELL_WIDTH * size), 72, 72) ||
        FT_Load_Char(face, character, FT_LOAD_RENDER | FT_LOAD_NO_HINTING))
        generator_fail("demo", "a character cannot be rendered");
    return face->glyph;
}

static int baseline_for(double middle, TypeSize size)
{
    return (int)lround(middle + CAPITAL_HEIGHT_PER_EM * EM_PER_CELL_WIDTH * size / 2);
}

static double advance_of(FT_GlyphSlot slot)
{
    return (double)slot->advance.x / 64;
}

static void paint_letter(Canvas *canvas, FT_GlyphSlot slot, Point pen, Colour colour)
{
    Mask mask = {slot->bitmap.buffer, slot->bitmap.pitch, (int)slot->bitmap.rows};
    blit_mask(canvas, (Point){pen.x + slot->bitmap_left, pen.y - slot->bitmap_top}, mask, colour);
}

// Returns the width of the text. With no canvas it only measures.
static double set_line(Canvas *canvas, const Typeface *typeface, Spot at, TypeSize size, Colour colour,
                       const char *text)
{
    double x = at.x;
    for (uint32_t character; *text;) {
        text += utf8_decode((const uint8_t *)text, strlen(text), &character);
        FT_GlyphSlot slot = render(typeface, size, character, x - floor(x));
        if (canvas)
            paint_letter(canvas, slot, (Point){(int)floor(x), baseline_for(at.y, size)}, colour);
        x += advance_of(slot);
    }
    return x - at.x;
}

void paint_label(Surface *picture, const Typeface *typeface, Spot at, Alignment alignment, TypeSize size, Colour colour,
                 const char *text)
{
    Canvas canvas = canvas_on(picture, NULL);
    at.x += aligned_offset(alignment, 0, (int)lround(set_line(NULL, typeface, at, size, colour, text)));
    set_line(&canvas, typeface, at, size, colour, text);
}

static Glyph *make_glyph(const Typeface *typeface, TypeSize size, uint32_t character)
{
    FT_GlyphSlot slot = render(typeface, size, character, 0);
    Surface picture = blank_picture(max_int((int)lround(advance_of(slot)), 1), 2 * (int)size, COLOUR_BLACK);
    Canvas canvas = canvas_on(&picture, NULL);
    paint_letter(&canvas, slot, (Point){0, baseline_for(size, size)}, COLOUR_WHITE);
    Glyph *glyph = glyph_create(surface_size(&picture));
    if (!glyph)
        generator_fail("demo", "out of memory");
    for (int i = 0; i < picture.width * picture.height; i++)
        glyph->coverage[i] = (uint8_t)colour_blue(picture.pixels[i]);
    glyph_find_ink(glyph);
    surface_destroy(&picture);
    return glyph;
}

static bool is_wanted(TypeSize size, int code)
{
    return size == BODY ? code < 0x7F || code >= 0xA0 : strchr(" %-.0123456789:\xB0", code) != NULL;
}

void write_demo_font(Buffer *file, const Typeface *typeface)
{
    static const TypeSize sizes[] = {BODY, TITLE, LARGE, GIANT};
    NumberedGlyph glyphs[COUNT_OF(sizes)][UINT8_MAX];
    GreyGlyphs faces[COUNT_OF(sizes)];
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        faces[i] = (GreyGlyphs){{(int)sizes[i], 2 * (int)sizes[i]}, glyphs[i]};
        for (uint16_t code = ' '; code < UINT8_MAX; code++)
            if (is_wanted(sizes[i], code))
                glyphs[i][faces[i].count++] = (NumberedGlyph){code, make_glyph(typeface, sizes[i], code)};
    }
    write_grey_font_set(file, faces, COUNT_OF(faces));
    for (size_t i = 0; i < COUNT_OF(faces); i++)
        for (size_t k = 0; k < faces[i].count; k++)
            free(glyphs[i][k].glyph);
}
