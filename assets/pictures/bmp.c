#include "assets/pictures/bmp.h"

enum {
    FILE_HEADER_SIZE = 14,
    HEADERS_SIZE = 54,
    PLAIN = 0,
    BIT_FIELDS = 3,
    GREEN_MASK_OFFSET = 58,
    GREEN_565 = 0x07E0
};

typedef struct Bmp {
    Size size;
    bool top_down;
    bool is_565; // else 16 bits are 5:5:5
    unsigned depth;
    size_t pixel_offset, palette_offset, row_size;
    Colour palette[256];
} Bmp;

static bool read_header(const Source *file, Bmp *bmp, Error *error)
{
    uint8_t header[HEADERS_SIZE];
    if (!source_read(file, 0, header, sizeof header))
        return FAIL(error, "the file ends inside its BMP header");
    int32_t height = (int32_t)le32(header + 22);
    bmp->top_down = height < 0 && height != INT32_MIN;
    bmp->size = (Size){(int32_t)le32(header + 18), bmp->top_down ? -height : height};
    bmp->depth = le16(header + 28);
    if (!surface_size_is_valid(bmp->size))
        return FAIL(error, "a picture of %dx%d cannot be shown", bmp->size.width, bmp->size.height);
    uint32_t compression = le32(header + 30);
    bool known_depth =
        bmp->depth == 1 || bmp->depth == 4 || (bmp->depth % 8 == 0 && bmp->depth >= 8 && bmp->depth <= 32);
    if ((compression != PLAIN && compression != BIT_FIELDS) || !known_depth)
        return FAIL(error, "the BMP is compressed or of an unknown depth; save it with 24 bits a pixel");
    uint8_t green_mask[4];
    source_read(file, GREEN_MASK_OFFSET, green_mask, sizeof green_mask);
    bmp->is_565 = compression == BIT_FIELDS && le32(green_mask) == GREEN_565;
    bmp->pixel_offset = le32(header + 10);
    bmp->palette_offset = FILE_HEADER_SIZE + (size_t)le32(header + 14);
    bmp->row_size = ((size_t)bmp->size.width * bmp->depth + 31) / 32 * 4;
    return true;
}

bool bmp_measure(const Source *file, Size *size, Error *error)
{
    Bmp bmp;
    if (!read_header(file, &bmp, error))
        return false;
    *size = bmp.size;
    return true;
}

static void read_palette(const Source *file, Bmp *bmp)
{
    for (size_t i = 0; bmp->depth <= 8 && i < (size_t)1 << bmp->depth; i++) {
        uint8_t entry[4];
        source_read(file, bmp->palette_offset + sizeof entry * i, entry, sizeof entry);
        bmp->palette[i] = le32(entry) & COLOUR_WHITE;
    }
}

static Colour pixel_at(const Bmp *bmp, const uint8_t *row, size_t x)
{
    const uint8_t *p = row + x * bmp->depth / 8;
    if (bmp->depth >= 24)
        return colour_rgb(p[2], p[1], p[0]);
    if (bmp->depth <= 8)
        return bmp->palette[(unsigned)*p >> (8 - bmp->depth - x * bmp->depth % 8) & ((1U << bmp->depth) - 1)];
    unsigned bits = le16(p);
    return colour_from_565((uint16_t)(bmp->is_565 ? bits : (bits & 0x7FE0) << 1 | (bits >> 4 & 0x20) | (bits & 0x1F)));
}

bool bmp_decode(const Source *file, Surface *picture, Error *error)
{
    Bmp bmp = {0};
    if (!read_header(file, &bmp, error))
        return false;
    read_palette(file, &bmp);
    Buffer rows = {0};
    bool ok = source_append(file, bmp.pixel_offset, bmp.row_size * (size_t)bmp.size.height, &rows) ||
              FAIL(error, "the file ends before its pixels do");
    ok = ok && (surface_create(picture, bmp.size) || FAIL_NO_MEMORY(error));
    for (int y = 0; ok && y < bmp.size.height; y++) {
        Colour *to = surface_row(picture, bmp.top_down ? y : bmp.size.height - 1 - y);
        for (int x = 0; x < bmp.size.width; x++)
            to[x] = pixel_at(&bmp, rows.data + (size_t)y * bmp.row_size, (size_t)x);
    }
    buffer_free(&rows);
    return ok;
}

static void append_le32(Buffer *file, size_t value)
{
    for (int shift = 0; shift < 32; shift += 8)
        buffer_append_byte(file, (uint8_t)(value >> shift));
}

void bmp_encode(const Surface *picture, Buffer *file)
{
    size_t start = file->size;
    size_t row_size = ((size_t)picture->width * 3 + 3) / 4 * 4;
    size_t size = HEADERS_SIZE + row_size * (size_t)picture->height;
    const size_t one_plane_of_24_bits = 24 << 16 | 1;
    const size_t fields[] = {size,
                             0,
                             HEADERS_SIZE,
                             HEADERS_SIZE - FILE_HEADER_SIZE,
                             (size_t)picture->width,
                             (size_t)picture->height,
                             one_plane_of_24_bits};
    buffer_append_text(file, "BM");
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        append_le32(file, fields[i]);
    buffer_pad(file, start + size, 0);
    for (int y = 0; !file->failed && y < picture->height; y++) {
        uint8_t *to = file->data + start + HEADERS_SIZE + (size_t)y * row_size;
        const Colour *from = surface_row(picture, picture->height - 1 - y);
        for (int x = 0; x < picture->width; x++, to += 3) {
            put_le16(to, from[x]);
            to[2] = (uint8_t)colour_red(from[x]);
        }
    }
}
