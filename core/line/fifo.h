// Bytes that leave in the order that they came. All zero is an empty one.
#pragma once

#include "assets/base/buffer.h"
#include "core/storage/archive.h"

typedef struct Fifo {
    Buffer bytes;
    size_t used; // so many at the front have left
} Fifo;

static inline size_t fifo_size(const Fifo *fifo)
{
    return fifo->bytes.size - fifo->used;
}

// Never NULL.
static inline uint8_t *fifo_data(const Fifo *fifo)
{
    return (uint8_t *)buffer_text(&fifo->bytes) + fifo->used;
}

static inline void fifo_add(Fifo *fifo, const void *bytes, size_t size)
{
    buffer_append(&fifo->bytes, bytes, size);
}

// The same, but the oldest bytes make way past a limit.
void fifo_add_within(Fifo *fifo, const void *bytes, size_t size, size_t limit);

// These remove up to `size` of the oldest bytes.
void fifo_drop(Fifo *fifo, size_t size);
size_t fifo_take(Fifo *fifo, void *bytes, size_t size);

// Removes bytes from the middle.
void fifo_cut(Fifo *fifo, size_t offset, size_t size);

void fifo_free(Fifo *fifo);
void fifo_sync(Fifo *fifo, Archive *archive, const char *name, size_t largest);
