// Renders the window's typefaces, so that the program needs no font file.
//
//     window_glyphs OUTPUT.c PLAIN STRONG MONO
#include <ft2build.h>
#include FT_FREETYPE_H

#include "assets/base/buffer.h"
#include "emulator/window/ui/glyphs.h"
#include "tools/generate/c_source.h"

// In 64ths of a point. At its size, the fixed-width face advances by exactly 7 points.
static const int em_sizes[FACE_COUNT] = {[FACE_PLAIN] = 800, [FACE_STRONG] = 800, [FACE_MONO] = 747};

static void write_glyph(FILE *file, Buffer *coverage, FT_Face face, uint32_t character, int phase)
{
    FT_Set_Transform(face, NULL, &(FT_Vector){64 * phase / GLYPH_PHASES, 0});
    if (FT_Load_Char(face, character, FT_LOAD_RENDER | FT_LOAD_TARGET_LIGHT))
        generator_fail(face->family_name, "a character cannot be rendered");
    const FT_GlyphSlotRec *slot = face->glyph;
    fprintf(file, "{%zu,%ld,%d,%d,%u,%u},", coverage->size, (slot->linearHoriAdvance + 512) / 1024, slot->bitmap_left,
            slot->bitmap_top, slot->bitmap.width, slot->bitmap.rows);
    for (int row = 0; row < (int)slot->bitmap.rows; row++)
        buffer_append(coverage, slot->bitmap.buffer + row * slot->bitmap.pitch, slot->bitmap.width);
}

static void write_face(FILE *file, Buffer *coverage, FT_Library library, const char *path, int em_size)
{
    FT_Face face;
    if (FT_New_Face(library, path, 0, &face) || FT_Set_Char_Size(face, 0, em_size, 72, 72))
        generator_fail(path, "this font cannot be read");
    for (int index = 0; index < GLYPH_COUNT; index++) {
        for (int phase = 0; phase < GLYPH_PHASES; phase++)
            write_glyph(file, coverage, face, glyph_character(index), phase);
        fputc('\n', file);
    }
    FT_Done_Face(face);
}

int main(int count, char **arguments)
{
    FT_Library library;
    if (count != 2 + FACE_COUNT || FT_Init_FreeType(&library))
        generator_fail("usage", "window_glyphs OUTPUT.c PLAIN STRONG MONO");
    FILE *file = generated_open(arguments[1]);
    Buffer coverage = {0};
    fputs("#include \"emulator/window/ui/glyphs.h\"\nconst UiGlyph ui_glyphs[] = {\n", file);
    for (int scale = 1; scale <= UI_LARGEST_SCALE; scale++)
        for (int face = 0; face < FACE_COUNT; face++)
            write_face(file, &coverage, library, arguments[2 + face], scale * em_sizes[face]);
    if (coverage.failed)
        generator_fail(arguments[1], "out of memory");
    fputs("};\nconst char ui_glyph_coverage[] =\n", file);
    write_c_string(file, coverage.data, coverage.size);
    fputs(";\n", file);
    generated_close(file, arguments[1]);
    buffer_free(&coverage);
    FT_Done_FreeType(library);
    return 0;
}
