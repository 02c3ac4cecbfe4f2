#include "assets/fonts/grey_font.h"

#include "assets/dgus/header.h"

enum { HEADER_SIZE = 0x16 };
enum { SIZE_ENTRY_BYTES = 8, SIZE_PRESENT = 0x5A, SMALLEST_WIDTH = 4, LARGEST_WIDTH = 255 };
enum { ONE_SIZE_TABLE = 0x100, UNICODE_MARK = 0x0104 };
enum { GLYPH_ENTRY_BYTES = 5, ENTRY_SPACE = 0x3, ENTRY_GLYPH = 0xF, OFFSET_MASK = 0x0FFFFFFF };

bool grey_font_is(const Source *font)
{
    DgusFileKind kind = dgus_header_kind(font);
    return kind == DGUS_FILE_GREY_FONT || kind == DGUS_FILE_GREY_FONT_SET;
}

static bool face_of_width(const Source *font, int width, GreyFace *face)
{
    uint8_t entry[SIZE_ENTRY_BYTES];
    if (width < SMALLEST_WIDTH || width > LARGEST_WIDTH ||
        !source_read(font, (size_t)width * sizeof entry, entry, sizeof entry) || entry[0] != SIZE_PRESENT)
        return false;
    *face = (GreyFace){.cell = {entry[1], entry[2]}, .table = be32(entry + 4), .codes = 256, .depth = 4};
    return true;
}

static bool only_face(const Source *font, GreyFace *face)
{
    uint8_t header[HEADER_SIZE];
    source_read(font, 0, header, sizeof header);
    bool unicode = be16(header + 0x0F) == UNICODE_MARK;
    *face = (GreyFace){.cell = {header[0x14], header[0x15]},
                       .table = ONE_SIZE_TABLE,
                       .codes = unicode ? 0x10000 : 256,
                       .depth = header[0x13],
                       .whole_cells = true,
                       .padded_rows = !unicode};
    return face->depth == 4 || face->depth == 8;
}

bool grey_font_face(const Source *font, int width, GreyFace *face)
{
    if (dgus_header_kind(font) == DGUS_FILE_GREY_FONT)
        return only_face(font, face);
    // Some files list only a few widths, so the nearest serves.
    for (int distance = 0; distance <= LARGEST_WIDTH; distance++)
        if (face_of_width(font, width - distance, face) || face_of_width(font, width + distance, face))
            return true;
    return false;
}

static Glyph *read_pixels(const Source *font, const GreyFace *face, size_t offset, int width)
{
    size_t row_bits = (size_t)(face->whole_cells ? face->cell.width : width) * face->depth;
    if (face->padded_rows)
        row_bits = (row_bits + 7) / 8 * 8;
    Size size = {face->whole_cells ? min_int(width, face->cell.width) : width, face->cell.height};
    Buffer packed = {0};
    bool present = source_append(font, offset, (row_bits * (size_t)size.height + 7) / 8, &packed);
    Glyph *glyph = present ? glyph_unpack(packed.data, size, face->depth, row_bits) : NULL;
    buffer_free(&packed);
    return glyph;
}

Glyph *grey_font_glyph(const Source *font, const GreyFace *face, uint16_t code)
{
    uint8_t entry[GLYPH_ENTRY_BYTES];
    if (code >= face->codes || !source_read(font, face->table + code * sizeof entry, entry, sizeof entry))
        return NULL;
    Glyph *glyph = NULL;
    if (entry[1] >> 4 == ENTRY_GLYPH)
        glyph = read_pixels(font, face, be32(entry + 1) & OFFSET_MASK, entry[0]);
    else if (entry[1] >> 4 == ENTRY_SPACE)
        glyph = glyph_create((Size){entry[0], face->cell.height});
    if (glyph)
        glyph->has_own_width = true;
    return glyph;
}
