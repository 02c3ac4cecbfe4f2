#include "tools/cards/control_writers.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "assets/base/parse.h"
#include "assets/dgus/display_file.h"
#include "assets/dgus/touch_file.h"

enum { ENTRY_SIZE = 2 + DISPLAY_RECORD_SIZE, INDEX_START = 0x10, INDEX_END = 0x4000 };

static _Noreturn void refuse(const char *hex, const char *cause)
{
    fprintf(stderr, "\"%s\" %s\n", hex, cause);
    abort();
}

void append_hex(Buffer *bytes, const char *hex)
{
    for (const char *c = hex + strspn(hex, " "); *c; c += 2, c += strspn(c, " ")) {
        if (hex_digit(c[0]) < 0 || hex_digit(c[1]) < 0)
            refuse(hex, "is not pairs of hex digits");
        buffer_append_byte(bytes, (uint8_t)(hex_digit(c[0]) << 4 | hex_digit(c[1])));
    }
}

static void PRINTF_LIKE(4, 0)
    append_record(Buffer *file, size_t unit, size_t largest, const char *format, va_list arguments)
{
    Buffer hex = {0};
    buffer_vprintf(&hex, format, arguments);
    size_t start = file->size;
    append_hex(file, buffer_text(&hex));
    if (file->size - start > largest)
        refuse(buffer_text(&hex), "is too long for a record");
    buffer_pad(file, start + (file->size - start + unit - 1) / unit * unit, 0);
    buffer_free(&hex);
}

void add_display(ControlFiles *controls, int page, const char *hex, ...)
{
    buffer_append_be(&controls->displays, (uint64_t)page, 2);
    va_list arguments;
    va_start(arguments, hex);
    append_record(&controls->displays, DISPLAY_RECORD_SIZE, DISPLAY_RECORD_SIZE, hex, arguments);
    va_end(arguments);
}

void add_touch(ControlFiles *controls, const char *hex, ...)
{
    va_list arguments;
    va_start(arguments, hex);
    append_record(&controls->touches, TOUCH_BLOCK_SIZE, TOUCH_RECORD_SIZE, hex, arguments);
    va_end(arguments);
}

void control_files_free(ControlFiles *controls)
{
    buffer_free(&controls->displays);
    buffer_free(&controls->touches);
}

void write_touch_file(Buffer *file, const ControlFiles *controls)
{
    buffer_append(file, controls->touches.data, controls->touches.size);
    append_hex(file, "FFFF");
}

static size_t highest_page(const ControlFiles *controls)
{
    size_t highest = 0;
    for (size_t at = 0; at < controls->displays.size; at += ENTRY_SIZE)
        highest = max_size(highest, be16(controls->displays.data + at));
    return highest;
}

// Returns the number of records.
static size_t append_page(Buffer *file, const ControlFiles *controls, size_t page)
{
    size_t start = file->size;
    for (size_t at = 0; at < controls->displays.size; at += ENTRY_SIZE)
        if (be16(controls->displays.data + at) == page)
            buffer_append(file, controls->displays.data + at + 2, DISPLAY_RECORD_SIZE);
    return (file->size - start) / DISPLAY_RECORD_SIZE;
}

void write_indexed_display_file(Buffer *file, const ControlFiles *controls)
{
    buffer_append_text(file, "\x14"
                             "DGUS_2\x10");
    buffer_append_be(file, highest_page(controls), 2);
    buffer_pad(file, INDEX_END, 0);
    for (size_t page = 0; INDEX_START + 4 * page < INDEX_END; page++) {
        size_t offset = file->size;
        size_t count = append_page(file, controls, page);
        put_be32(file->data + INDEX_START + 4 * page, (uint32_t)(count << 24 | offset));
    }
    buffer_pad(file, file->size + DISPLAY_RECORD_SIZE, 0xFF);
}

void write_fixed_display_file(Buffer *file, const ControlFiles *controls, int slots)
{
    for (size_t page = 0; page <= highest_page(controls); page++) {
        append_page(file, controls, page);
        buffer_pad(file, (page + 1) * (size_t)slots * DISPLAY_RECORD_SIZE, 0);
    }
}
