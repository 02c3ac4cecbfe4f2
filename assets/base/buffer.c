#include "assets/base/buffer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void buffer_free(Buffer *buffer)
{
    free(buffer->data);
    *buffer = (Buffer){0};
}

static bool reserve(Buffer *buffer, size_t extra)
{
    if (buffer->data && extra < buffer->capacity - buffer->size)
        return true;
    size_t capacity = max_size(buffer->size + extra + 1, max_size(2 * buffer->capacity, 64));
    uint8_t *data = extra < SIZE_MAX / 4 ? realloc(buffer->data, capacity) : NULL;
    if (!data) {
        buffer->failed = true;
        return false;
    }
    buffer->data = data;
    buffer->capacity = capacity;
    return true;
}

uint8_t *buffer_extend(Buffer *buffer, size_t size)
{
    if (!reserve(buffer, size))
        return NULL;
    buffer->size += size;
    buffer->data[buffer->size] = 0;
    return buffer->data + buffer->size - size;
}

void buffer_append(Buffer *buffer, const void *bytes, size_t size)
{
    uint8_t *room = buffer_extend(buffer, size);
    if (room && size)
        memcpy(room, bytes, size);
}

void buffer_append_byte(Buffer *buffer, uint8_t byte)
{
    buffer_append(buffer, &byte, 1);
}

void buffer_append_be(Buffer *buffer, uint64_t value, size_t size)
{
    uint8_t *room = buffer_extend(buffer, size);
    if (room)
        put_be(room, value, size);
}

void buffer_append_text(Buffer *buffer, const char *text)
{
    buffer_append(buffer, text, strlen(text));
}

void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments)
{
    va_list trial;
    va_copy(trial, arguments);
    int length = vsnprintf(NULL, 0, format, trial);
    va_end(trial);
    uint8_t *room = length >= 0 ? buffer_extend(buffer, (size_t)length) : NULL;
    if (room)
        vsnprintf((char *)room, (size_t)length + 1, format, arguments);
}

void buffer_printf(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

void buffer_append_hex(Buffer *buffer, const uint8_t *bytes, size_t size)
{
    static const char digits[] = "0123456789ABCDEF";
    for (size_t i = 0; i < size; i++) {
        char text[3] = {' ', digits[bytes[i] >> 4], digits[bytes[i] & 0x0F]};
        buffer_append(buffer, i ? text : text + 1, i ? 3 : 2);
    }
}

void buffer_pad(Buffer *buffer, size_t size, uint8_t fill)
{
    size_t missing = size > buffer->size ? size - buffer->size : 0;
    uint8_t *room = buffer_extend(buffer, missing);
    if (room)
        memset(room, fill, missing);
}

void buffer_truncate(Buffer *buffer, size_t size)
{
    if (size < buffer->size) {
        buffer->size = size;
        buffer->data[size] = 0;
    }
}

void buffer_drop_front(Buffer *buffer, size_t size)
{
    size = min_size(size, buffer->size);
    if (size == 0)
        return;
    memmove(buffer->data, buffer->data + size, buffer->size - size);
    buffer_truncate(buffer, buffer->size - size);
}

const char *buffer_text(const Buffer *buffer)
{
    return buffer->data ? (const char *)buffer->data : "";
}

char *buffer_release(Buffer *buffer)
{
    if (!buffer_extend(buffer, 0) || buffer->failed)
        buffer_free(buffer);
    char *text = (char *)buffer->data;
    *buffer = (Buffer){0};
    return text;
}

char *copy_text(const char *text)
{
    Buffer copy = {0};
    buffer_append_text(&copy, text);
    return buffer_release(&copy);
}

void *array_grow(void *items, size_t count, size_t item_size)
{
    // The capacity is the count rounded up to a power of two, so it need not be stored.
    bool full = (count & (count - 1)) == 0;
    return full ? realloc(items, max_size(2 * count, 1) * item_size) : items;
}
