// Turns free bitmap fonts into the tables of assets/fonts/stand_in.h.
//
//     stand_in_fonts OUTPUT.c unifont.hex WESTERN.pcf.gz...
#include <ft2build.h>
#include FT_FREETYPE_H
#include <stdlib.h>
#include <string.h>

#include "assets/base/buffer.h"
#include "render/geometry.h"
#include "tools/generate/c_source.h"

// Latin, Greek, Cyrillic, punctuation, arrows and box drawing.
enum { LAST_WESTERN = 0x26FF };

static void write_face(FILE *output, Size cell, size_t count, Buffer *records)
{
    if (records->failed || count == 0)
        generator_fail("stand-in fonts", "a face has no glyphs");
    fprintf(output, "{{%d, %d}, %zu,\n", cell.width, cell.height, count);
    write_c_string(output, records->data, records->size);
    fputs("},\n", output);
    buffer_free(records);
}

static void append_rows(Buffer *records, FT_Face face, Size cell)
{
    const FT_Bitmap *bitmap = &face->glyph->bitmap;
    Point corner = {face->glyph->bitmap_left, (int)(face->size->metrics.ascender / 64) - face->glyph->bitmap_top};
    Rect inked = rect_at(corner, (int)bitmap->width, (int)bitmap->rows);
    int row_bytes = (cell.width + 7) / 8;
    for (int y = 0; y < cell.height; y++) {
        uint64_t row = 0;
        for (int x = 0; x < 8 * row_bytes; x++) {
            int column = x - corner.x;
            bool ink = x < cell.width && rect_contains(inked, (Point){x, y}) &&
                       bitmap->buffer[(y - corner.y) * bitmap->pitch + column / 8] & 0x80 >> column % 8;
            row = row << 1 | ink;
        }
        buffer_append_be(records, row, (size_t)row_bytes);
    }
}

static void convert_western(FILE *output, FT_Library library, const char *path)
{
    FT_Face face;
    if (FT_New_Face(library, path, 0, &face) || FT_Select_Size(face, 0))
        generator_fail(path, "not a bitmap font");
    Size cell = {(int)(face->size->metrics.max_advance / 64), face->available_sizes[0].height};
    Buffer records = {0};
    size_t count = 0;
    for (unsigned character = ' '; character <= LAST_WESTERN; character++) {
        FT_UInt index = FT_Get_Char_Index(face, character);
        if (index == 0 || FT_Load_Glyph(face, index, FT_LOAD_DEFAULT))
            continue;
        buffer_append_be(&records, character, 2);
        append_rows(&records, face, cell);
        count++;
    }
    write_face(output, cell, count, &records);
    FT_Done_Face(face);
}

// Each line is "XXXX:" and 16 rows in hex, of one byte or of two.
static void convert_unifont(FILE *output, const char *path, int width)
{
    FILE *input = fopen(path, "r");
    if (!input)
        generator_fail(path, "cannot be read");
    Buffer records = {0};
    size_t count = 0;
    for (char line[256]; fgets(line, sizeof line, input);) {
        char *rows;
        unsigned long character = strtoul(line, &rows, 16);
        size_t digits = 4 * (size_t)width;
        if (character > 0xFFFF || *rows++ != ':' || strspn(rows, "0123456789ABCDEFabcdef") != digits)
            continue;
        buffer_append_be(&records, character, 2);
        for (size_t i = 0; i < digits; i += 2)
            buffer_append_byte(&records, (uint8_t)strtoul((char[]){rows[i], rows[i + 1], '\0'}, NULL, 16));
        count++;
    }
    fclose(input);
    write_face(output, (Size){width, 16}, count, &records);
}

int main(int argc, char **argv)
{
    FT_Library library;
    if (argc < 4 || FT_Init_FreeType(&library))
        generator_fail("usage", "stand_in_fonts OUTPUT.c unifont.hex WESTERN.pcf.gz...");
    FILE *output = generated_open(argv[1]);
    fputs("#include \"assets/fonts/stand_in.h\"\nconst StandInFace stand_in_western[] = {\n", output);
    for (int i = 3; i < argc; i++)
        convert_western(output, library, argv[i]);
    fprintf(output, "};\nconst size_t stand_in_western_count = %d;\nconst StandInFace stand_in_unicode[] = {\n",
            argc - 3);
    convert_unifont(output, argv[2], 8);
    convert_unifont(output, argv[2], 16);
    fputs("};\n", output);
    generated_close(output, argv[1]);
    FT_Done_FreeType(library);
    return 0;
}
