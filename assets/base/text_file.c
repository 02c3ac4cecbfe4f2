#include "assets/base/text_file.h"

#include <string.h>

#include "assets/base/text.h"

enum { BYTE_ORDER_MARK = 0xFEFF, END_OF_DOS_FILE = 0x1A, SAMPLE_SIZE = 4096 };

typedef uint16_t (*UnitReader)(const uint8_t *bytes);

// Without a mark, UTF-16 shows itself by the zero half of each ASCII character, which no 8-bit text has.
static UnitReader utf16_order(const uint8_t *bytes, size_t size)
{
    if (size >= 2 && (be16(bytes) == BYTE_ORDER_MARK || le16(bytes) == BYTE_ORDER_MARK))
        return be16(bytes) == BYTE_ORDER_MARK ? be16 : le16;
    size_t units = min_size(size, SAMPLE_SIZE) / 2;
    size_t big = 0;
    size_t little = 0;
    for (size_t i = 0; i < units; i++) {
        const uint8_t *unit = bytes + 2 * i;
        big += unit[0] == 0 && unit[1] >= '\t' && unit[1] < 0x7F;
        little += unit[1] == 0 && unit[0] >= '\t' && unit[0] < 0x7F;
    }
    if (size % 2 != 0 || max_size(big, little) * 4 <= units)
        return NULL;
    return big > little ? be16 : le16;
}

static void append_utf16(Buffer *utf8, const uint8_t *bytes, size_t size, UnitReader unit_at)
{
    for (size_t at = 0; at + 2 <= size; at += 2) {
        uint32_t character = unit_at(bytes + at);
        if ((character & 0xFC00) == 0xD800 && at + 4 <= size && (unit_at(bytes + at + 2) & 0xFC00) == 0xDC00) {
            at += 2;
            character = 0x10000 + ((character & 0x3FF) << 10 | (unit_at(bytes + at) & 0x3FFU));
        }
        utf8_append(utf8, character);
    }
    if (size % 2 != 0)
        utf8_append(utf8, REPLACEMENT_CHARACTER);
}

// Files that were joined have a mark at the start of any line.
static size_t tidy_lines(uint8_t *text, size_t size)
{
    size_t kept = 0;
    if (size > 0 && text[size - 1] == END_OF_DOS_FILE)
        size--;
    for (size_t at = 0; at < size; at++) {
        bool starts_line = kept == 0 || text[kept - 1] == '\n';
        if (starts_line && size - at >= 3 && memcmp(text + at, "\xEF\xBB\xBF", 3) == 0)
            at += 2;
        else if (text[at] != '\r')
            text[kept++] = text[at];
        else if (at + 1 == size || text[at + 1] != '\n')
            text[kept++] = '\n';
    }
    return kept;
}

static bool is_utf32(const uint8_t *bytes, size_t size)
{
    return size >= 4 && (be32(bytes) == BYTE_ORDER_MARK || le32(bytes) == BYTE_ORDER_MARK);
}

bool text_file_decode(const uint8_t *bytes, size_t size, Buffer *utf8, Error *error)
{
    if (is_utf32(bytes, size))
        return FAIL(error, "the text is in UTF-32; save it as UTF-8");
    size_t start = utf8->size;
    UnitReader unit_at = utf16_order(bytes, size);
    if (unit_at)
        append_utf16(utf8, bytes, size, unit_at);
    else
        buffer_append(utf8, bytes, size);
    if (utf8->failed)
        return FAIL_NO_MEMORY(error);
    if (utf8->size > start)
        buffer_truncate(utf8, start + tidy_lines(utf8->data + start, utf8->size - start));
    return true;
}
