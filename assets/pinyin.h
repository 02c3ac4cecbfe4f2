// Pinyin dictionaries: the characters that a syllable can stand for. A card may bring one as its file 12.
#pragma once

#include "assets/base/source.h"

enum { PINYIN_FILE_ID = 12, PINYIN_MAX_LETTERS = 6 };

// An index of entries from offset 0, which ends at the first without the tag, and lists of GBK codes.
enum {
    PINYIN_ENTRY_POSITION = 6, // 3 bytes: where its list starts, in words
    PINYIN_ENTRY_COUNT = 9,    // 2 bytes
    PINYIN_ENTRY_TAG = 11,
    PINYIN_ENTRY_SIZE = 16,
};
#define PINYIN_TAG "DGUS1"

// Each set includes those before it.
typedef enum HanziSet { HANZI_GB2312_LEVEL_1, HANZI_GB2312, HANZI_GBK } HanziSet;

// The smallest set that has this GBK code.
static inline HanziSet hanzi_set_of(uint16_t code)
{
    unsigned row = code >> 8, cell = code & 0xFF;
    if (cell < 0xA1 || row < 0xA1 || row > 0xF7)
        return HANZI_GBK;
    return row >= 0xB0 && row <= 0xD7 ? HANZI_GB2312_LEVEL_1 : HANZI_GB2312;
}

bool pinyin_is_dictionary(const Source *file);

// Appends the candidates that are in the set, commonest first, as GBK text: two bytes each.
// The letters may be in either case, with v for ü; "bd" lists punctuation.
// The built-in dictionary is used if `file` is NULL or is no dictionary.
void pinyin_look_up(const Source *file, const uint8_t *letters, size_t letter_count, HanziSet set, Buffer *candidates);

// How a character is typed: its syllable, and its place among that syllable's GBK candidates.
typedef struct PinyinPlace {
    uint8_t letters[PINYIN_MAX_LETTERS];
    size_t length, rank;
} PinyinPlace;

// Finds the syllable under which a GBK code comes earliest. False if the dictionary lacks it.
bool pinyin_find(const Source *file, uint16_t code, PinyinPlace *place);

// Made at build time from the Unicode Han Database, by tools/generate/pinyin_dictionary.c.
extern const char pinyin_built_in[];
extern const size_t pinyin_built_in_size;
