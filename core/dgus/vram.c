#include "core/dgus/vram.h"

#include <string.h>

enum { BANK_BYTES = 2 * VRAM_BANK_WORDS, BLOCK_BYTES = 2 * VRAM_BLOCK_WORDS };

// In a log, each of these is followed by the bytes that were read.
typedef struct LogEntry {
    uint32_t offset, size;
} LogEntry;

void vram_clear(Vram *ram)
{
    // Fresh memory is already zero, and leaving it alone keeps its pages unmapped.
    if (ram->was_used) {
        memset(ram->live, 0, sizeof ram->live);
        memset(ram->latched, 0, sizeof ram->latched);
        memset(ram->initial, 0, sizeof ram->initial);
        memset(ram->is_dirty, 0, sizeof ram->is_dirty);
    }
    ram->dirty_count = 0;
    ram->was_used = true;
}

static size_t offset_of(uint32_t vp)
{
    return 2 * (size_t)(vp % VRAM_WORDS);
}

// How much of `size` fits before the end of the bank.
static size_t run_length(size_t offset, size_t size)
{
    return min_size(size, BANK_BYTES - offset % BANK_BYTES);
}

static size_t bank_start(size_t offset)
{
    return offset - offset % BANK_BYTES;
}

static void mark_dirty(Vram *ram, size_t offset, size_t size)
{
    for (size_t block = offset / BLOCK_BYTES; block * BLOCK_BYTES < offset + size; block++) {
        if (!ram->is_dirty[block])
            ram->dirty[ram->dirty_count++] = (uint16_t)block;
        ram->is_dirty[block] = true;
    }
}

static void write_at(Vram *ram, size_t offset, const uint8_t *bytes, size_t size)
{
    if (ram->before_write)
        ram->before_write(ram->context);
    for (size_t run; size > 0; bytes += run, size -= run, offset = bank_start(offset)) {
        run = run_length(offset, size);
        memmove(ram->live + offset, bytes, run);
        mark_dirty(ram, offset, run);
    }
}

void vram_write(Vram *ram, uint32_t vp, const uint8_t *bytes, size_t size)
{
    write_at(ram, offset_of(vp), bytes, size);
}

void vram_set_word(Vram *ram, uint32_t vp, unsigned word)
{
    uint8_t bytes[2];
    put_be16(bytes, word);
    vram_write(ram, vp, bytes, sizeof bytes);
}

void vram_set_byte(Vram *ram, uint32_t vp, size_t offset, uint8_t byte)
{
    write_at(ram, offset_of(vp_plus(vp, offset / 2)) + offset % 2, &byte, 1);
}

void vram_read(const Vram *ram, uint32_t vp, uint8_t *bytes, size_t size)
{
    RamView view = vram_live(ram);
    view_read(&view, vp, bytes, size);
}

void vram_write_nonzero(Vram *ram, uint32_t vp, const uint8_t *bytes, size_t size)
{
    static const uint8_t zeros[BLOCK_BYTES];
    for (size_t at = 0, part; at < size; at += part) {
        part = min_size(size - at, sizeof zeros);
        if (memcmp(bytes + at, zeros, part) != 0)
            vram_write(ram, vp_plus(vp, at / 2), bytes + at, part);
    }
}

void vram_note_initial(Vram *ram)
{
    for (size_t i = 0; i < ram->dirty_count; i++) {
        size_t offset = (size_t)ram->dirty[i] * BLOCK_BYTES;
        memcpy(ram->initial + offset, ram->live + offset, BLOCK_BYTES);
    }
}

void vram_latch(Vram *ram)
{
    while (ram->dirty_count > 0) {
        size_t block = ram->dirty[--ram->dirty_count];
        memcpy(ram->latched + block * BLOCK_BYTES, ram->live + block * BLOCK_BYTES, BLOCK_BYTES);
        ram->is_dirty[block] = false;
    }
}

void vram_sync(Vram *ram, Archive *archive)
{
    archive_bytes(archive, "ram", ram->live, sizeof ram->live);
    archive_bytes(archive, "latched ram", ram->latched, sizeof ram->latched);
    if (archive->loading)
        mark_dirty(ram, 0, VRAM_BYTES);
}

static void log_read(RamView *view, size_t offset, size_t size)
{
    Buffer *log = view->log;
    LogEntry entry = {0};
    if (log->size > 0 && !log->failed)
        memcpy(&entry, log->data + view->last_entry, sizeof entry);
    if (entry.size > 0 && entry.offset + entry.size == offset) {
        entry.size += (uint32_t)size;
        memcpy(log->data + view->last_entry, &entry, sizeof entry);
    } else {
        view->last_entry = log->size;
        buffer_append(log, &(LogEntry){(uint32_t)offset, (uint32_t)size}, sizeof entry);
    }
    buffer_append(log, view->bytes + offset, size);
}

void view_read(RamView *view, uint32_t vp, uint8_t *bytes, size_t size)
{
    for (size_t offset = offset_of(vp), run; size > 0; bytes += run, size -= run, offset = bank_start(offset)) {
        run = run_length(offset, size);
        memcpy(bytes, view->bytes + offset, run);
        if (view->log)
            log_read(view, offset, run);
    }
}

uint16_t view_word(RamView *view, uint32_t vp)
{
    uint8_t bytes[2];
    view_read(view, vp, bytes, sizeof bytes);
    return be16(bytes);
}

bool vram_matches_log(const Vram *ram, const Buffer *log)
{
    LogEntry entry;
    for (size_t at = 0; !log->failed && at < log->size; at += sizeof entry + entry.size) {
        memcpy(&entry, log->data + at, sizeof entry);
        if (memcmp(ram->latched + entry.offset, log->data + at + sizeof entry, entry.size) != 0)
            return false;
    }
    return !log->failed;
}
