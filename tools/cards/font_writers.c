#include "tools/cards/font_writers.h"

#include "tools/cards/control_writers.h"
#include "tools/cards/image_writers.h"

enum { SIZE_ENTRY_BYTES = 8, FIRST_SET_TABLE = 0x800, ONE_SIZE_TABLE = 0x100, GLYPH_ENTRY_BYTES = 5 };
enum { ENTRY_SPACE = 0x3, ENTRY_GLYPH = 0xF };

typedef struct Packing {
    size_t codes;
    unsigned depth;
    size_t row_bits; // 0 for rows that are as wide as their glyph
} Packing;

static void append_pixels(Buffer *file, const Glyph *glyph, Packing packing)
{
    size_t width = (size_t)glyph->width;
    size_t row_bits = packing.row_bits ? packing.row_bits : width * packing.depth;
    size_t start = file->size;
    buffer_pad(file, start + (row_bits * (size_t)glyph->height + 7) / 8, 0);
    unsigned full = (1U << packing.depth) - 1;
    for (size_t i = 0; i < width * (size_t)glyph->height; i++) {
        size_t bit = i / width * row_bits + i % width * packing.depth;
        unsigned level = (glyph->coverage[i] * full + 127) / 255;
        file->data[start + bit / 8] |= (uint8_t)(level << (8 - packing.depth - bit % 8));
    }
}

static void append_table_and_glyphs(Buffer *file, const GreyGlyphs *size, Packing packing)
{
    size_t table = file->size;
    buffer_pad(file, table + packing.codes * GLYPH_ENTRY_BYTES, 0);
    for (size_t i = 0; i < size->count; i++) {
        const Glyph *glyph = size->glyphs[i].glyph;
        bool has_ink = glyph->ink_left < glyph->ink_right;
        uint8_t *entry = file->data + table + (size_t)size->glyphs[i].code * GLYPH_ENTRY_BYTES;
        entry[0] = (uint8_t)glyph->width;
        put_be32(entry + 1, has_ink ? (uint32_t)ENTRY_GLYPH << 28 | (uint32_t)file->size : (uint32_t)ENTRY_SPACE << 28);
        if (has_ink)
            append_pixels(file, glyph, packing);
    }
}

void write_grey_font_set(Buffer *file, const GreyGlyphs *sizes, size_t count)
{
    buffer_pad(file, FIRST_SET_TABLE, 0);
    for (size_t i = 0; i < count; i++) {
        Size cell = sizes[i].cell;
        uint8_t *entry = file->data + (size_t)cell.width * SIZE_ENTRY_BYTES;
        put_be32(entry, 0x5A000001 | (uint32_t)cell.width << 16 | (uint32_t)cell.height << 8);
        put_be32(entry + 4, (uint32_t)file->size);
        append_table_and_glyphs(file, &sizes[i], (Packing){.codes = 256, .depth = 4});
    }
    seal_dgus_file(file, DGUS_FILE_GREY_FONT_SET);
}

void write_grey_font(Buffer *file, const GreyGlyphs *size, unsigned depth)
{
    bool unicode = false;
    for (size_t i = 0; i < size->count; i++)
        unicode = unicode || size->glyphs[i].code > UINT8_MAX;
    buffer_pad(file, DGUS_HEADER_SIZE, 0);
    buffer_append_be(file, size->count, 2);
    append_hex(file, unicode ? "0104 8000" : "0000 8000");
    buffer_append(file, (uint8_t[]){(uint8_t)depth, (uint8_t)size->cell.width, (uint8_t)size->cell.height, 1}, 4);
    buffer_pad(file, ONE_SIZE_TABLE, 0);
    size_t row_bits = (size_t)size->cell.width * depth;
    append_table_and_glyphs(
        file, size, unicode ? (Packing){0x10000, depth, row_bits} : (Packing){256, depth, (row_bits + 7) / 8 * 8});
    seal_dgus_file(file, DGUS_FILE_GREY_FONT);
}
