#include "core/storage/archive.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { LENGTH_BYTES = 4, NUMBER_BYTES = 8, LARGEST_COORDINATE = 1 << 20 };

typedef struct Field {
    size_t start, size; // of the content
} Field;

Archive archive_for_saving(void)
{
    return (Archive){0};
}

Archive archive_for_loading(const uint8_t *bytes, size_t size)
{
    return (Archive){.loading = true, .input = bytes, .sections[0].end = size};
}

void archive_reject(Archive *archive, const char *name)
{
    if (!archive->failed)
        error_set(&archive->error, "its field \"%s\" has an impossible value", name);
    archive->failed = true;
}

static void write_header(Archive *archive, const char *name, size_t size)
{
    buffer_append_byte(&archive->saved, (uint8_t)strlen(name));
    buffer_append_text(&archive->saved, name);
    buffer_append_be(&archive->saved, size, LENGTH_BYTES);
}

static bool search(Archive *archive, const char *name, size_t at, size_t stop, Field *field)
{
    ArchiveSection *section = &archive->sections[archive->depth];
    while (at < stop) {
        size_t name_size = archive->input[at];
        field->start = at + 1 + name_size + LENGTH_BYTES;
        if (field->start > section->end)
            break;
        field->size = be32(archive->input + field->start - LENGTH_BYTES);
        if (field->size > section->end - field->start)
            break;
        section->cursor = field->start + field->size;
        if (name_size == strlen(name) && memcmp(archive->input + at + 1, name, name_size) == 0)
            return true;
        at = section->cursor;
    }
    if (at < stop)
        archive_reject(archive, name);
    return false;
}

// Fields are usually asked for in the order that they were written, so the search starts after the last one found.
static bool find(Archive *archive, const char *name, Field *field)
{
    const ArchiveSection section = archive->sections[archive->depth];
    return !archive->failed && (search(archive, name, section.cursor, section.end, field) ||
                                search(archive, name, section.start, section.cursor, field));
}

bool archive_enter(Archive *archive, const char *name)
{
    Field field = {0};
    bool present = true;
    if (archive->loading) {
        present = find(archive, name, &field);
    } else {
        write_header(archive, name, 0);
        field.start = archive->saved.size;
    }
    archive->sections[++archive->depth] =
        (ArchiveSection){field.start, field.start + (present ? field.size : 0), field.start};
    return present;
}

bool archive_enter_item(Archive *archive, const char *name, uint64_t number)
{
    char numbered[64];
    snprintf(numbered, sizeof numbered, "%s %" PRIu64, name, number);
    return archive_enter(archive, numbered);
}

void archive_leave(Archive *archive)
{
    size_t start = archive->sections[archive->depth--].start;
    if (!archive->loading && !archive->saved.failed)
        put_be32(archive->saved.data + start - LENGTH_BYTES, (uint32_t)(archive->saved.size - start));
}

void archive_bytes(Archive *archive, const char *name, void *bytes, size_t size)
{
    Field field;
    if (!archive->loading) {
        write_header(archive, name, size);
        buffer_append(&archive->saved, bytes, size);
    } else if (find(archive, name, &field)) {
        if (field.size != size)
            archive_reject(archive, name);
        else if (size > 0)
            memcpy(bytes, archive->input + field.start, size);
    }
}

void archive_words(Archive *archive, const char *name, uint16_t *words, size_t count)
{
    Buffer bytes = {0};
    for (size_t i = 0; i < count; i++)
        buffer_append_be(&bytes, words[i], 2);
    if (bytes.failed)
        archive_reject(archive, name);
    else
        archive_bytes(archive, name, bytes.data, bytes.size);
    for (size_t i = 0; !bytes.failed && i < count; i++)
        words[i] = be16(bytes.data + 2 * i);
    buffer_free(&bytes);
}

void archive_buffer(Archive *archive, const char *name, Buffer *buffer, size_t largest)
{
    Field field;
    if (!archive->loading) {
        archive_bytes(archive, name, buffer->data, buffer->size);
    } else if (find(archive, name, &field)) {
        buffer_free(buffer);
        if (field.size <= largest)
            buffer_append(buffer, archive->input + field.start, field.size);
        if (buffer->size != field.size)
            archive_reject(archive, name);
    }
}

void archive_u64(Archive *archive, const char *name, uint64_t *value)
{
    uint8_t bytes[NUMBER_BYTES];
    put_be(bytes, *value, sizeof bytes);
    archive_bytes(archive, name, bytes, sizeof bytes);
    *value = be64(bytes);
}

static int64_t ranged(Archive *archive, const char *name, int64_t value, int64_t low, int64_t high)
{
    uint64_t stored = (uint64_t)value;
    archive_u64(archive, name, &stored);
    if ((int64_t)stored == value || ((int64_t)stored >= low && (int64_t)stored <= high))
        return (int64_t)stored;
    archive_reject(archive, name);
    return value;
}

void archive_bool(Archive *archive, const char *name, bool *value)
{
    *value = ranged(archive, name, *value, 0, 1);
}

void archive_u8(Archive *archive, const char *name, uint8_t *value)
{
    *value = (uint8_t)ranged(archive, name, *value, 0, UINT8_MAX);
}

void archive_u16(Archive *archive, const char *name, uint16_t *value)
{
    *value = (uint16_t)ranged(archive, name, *value, 0, UINT16_MAX);
}

void archive_u32(Archive *archive, const char *name, uint32_t *value)
{
    *value = (uint32_t)ranged(archive, name, *value, 0, UINT32_MAX);
}

void archive_int(Archive *archive, const char *name, int *value, int low, int high)
{
    *value = (int)ranged(archive, name, *value, low, high);
}

void archive_size(Archive *archive, const char *name, size_t *value, size_t high)
{
    *value = (size_t)ranged(archive, name, (int64_t)*value, 0, (int64_t)high);
}

static void coordinate(Archive *archive, const char *name, int *value)
{
    archive_int(archive, name, value, -LARGEST_COORDINATE, LARGEST_COORDINATE);
}

void archive_point(Archive *archive, const char *name, Point *value)
{
    archive_enter(archive, name);
    coordinate(archive, "x", &value->x);
    coordinate(archive, "y", &value->y);
    archive_leave(archive);
}

void archive_rect(Archive *archive, const char *name, Rect *value)
{
    archive_enter(archive, name);
    coordinate(archive, "left", &value->left);
    coordinate(archive, "top", &value->top);
    coordinate(archive, "right", &value->right);
    coordinate(archive, "bottom", &value->bottom);
    archive_leave(archive);
}
