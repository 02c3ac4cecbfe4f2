#include "assets/card/fingerprint.h"

#include <zlib.h>

#include "assets/base/text.h"

uint32_t card_file_fingerprint(CardFile *file)
{
    Source source = card_source(file);
    uint8_t chunk[32768];
    uLong crc = crc32(0, NULL, 0);
    for (size_t offset = 0, size; offset < source.size; offset += size) {
        size = min_size(sizeof chunk, source.size - offset);
        source_read(&source, offset, chunk, size);
        crc = crc32(crc, chunk, (uInt)size);
    }
    return (uint32_t)crc;
}

uint64_t card_fingerprint(Card *card)
{
    // A sum, so that the order of the files does not matter. Stored formats hold it, so it can never change.
    uint64_t sum = 0;
    for (size_t i = 0; i < card->count; i++) {
        CardFile *file = &card->files[i];
        if (file->type == FILE_TEXT && !text_equal_nocase(file->name, "CONFIG.TXT"))
            continue;
        uint64_t identity = (uint64_t)card_file_fingerprint(file) << 32 | (uint32_t)file->size;
        sum += identity * (2 * (uint64_t)(file->id + 1) + 1);
    }
    return sum;
}
