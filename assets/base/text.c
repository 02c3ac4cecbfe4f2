#include "assets/base/text.h"

#include <string.h>

static bool is_surrogate(uint32_t c)
{
    return c >= 0xD800 && c <= 0xDFFF;
}

size_t utf8_decode(const uint8_t *bytes, size_t size, uint32_t *character)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    *character = bytes[0] < 0x80 ? bytes[0] : REPLACEMENT_CHARACTER;
    size_t length = 2U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4 || length > size)
        return 1;
    uint32_t value = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 1;
        value = value << 6 | (bytes[i] & 0x3FU);
    }
    if (value < smallest[length] || value > 0x10FFFF || is_surrogate(value))
        return 1;
    *character = value;
    return length;
}

void utf8_append(Buffer *buffer, uint32_t character)
{
    if (character > 0x10FFFF || is_surrogate(character))
        character = REPLACEMENT_CHARACTER;
    unsigned following = (unsigned)(character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    unsigned lead = following ? 0xFF80U >> following : 0;
    buffer_append_byte(buffer, (uint8_t)(lead | character >> 6 * following));
    while (following-- > 0)
        buffer_append_byte(buffer, (uint8_t)(0x80 | (character >> 6 * following & 0x3F)));
}

static void append_escaped(Buffer *buffer, const uint8_t *bytes, size_t size, bool quoted)
{
    for (size_t at = 0, length; at < size; at += length) {
        uint32_t c;
        length = utf8_decode(bytes + at, size - at, &c);
        bool stray = c == REPLACEMENT_CHARACTER && length == 1;
        if (c == '\n')
            buffer_append_text(buffer, "\\n");
        else if (quoted && (c == '"' || c == '\\'))
            buffer_printf(buffer, "\\%c", (char)c);
        else if (stray || c < 0x20 || c == 0x7F)
            buffer_printf(buffer, "\\x%02X", bytes[at]);
        else if (c >= 0x80 && c < 0xA0)
            buffer_printf(buffer, "\\u%04X", (unsigned)c);
        else
            buffer_append(buffer, bytes + at, length);
    }
}

void append_printable(Buffer *buffer, const void *text, size_t size)
{
    append_escaped(buffer, text, size, false);
}

void append_quoted(Buffer *buffer, const void *text, size_t size)
{
    buffer_append_byte(buffer, '"');
    append_escaped(buffer, text, size, true);
    buffer_append_byte(buffer, '"');
}

static int lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool text_starts_nocase(const char *text, const char *prefix)
{
    for (; *prefix; text++, prefix++)
        if (lower(*text) != lower(*prefix))
            return false;
    return true;
}

bool text_equal_nocase(const char *a, const char *b)
{
    return strlen(a) == strlen(b) && text_starts_nocase(a, b);
}

bool text_contains_nocase(const char *text, const char *part)
{
    for (; *text; text++)
        if (text_starts_nocase(text, part))
            return true;
    return *part == '\0';
}
