// Bytes that can be read at any offset, wherever they are kept: in a file, in memory or in a panel's flash.
#pragma once

#include "assets/base/buffer.h"

typedef struct Source {
    // Fills `bytes` completely. Only called for a range inside the source.
    void (*read)(void *context, uint64_t offset, uint8_t *bytes, size_t size);
    void *context;
    uint64_t start; // added to every offset given to `read`
    size_t size;    // 0 for something that is absent
} Source;

Source source_from_memory(const void *bytes, size_t size);

// Returns false, with `bytes` all zero, unless the whole range is inside the source.
bool source_read(const Source *source, size_t offset, void *bytes, size_t size);

// Appends a range to a buffer. Returns false unless it is inside the source and fits in memory.
bool source_append(const Source *source, size_t offset, size_t size, Buffer *buffer);

bool source_starts_with(const Source *source, const char *magic);

// Up to `size` bytes from `offset`, as far as the source has them.
static inline Source source_part(const Source *source, size_t offset, size_t size)
{
    offset = min_size(offset, source->size);
    return (Source){source->read, source->context, source->start + offset, min_size(size, source->size - offset)};
}
