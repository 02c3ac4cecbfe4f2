#include "core/storage/journal.h"

#include <string.h>
#include <zlib.h>

#define FILE_NAME "flash.journal"
#define DAMAGED FILE_NAME " is damaged or cut short; restore a copy, or remove it to start from the card alone"

static const char magic[] = "DWINEMU-FLASH\n";

enum { FORMAT_VERSION = 1, NAME_SIZE = 16 };
enum {
    VERSION_AT = sizeof magic - 1,
    HEADER_CRC_AT = VERSION_AT + 2, // of the rest of the header
    MODEL_AT = HEADER_CRC_AT + 4,
    CARD_AT = MODEL_AT + NAME_SIZE,
    SIZE_AT = CARD_AT + 8,
    CRC_AT = SIZE_AT + 8,
    HEADER_SIZE = CRC_AT + 4,
};
enum { WRITE_ADDRESS_AT = NAME_SIZE, WRITE_SIZE_AT = WRITE_ADDRESS_AT + 8, WRITE_BYTES_AT = WRITE_SIZE_AT + 4 };

static uint32_t crc_after(uint32_t crc, const uint8_t *bytes, size_t size)
{
    return size > 0 ? (uint32_t)crc32_z(crc, bytes, size) : crc;
}

static uint32_t header_crc(const uint8_t *header)
{
    return crc_after(0, header + MODEL_AT, HEADER_SIZE - MODEL_AT);
}

static void encode_header(const Journal *journal, uint8_t header[HEADER_SIZE])
{
    memset(header, 0, HEADER_SIZE);
    memcpy(header, magic, VERSION_AT);
    put_be16(header + VERSION_AT, FORMAT_VERSION);
    memcpy(header + MODEL_AT, journal->model, min_size(strlen(journal->model), NAME_SIZE));
    put_be(header + CARD_AT, journal->card, 8);
    put_be(header + SIZE_AT, journal->size, 8);
    put_be32(header + CRC_AT, journal->crc);
    put_be32(header + HEADER_CRC_AT, header_crc(header));
}

static bool decode_header(Journal *journal, const uint8_t *header, size_t size, Error *error)
{
    if (size < HEADER_CRC_AT || memcmp(header, magic, VERSION_AT) != 0)
        return FAIL(error, FILE_NAME " was not written by dwinemu, or is damaged; remove it, or choose another folder");
    if (be16(header + VERSION_AT) > FORMAT_VERSION)
        return FAIL(error, "it is of format %u, which needs a later dwinemu", be16(header + VERSION_AT));
    if (size < HEADER_SIZE || be16(header + VERSION_AT) == 0 || be32(header + HEADER_CRC_AT) != header_crc(header))
        return FAIL(error, DAMAGED);
    if (strncmp((const char *)header + MODEL_AT, journal->model, NAME_SIZE) != 0)
        return FAIL(error, "it holds the flash of a %.*s panel, and this is a %s; choose another folder", NAME_SIZE,
                    header + MODEL_AT, journal->model);
    journal->card = be64(header + CARD_AT);
    journal->size = be64(header + SIZE_AT);
    journal->crc = be32(header + CRC_AT);
    return true;
}

bool journal_open(Journal *journal, const char *folder, const char *model, Error *error)
{
    *journal = (Journal){.file = kept_file_open(folder, FILE_NAME, error), .model = model};
    if (!journal->file)
        return false;
    if (!kept_file_exists(journal->file))
        return journal_replace(journal, 0, &(Buffer){0}, error);
    Buffer header = {0};
    bool ok = kept_file_read(journal->file, 0, HEADER_SIZE, &header, error) &&
              decode_header(journal, header.data, header.size, error);
    buffer_free(&header);
    return ok;
}

void journal_close(Journal *journal)
{
    if (journal->file && kept_file_exists(journal->file))
        kept_file_flush(journal->file, NULL);
    kept_file_close(journal->file);
    *journal = (Journal){0};
}

static bool visit_writes(const Buffer *writes, JournalVisitor *visit, void *context, Error *error)
{
    for (size_t at = 0; at < writes->size;) {
        const uint8_t *stored = writes->data + at;
        size_t left = writes->size - at;
        if (left < WRITE_BYTES_AT || be32(stored + WRITE_SIZE_AT) > left - WRITE_BYTES_AT ||
            be64(stored + WRITE_ADDRESS_AT) > INT64_MAX || stored[NAME_SIZE - 1] != '\0')
            return FAIL(error, DAMAGED);
        JournalWrite write = {(const char *)stored, be64(stored + WRITE_ADDRESS_AT), stored + WRITE_BYTES_AT,
                              be32(stored + WRITE_SIZE_AT)};
        if (!visit(context, &write, error))
            return false;
        at += WRITE_BYTES_AT + write.size;
    }
    return true;
}

bool journal_replay(Journal *journal, JournalVisitor *visit, void *context, Error *error)
{
    Buffer writes = {0};
    bool ok = kept_file_read(journal->file, HEADER_SIZE, journal->size, &writes, error) &&
              ((writes.size == journal->size && crc_after(0, writes.data, writes.size) == journal->crc) ||
               FAIL(error, DAMAGED)) &&
              visit_writes(&writes, visit, context, error);
    buffer_free(&writes);
    if (ok)
        kept_file_trim(journal->file, HEADER_SIZE + journal->size);
    return ok;
}

void journal_encode(Buffer *writes, const JournalWrite *write)
{
    size_t start = writes->size;
    buffer_append_text(writes, write->region);
    buffer_pad(writes, start + NAME_SIZE, 0);
    buffer_append_be(writes, write->address, 8);
    buffer_append_be(writes, write->size, 4);
    buffer_append(writes, write->bytes, write->size);
}

// The flush keeps the header from reaching the disk first, should the computer lose power.
bool journal_append(Journal *journal, uint64_t card, const Buffer *writes, Error *error)
{
    if (writes->failed)
        return FAIL_NO_MEMORY(error);
    Journal longer = {journal->file, journal->model, card, journal->size + writes->size,
                      crc_after(journal->crc, writes->data, writes->size)};
    uint8_t header[HEADER_SIZE];
    encode_header(&longer, header);
    if (!kept_file_write(journal->file, HEADER_SIZE + journal->size, writes->data, writes->size, error) ||
        !kept_file_flush(journal->file, error) || !kept_file_write(journal->file, 0, header, sizeof header, error)) {
        kept_file_trim(journal->file, HEADER_SIZE + journal->size);
        return false;
    }
    *journal = longer;
    return true;
}

bool journal_replace(Journal *journal, uint64_t card, const Buffer *writes, Error *error)
{
    Journal fresh = {journal->file, journal->model, card, writes->size, crc_after(0, writes->data, writes->size)};
    uint8_t header[HEADER_SIZE];
    encode_header(&fresh, header);
    Buffer whole = {0};
    buffer_append(&whole, header, sizeof header);
    buffer_append(&whole, writes->data, writes->size);
    bool ok = writes->failed || whole.failed ? FAIL_NO_MEMORY(error)
                                             : kept_file_replace(journal->file, whole.data, whole.size, error);
    buffer_free(&whole);
    if (ok)
        *journal = fresh;
    return ok;
}
