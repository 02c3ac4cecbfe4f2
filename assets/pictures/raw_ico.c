// The ICO of T5, DGUS I and TA panels: 256 KB of 8-byte entries, then RGB565 pixels. An entry holds the low bytes of
// the width and height, 32 bits (two more for each of those, and the position of the pixels in words), and the key.
#include "assets/pictures/library.h"
#include "assets/pictures/rgb565.h"

enum { ENTRY_SIZE = 8, INDEX_SIZE = 0x40000, POSITION_MASK = 0x0FFFFFFF };

static int capacity(const Source *library)
{
    return library->size >= INDEX_SIZE ? INDEX_SIZE / ENTRY_SIZE : 0;
}

// The vendor's generator takes a side of 0 in a used entry as 255.
static int side(unsigned high_bits, uint8_t low_byte)
{
    return high_bits || low_byte ? (int)(high_bits << 8 | low_byte) : 255;
}

static Size entry_size(const uint8_t *entry)
{
    return (Size){side(entry[2] >> 6, entry[0]), side(entry[2] >> 4 & 3, entry[1])};
}

static bool measure(const Source *library, int id, Size *size)
{
    uint8_t entry[ENTRY_SIZE];
    source_read(library, (size_t)id * ENTRY_SIZE, entry, sizeof entry);
    *size = entry_size(entry);
    return be32(entry + 2) != 0 && be32(entry + 2) != UINT32_MAX;
}

static bool decode(const Source *library, int id, Image *image, Error *error)
{
    uint8_t entry[ENTRY_SIZE];
    source_read(library, (size_t)id * ENTRY_SIZE, entry, sizeof entry);
    image->key = colour_from_565(be16(entry + 6));
    return rgb565_decode(library, 2 * (size_t)(be32(entry + 2) & POSITION_MASK), entry_size(entry), &image->surface,
                         error);
}

const LibraryFormat raw_ico_format = {"ICO", capacity, measure, decode};
