#include "core/line/fifo.h"

#include <string.h>

static void close_gap(Fifo *fifo)
{
    buffer_drop_front(&fifo->bytes, fifo->used);
    fifo->used = 0;
}

void fifo_drop(Fifo *fifo, size_t size)
{
    fifo->used += min_size(size, fifo_size(fifo));
    // Closing the gap only now and then keeps taking a byte at a time linear.
    if (fifo->used > fifo->bytes.size / 2)
        close_gap(fifo);
}

void fifo_add_within(Fifo *fifo, const void *bytes, size_t size, size_t limit)
{
    fifo_add(fifo, bytes, size);
    if (fifo_size(fifo) > limit)
        fifo_drop(fifo, fifo_size(fifo) - limit);
}

size_t fifo_take(Fifo *fifo, void *bytes, size_t size)
{
    size = min_size(size, fifo_size(fifo));
    if (size > 0)
        memcpy(bytes, fifo_data(fifo), size);
    fifo_drop(fifo, size);
    return size;
}

void fifo_cut(Fifo *fifo, size_t offset, size_t size)
{
    memmove(fifo_data(fifo) + size, fifo_data(fifo), offset);
    fifo_drop(fifo, size);
}

void fifo_free(Fifo *fifo)
{
    buffer_free(&fifo->bytes);
    fifo->used = 0;
}

void fifo_sync(Fifo *fifo, Archive *archive, const char *name, size_t largest)
{
    if (archive->loading)
        fifo_free(fifo);
    close_gap(fifo);
    archive_buffer(archive, name, &fifo->bytes, largest);
}
