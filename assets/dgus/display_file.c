#include "assets/dgus/display_file.h"

enum {
    VARIANT_OFFSET = 7,
    VARIANT_INDEXED = 0x10,
    SLOTS_PER_BLOCK = 64,
    BLOCK_SIZE = SLOTS_PER_BLOCK * DISPLAY_RECORD_SIZE
};
enum { INDEX_START = 0x10, INDEX_END = 0x4000, INDEX_ENTRY_SIZE = 4, RECORD_MARK = 0x5A, POP_UP_RECORD_MARK = 0x5F };

// The file may fill slots 14 to 21 and no more. An index could name the same records over and over.
enum { MAX_FILE_SIZE = 8 * 0x40000, MAX_RECORDS = MAX_FILE_SIZE / DISPLAY_RECORD_SIZE };

static const char header_magic[] = "\x14"
                                   "DGUS_2";

static uint8_t byte_at(const Source *file, size_t offset)
{
    uint8_t byte;
    source_read(file, offset, &byte, 1);
    return byte;
}

static uint8_t header_variant(const Source *file)
{
    return source_starts_with(file, header_magic) ? byte_at(file, VARIANT_OFFSET) : 0;
}

static bool has_fixed_slots(const Source *file)
{
    for (size_t at = 0; at < min_size(file->size, MAX_FILE_SIZE); at += DISPLAY_RECORD_SIZE) {
        uint8_t mark = byte_at(file, at);
        if (mark != RECORD_MARK && mark != 0x00 && mark != 0xFF)
            return false;
    }
    return file->size >= DISPLAY_RECORD_SIZE;
}

DisplayLayout display_file_layout(const Source *file)
{
    uint8_t variant = header_variant(file);
    if (variant == VARIANT_INDEXED)
        return DISPLAY_INDEXED;
    if (variant == 1 || variant == 2 || variant == 4 || has_fixed_slots(file))
        return DISPLAY_FIXED;
    return source_starts_with(file, "\x16\x9A\x47\x7C") ? DISPLAY_SCRAMBLED : DISPLAY_UNREADABLE;
}

static bool read_indexed(const Source *file, DisplayVisitor *visit, void *context, Error *error)
{
    uint8_t index[INDEX_END];
    if (!source_read(file, 0, index, sizeof index))
        return FAIL(error, "it ends inside its index of pages");
    bool intact = true;
    size_t total = 0;
    for (int page = 0; page < (INDEX_END - INDEX_START) / INDEX_ENTRY_SIZE; page++) {
        const uint8_t *entry = index + INDEX_START + (size_t)page * INDEX_ENTRY_SIZE;
        for (size_t i = 0; i < entry[0]; i++) {
            uint8_t record[DISPLAY_RECORD_SIZE];
            if (++total > MAX_RECORDS)
                return FAIL(error, "its index names more than %d controls", MAX_RECORDS);
            bool present = source_read(file, be24(entry + 1) + i * sizeof record, record, sizeof record);
            if (record[0] == RECORD_MARK || record[0] == POP_UP_RECORD_MARK)
                visit(context, page, record);
            else if (intact)
                intact =
                    FAIL(error, "%s control %zu of page %d", present ? "it is garbled at" : "it ends before", i, page);
        }
    }
    return intact;
}

static bool read_fixed(const Source *file, size_t slots, DisplayVisitor *visit, void *context, Error *error)
{
    uint8_t record[DISPLAY_RECORD_SIZE];
    for (size_t slot = 0; slot < MAX_RECORDS && source_read(file, slot * sizeof record, record, sizeof record); slot++)
        if (record[0] == RECORD_MARK)
            visit(context, (int)(slot / slots), record);
    return file->size % BLOCK_SIZE == 0 ||
           FAIL(error, "it ends in the middle of page %zu", file->size / sizeof record / slots);
}

bool display_file_read(const Source *file, int slots, DisplayVisitor *visit, void *context, Error *error)
{
    uint8_t variant = header_variant(file);
    switch (display_file_layout(file)) {
    case DISPLAY_INDEXED:
        return read_indexed(file, visit, context, error);
    case DISPLAY_FIXED:
        return read_fixed(file, variant ? (size_t)variant * SLOTS_PER_BLOCK : (size_t)slots, visit, context, error);
    default:
        return FAIL(error, "%s",
                    file->size ? "it is not a display control file, or is encrypted or corrupt" : "the file is empty");
    }
}
