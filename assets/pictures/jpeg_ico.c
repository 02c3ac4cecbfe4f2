// The ICO of T5UIC1 panels: 256 entries of 16 bytes (width, height, 32-bit offset, 24-bit length), then whole JPEGs.
#include "assets/pictures/jpeg.h"
#include "assets/pictures/library.h"

enum { ENTRY_SIZE = 16, ENTRIES = 256, DIRECTORY_SIZE = ENTRIES * ENTRY_SIZE };

// There is no signature, but the slot may hold a picture instead.
static int capacity(const Source *library)
{
    return library->size >= DIRECTORY_SIZE && !source_starts_with(library, "\xFF\xD8") ? ENTRIES : 0;
}

static bool measure(const Source *library, int id, Size *size)
{
    uint8_t entry[ENTRY_SIZE];
    source_read(library, (size_t)id * ENTRY_SIZE, entry, sizeof entry);
    *size = (Size){be16(entry), be16(entry + 2)};
    return be24(entry + 8) != 0 && be32(entry + 4) != UINT32_MAX;
}

static bool decode(const Source *library, int id, Image *image, Error *error)
{
    uint8_t entry[ENTRY_SIZE];
    source_read(library, (size_t)id * ENTRY_SIZE, entry, sizeof entry);
    Buffer jpeg = {0};
    bool ok = source_append(library, be32(entry + 4), be24(entry + 8), &jpeg) ||
              FAIL(error, "the file ends before this icon does");
    ok = ok && jpeg_decode(jpeg.data, jpeg.size, &image->surface, error);
    image->key = COLOUR_BLACK;
    buffer_free(&jpeg);
    return ok;
}

const LibraryFormat jpeg_ico_format = {"ICO", capacity, measure, decode};
