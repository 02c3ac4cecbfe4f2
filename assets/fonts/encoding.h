// The text encodings that panels know: splitting text into characters, their places in a font, and Unicode.
#pragma once

#include "assets/base/buffer.h"
#include "assets/base/error.h"

// Numbered as every DWIN family numbers them.
typedef enum Encoding {
    ENCODING_8_BIT,
    ENCODING_GB2312,
    ENCODING_GBK,
    ENCODING_BIG5,
    ENCODING_SJIS,
    ENCODING_UNICODE, // UTF-16, high byte first
    ENCODING_COUNT,
} Encoding;

// An unknown number is taken as 8-bit.
Encoding encoding_from_number(unsigned number);
const char *encoding_name(Encoding encoding);

// True for the encodings that mix one-byte ASCII with two-byte characters.
static inline bool encoding_is_mixed(Encoding encoding)
{
    return encoding != ENCODING_8_BIT && encoding != ENCODING_UNICODE;
}

// Reads one character as its one or two bytes, and returns their number: 0 if the text ends before it does.
size_t encoding_next(Encoding encoding, const uint8_t *bytes, size_t size, uint16_t *code);

// The position of a character's glyph in a font file; -1 for a code outside the encoding.
long encoding_glyph_index(Encoding encoding, uint16_t code);

// Converters, opened when first needed. All zero is ready for use.
typedef struct Charsets {
    void *to_unicode[ENCODING_COUNT], *from_unicode[ENCODING_COUNT];
} Charsets;

void charsets_close(Charsets *charsets);

// 8-bit text is read as Latin-1. A code that is no character gives REPLACEMENT_CHARACTER.
uint32_t charsets_decode(Charsets *charsets, Encoding encoding, uint16_t code);

// Appends a character in the encoding. False if the encoding lacks it.
bool charsets_encode(Charsets *charsets, Encoding encoding, uint32_t character, Buffer *bytes);
