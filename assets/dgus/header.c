#include "assets/dgus/header.h"

#include "assets/base/crc.h"

DgusFileKind dgus_header_kind(const Source *file)
{
    uint8_t kind;
    if (source_starts_with(file, "DGUS_3"))
        return DGUS_FILE_ICL;
    bool known =
        source_starts_with(file, "DGUS_2") && source_read(file, DGUS_HEADER_KIND_AT, &kind, 1) && kind < DGUS_FILE_ICL;
    return known ? (DgusFileKind)kind : DGUS_FILE_NONE;
}

static uint64_t stated_size(const Source *file)
{
    uint8_t length[4];
    source_read(file, DGUS_HEADER_LENGTH_AT, length, sizeof length);
    return (uint64_t)be32(length) + DGUS_HEADER_LENGTH_AT;
}

bool dgus_header_check(const Source *file, DgusFileKind kind, Error *error)
{
    static const char *const names[] = {"file", "grey font", "grey font", "WAE", "ICL"};
    if (file->size == 0)
        return FAIL(error, "the file is empty");
    if (file->size < DGUS_HEADER_SIZE || dgus_header_kind(file) != kind)
        return FAIL(error, "it does not start as a%s %s does, so it is damaged, scrambled or of another kind",
                    kind == DGUS_FILE_ICL ? "n" : "", names[kind]);
    return file->size >= stated_size(file) || FAIL(error, "it is cut short: it has %zu of its %llu bytes", file->size,
                                                   (unsigned long long)stated_size(file));
}

bool dgus_header_crc_matches(const Source *file)
{
    uint8_t chunk[16384];
    uint16_t crc = CRC16_START;
    size_t end = stated_size(file) < file->size ? (size_t)stated_size(file) : file->size;
    for (size_t at = DGUS_HEADER_LENGTH_AT, size; at < end; at += size) {
        size = min_size(sizeof chunk, end - at);
        source_read(file, at, chunk, size);
        crc = crc16_update(crc, chunk, size);
    }
    return source_read(file, DGUS_HEADER_CRC_AT, chunk, 2) && le16(chunk) == crc;
}
