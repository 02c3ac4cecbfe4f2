#include "assets/base/source.h"

#include <string.h>

static void read_memory(void *context, uint64_t offset, uint8_t *bytes, size_t size)
{
    memcpy(bytes, (const uint8_t *)context + offset, size);
}

Source source_from_memory(const void *bytes, size_t size)
{
    return (Source){.read = read_memory, .context = (void *)bytes, .size = size};
}

static bool holds(const Source *source, size_t offset, size_t size)
{
    return offset <= source->size && size <= source->size - offset;
}

bool source_read(const Source *source, size_t offset, void *bytes, size_t size)
{
    if (!holds(source, offset, size)) {
        memset(bytes, 0, size);
        return false;
    }
    if (size > 0)
        source->read(source->context, source->start + offset, bytes, size);
    return true;
}

bool source_append(const Source *source, size_t offset, size_t size, Buffer *buffer)
{
    uint8_t *room = holds(source, offset, size) ? buffer_extend(buffer, size) : NULL;
    return room && source_read(source, offset, room, size);
}

bool source_starts_with(const Source *source, const char *magic)
{
    uint8_t head[32];
    size_t size = min_size(strlen(magic), sizeof head);
    return source_read(source, 0, head, size) && memcmp(head, magic, size) == 0;
}
