// A byte string that grows. All zero is an empty buffer.
//
// Running out of memory sets `failed` and drops what would not fit, so a run of appends needs one check at its end.
#pragma once

#include <stdarg.h>

#include "assets/base/bytes.h"

typedef struct Buffer {
    uint8_t *data; // once anything is stored, a zero byte follows it
    size_t size, capacity;
    bool failed;
} Buffer;

void buffer_free(Buffer *buffer);

// Adds `size` bytes for the caller to fill in, or returns NULL.
uint8_t *buffer_extend(Buffer *buffer, size_t size);

void buffer_append(Buffer *buffer, const void *bytes, size_t size);
void buffer_append_byte(Buffer *buffer, uint8_t byte);
void buffer_append_be(Buffer *buffer, uint64_t value, size_t size);
void buffer_append_text(Buffer *buffer, const char *text);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

// Appends bytes as "5A A5 03".
void buffer_append_hex(Buffer *buffer, const uint8_t *bytes, size_t size);

// Grows to `size` bytes, if it is shorter, by appending `fill`.
void buffer_pad(Buffer *buffer, size_t size, uint8_t fill);
void buffer_truncate(Buffer *buffer, size_t size);
void buffer_drop_front(Buffer *buffer, size_t size);

// The content as a C string, never NULL.
const char *buffer_text(const Buffer *buffer);

// Hands the content over as a C string for the caller to free, and leaves the buffer empty. NULL if it had failed.
char *buffer_release(Buffer *buffer);

// A copy to free, or NULL if memory has run out.
char *copy_text(const char *text);

// Makes room for one more item in an array of `count` that only ever grows through this function.
// Returns the array, which may have moved, or NULL with the old one intact.
void *array_grow(void *items, size_t count, size_t item_size);
