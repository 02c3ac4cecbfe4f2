#include "assets/fonts/encoding.h"

#include <iconv.h>

#include "assets/base/text.h"

static const struct {
    const char *name, *iconv_name;
} encodings[ENCODING_COUNT] = {
    [ENCODING_8_BIT] = {"8-bit", "ISO-8859-1"},
    [ENCODING_GB2312] = {"GB2312", "GB2312"},
    [ENCODING_GBK] = {"GBK", "GBK"},
    [ENCODING_BIG5] = {"BIG5", "BIG5"},
    [ENCODING_SJIS] = {"SJIS", "CP932"},
    [ENCODING_UNICODE] = {"Unicode", "UTF-16BE"},
};

Encoding encoding_from_number(unsigned number)
{
    return number < ENCODING_COUNT ? (Encoding)number : ENCODING_8_BIT;
}

const char *encoding_name(Encoding encoding)
{
    return encodings[encoding].name;
}

size_t encoding_next(Encoding encoding, const uint8_t *bytes, size_t size, uint16_t *code)
{
    if (size == 0)
        return 0;
    size_t length = encoding == ENCODING_UNICODE || (encoding_is_mixed(encoding) && bytes[0] >= 0x80) ? 2 : 1;
    if (length > size)
        return 0;
    *code = length == 2 ? be16(bytes) : bytes[0];
    return length;
}

static long grid_index(int row, int column, int columns)
{
    return row < 0 || column < 0 || column >= columns ? -1 : (long)row * columns + column;
}

long encoding_glyph_index(Encoding encoding, uint16_t code)
{
    int high = code >> 8;
    int low = code & 0xFF;
    int column_skipping_7f = low - 0x40 - (low > 0x7F);
    switch (high ? encoding : ENCODING_8_BIT) {
    case ENCODING_GB2312:
        return grid_index(high - 0xA1, low - 0xA1, 94);
    case ENCODING_GBK:
        return grid_index(high - 0x81, column_skipping_7f, 190);
    case ENCODING_BIG5:
        return grid_index(high - 0xA1, low < 0x7F ? low - 0x40 : low - 0x62, 157);
    case ENCODING_SJIS:
        return grid_index(high < 0xA0 ? high - 0x81 : high - 0xC1, column_skipping_7f, 188);
    default:
        return code;
    }
}

static bool is_open(iconv_t converter)
{
    return converter && (intptr_t)converter != -1;
}

// Converts one character, and returns the size of the result: 0 if there is no exact one.
static size_t convert(void **converter, const char *to, const char *from, uint8_t *input, size_t size,
                      uint8_t output[4])
{
    if (!*converter)
        *converter = iconv_open(to, from);
    char *in = (char *)input;
    char *out = (char *)output;
    size_t room = 4;
    return is_open(*converter) && iconv(*converter, &in, &size, &out, &room) == 0 ? 4 - room : 0;
}

void charsets_close(Charsets *charsets)
{
    for (int i = 0; i < ENCODING_COUNT; i++) {
        if (is_open(charsets->to_unicode[i]))
            iconv_close(charsets->to_unicode[i]);
        if (is_open(charsets->from_unicode[i]))
            iconv_close(charsets->from_unicode[i]);
    }
    *charsets = (Charsets){0};
}

uint32_t charsets_decode(Charsets *charsets, Encoding encoding, uint16_t code)
{
    if (code < 0x80 || !encoding_is_mixed(encoding))
        return code;
    uint8_t input[2];
    uint8_t output[4];
    put_be16(input, code);
    size_t size = convert(&charsets->to_unicode[encoding], "UTF-32BE", encodings[encoding].iconv_name, input,
                          sizeof input, output);
    return size == sizeof output ? be32(output) : REPLACEMENT_CHARACTER;
}

bool charsets_encode(Charsets *charsets, Encoding encoding, uint32_t character, Buffer *bytes)
{
    if (character < 0x80 || !encoding_is_mixed(encoding)) {
        size_t size = encoding == ENCODING_UNICODE ? 2 : 1;
        bool fits = character >> 8 * size == 0;
        if (fits)
            buffer_append_be(bytes, character, size);
        return fits;
    }
    uint8_t input[4];
    uint8_t output[4];
    put_be32(input, character);
    size_t size = convert(&charsets->from_unicode[encoding], encodings[encoding].iconv_name, "UTF-32BE", input,
                          sizeof input, output);
    if (size == 2)
        buffer_append(bytes, output, size);
    return size == 2;
}
