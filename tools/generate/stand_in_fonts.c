// Turns free fonts into the tables of assets/fonts/stand_in.h.
//
//     stand_in_fonts OUTPUT.c unifont.hex GB2312.pcf.gz OUTLINE.ttf WESTERN.pcf.gz...
#include <ft2build.h>
#include FT_FREETYPE_H
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "assets/base/buffer.h"
#include "render/geometry.h"
#include "tools/generate/c_source.h"

// Latin, Greek, Cyrillic, punctuation, arrows and box drawing.
enum { LAST_WESTERN = 0x26FF };

// The outline font is drawn once, in the largest cell that a panel has.
enum { LARGE_WIDTH = 64, LARGE_EM = 106, LARGE_BASELINE = 102 };

enum { FIRST_WIDE = 0xA1, LAST_WIDE = 0xFFE5 };

static void write_face(FILE *output, Size cell, size_t count, Buffer *records)
{
    if (records->failed || count == 0)
        generator_fail("stand-in fonts", "a face has no glyphs");
    fprintf(output, "{{%d, %d}, %zu,\n", cell.width, cell.height, count);
    write_c_string(output, records->data, records->size);
    fputs("},\n", output);
    buffer_free(records);
}

static void append_rows(Buffer *records, FT_Face face, Size cell, int baseline)
{
    const FT_Bitmap *bitmap = &face->glyph->bitmap;
    Point corner = {face->glyph->bitmap_left, baseline - face->glyph->bitmap_top};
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

// Gives the index of a character's glyph, or 0 to leave it out.
typedef FT_UInt GlyphFinder(FT_Face face, unsigned character, void *context);

static void convert(FILE *output, FT_Face face, Size cell, int baseline, GlyphFinder *find, void *context)
{
    Buffer records = {0};
    size_t count = 0;
    for (unsigned character = ' '; character <= LAST_WIDE; character++) {
        FT_UInt index = find(face, character, context);
        if (index == 0 || FT_Load_Glyph(face, index, FT_LOAD_RENDER | FT_LOAD_MONOCHROME | FT_LOAD_NO_HINTING))
            continue;
        buffer_append_be(&records, character, 2);
        append_rows(&records, face, cell, baseline);
        count++;
    }
    write_face(output, cell, count, &records);
    FT_Done_Face(face);
}

static FT_UInt find_western(FT_Face face, unsigned character, void *context)
{
    (void)context;
    return character <= LAST_WESTERN ? FT_Get_Char_Index(face, character) : 0;
}

// Each takes a kilobyte, so only the letters of Europe's alphabets.
static FT_UInt find_large(FT_Face face, unsigned character, void *context)
{
    bool is_greek_or_cyrillic = character >= 0x386 && character <= 0x45F;
    return character <= 0x17F || is_greek_or_cyrillic ? find_western(face, character, context) : 0;
}

// The font is indexed by row and column of GB2312, without their top bits.
static FT_UInt find_chinese(FT_Face face, unsigned character, void *converter)
{
    uint8_t input[2];
    uint8_t code[2] = {0};
    put_be16(input, character);
    size_t left = sizeof input;
    size_t room = sizeof code;
    bool exists = character >= FIRST_WIDE &&
                  iconv(converter, &(char *){(char *)input}, &left, &(char *){(char *)code}, &room) == 0 && room == 0;
    return exists ? FT_Get_Char_Index(face, be16(code) & 0x7F7FU) : 0;
}

static void convert_bitmap_font(FILE *output, FT_Library library, const char *path, GlyphFinder *find, void *context)
{
    FT_Face face;
    if (FT_New_Face(library, path, 0, &face) || FT_Select_Size(face, 0) || FT_Set_Charmap(face, face->charmaps[0]))
        generator_fail(path, "not a bitmap font");
    Size cell = {(int)(face->size->metrics.max_advance / 64), face->available_sizes[0].height};
    convert(output, face, cell, (int)(face->size->metrics.ascender / 64), find, context);
}

static void convert_chinese(FILE *output, FT_Library library, const char *path)
{
    iconv_t converter = iconv_open("GB2312", "UTF-16BE");
    if ((intptr_t)converter == -1)
        generator_fail("iconv", "it does not know GB2312");
    convert_bitmap_font(output, library, path, find_chinese, converter);
    iconv_close(converter);
}

static void convert_outline_font(FILE *output, FT_Library library, const char *path)
{
    FT_Face face;
    if (FT_New_Face(library, path, 0, &face) || FT_Set_Pixel_Sizes(face, 0, LARGE_EM))
        generator_fail(path, "not an outline font");
    convert(output, face, (Size){LARGE_WIDTH, 2 * LARGE_WIDTH}, LARGE_BASELINE, find_large, NULL);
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
    enum { FIRST_WESTERN = 5 };
    FT_Library library;
    if (argc <= FIRST_WESTERN || FT_Init_FreeType(&library))
        generator_fail("usage", "stand_in_fonts OUTPUT.c unifont.hex GB2312.pcf.gz OUTLINE.ttf WESTERN.pcf.gz...");
    FILE *output = generated_open(argv[1]);
    fputs("#include \"assets/fonts/stand_in.h\"\nconst StandInFace stand_in_faces[] = {\n", output);
    convert_unifont(output, argv[2], 8);
    convert_unifont(output, argv[2], 16);
    convert_chinese(output, library, argv[3]);
    convert_outline_font(output, library, argv[4]);
    for (int i = FIRST_WESTERN; i < argc; i++)
        convert_bitmap_font(output, library, argv[i], find_western, NULL);
    fputs("};\nconst size_t stand_in_face_count = sizeof stand_in_faces / sizeof *stand_in_faces;\n", output);
    generated_close(output, argv[1]);
    FT_Done_FreeType(library);
    return 0;
}
