// ICL: a 16-byte header, an index of 32-bit offsets, then a record for each image:
// width, height, the length of the JPEG's headers (16 bits each), the length of the rest (32 bits), and the JPEG.
#include "assets/pictures/jpeg.h"
#include "assets/pictures/library.h"

enum { INDEX_START = 0x10, ENTRY_SIZE = 4, RECORD_HEADER_SIZE = 10, MAX_IMAGES = 0x10000 };
enum { START_OF_SCAN = 0xDA };

static size_t record_offset(const Source *library, int id)
{
    uint8_t entry[ENTRY_SIZE];
    source_read(library, INDEX_START + (size_t)id * ENTRY_SIZE, entry, sizeof entry);
    return be32(entry);
}

// The header's own figure is a count in some files and a highest id in others, so the index is taken to end where the
// first record begins.
static int capacity(const Source *library)
{
    if (!source_starts_with(library, "DGUS_3"))
        return 0;
    size_t index_end = library->size;
    int count = 0;
    for (; count < MAX_IMAGES && INDEX_START + (size_t)(count + 1) * ENTRY_SIZE <= index_end; count++) {
        size_t offset = record_offset(library, count);
        if (offset != 0)
            index_end = min_size(index_end, offset);
    }
    return count;
}

static bool measure(const Source *library, int id, Size *size)
{
    size_t offset = record_offset(library, id);
    uint8_t header[RECORD_HEADER_SIZE];
    source_read(library, offset, header, sizeof header);
    *size = (Size){be16(header), be16(header + 2)};
    return offset != 0;
}

// The tool pads the start-of-scan segment to align the data, and libjpeg refuses that. This cuts the padding off.
static bool trim_headers(Buffer *jpeg)
{
    for (size_t at = 2; at + 5 <= jpeg->size && jpeg->data[at] == 0xFF; at += 2U + be16(jpeg->data + at + 2)) {
        if (jpeg->data[at + 1] != START_OF_SCAN)
            continue;
        unsigned length = 6U + 2U * jpeg->data[at + 4];
        put_be16(jpeg->data + at + 2, length);
        buffer_truncate(jpeg, at + 2 + length);
        return true;
    }
    return false;
}

bool icl_extract_jpeg(const Source *library, int id, Buffer *jpeg, Error *error)
{
    size_t offset = record_offset(library, id);
    uint8_t header[RECORD_HEADER_SIZE];
    bool present = source_read(library, offset, header, sizeof header);
    size_t start = offset + sizeof header;
    size_t headers_size = be16(header + 4);
    if (!present || !source_append(library, start, headers_size, jpeg))
        return FAIL(error, "the file ends before this image");
    if (!trim_headers(jpeg))
        return FAIL(error, "its JPEG headers are damaged");
    return source_append(library, start + headers_size, be32(header + 6), jpeg) ||
           FAIL(error, "the file ends in the middle of this image");
}

static bool decode(const Source *library, int id, Image *image, Error *error)
{
    Buffer jpeg = {0};
    bool ok = icl_extract_jpeg(library, id, &jpeg, error) && jpeg_decode(jpeg.data, jpeg.size, &image->surface, error);
    if (ok)
        image->key = image->surface.pixels[0];
    buffer_free(&jpeg);
    return ok;
}

const LibraryFormat icl_format = {"ICL", capacity, measure, decode};
