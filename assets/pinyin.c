#include "assets/pinyin.h"

#include <string.h>

// Mandarin has little more than 400 syllables, and none has 1000 characters in GBK.
enum { MAX_ENTRIES = 1024, MAX_CANDIDATES = 2048 };

static bool read_entry(const Source *file, size_t index, uint8_t entry[PINYIN_ENTRY_SIZE])
{
    return index < MAX_ENTRIES && source_read(file, index * PINYIN_ENTRY_SIZE, entry, PINYIN_ENTRY_SIZE) &&
           memcmp(entry + PINYIN_ENTRY_TAG, PINYIN_TAG, strlen(PINYIN_TAG)) == 0;
}

bool pinyin_is_dictionary(const Source *file)
{
    uint8_t entry[PINYIN_ENTRY_SIZE];
    return file && read_entry(file, 0, entry);
}

static Source dictionary_of(const Source *file)
{
    return pinyin_is_dictionary(file) ? *file : source_from_memory(pinyin_built_in, pinyin_built_in_size);
}

// False past the end of the entry's list.
static bool read_candidate(const Source *file, const uint8_t *entry, size_t rank, uint8_t code[2])
{
    return rank < min_size(be16(entry + PINYIN_ENTRY_COUNT), MAX_CANDIDATES) &&
           source_read(file, 2 * (be24(entry + PINYIN_ENTRY_POSITION) + rank), code, 2);
}

static void append_list(const Source *file, const uint8_t *entry, HanziSet set, Buffer *candidates)
{
    uint8_t code[2];
    for (size_t rank = 0; read_candidate(file, entry, rank, code); rank++)
        if (hanzi_set_of(be16(code)) <= set)
            buffer_append(candidates, code, sizeof code);
}

void pinyin_look_up(const Source *file, const uint8_t *letters, size_t letter_count, HanziSet set, Buffer *candidates)
{
    if (letter_count == 0 || letter_count > PINYIN_MAX_LETTERS)
        return;
    uint8_t syllable[PINYIN_MAX_LETTERS] = {0}, entry[PINYIN_ENTRY_SIZE];
    for (size_t i = 0; i < letter_count; i++)
        syllable[i] = (uint8_t)(letters[i] >= 'A' && letters[i] <= 'Z' ? letters[i] - 'A' + 'a' : letters[i]);
    Source dictionary = dictionary_of(file);
    for (size_t index = 0; read_entry(&dictionary, index, entry); index++) {
        if (memcmp(entry, syllable, sizeof syllable) == 0) {
            append_list(&dictionary, entry, set, candidates);
            return;
        }
    }
}

bool pinyin_find(const Source *file, uint16_t code, PinyinPlace *place)
{
    Source dictionary = dictionary_of(file);
    uint8_t entry[PINYIN_ENTRY_SIZE], candidate[2];
    *place = (PinyinPlace){.rank = SIZE_MAX};
    for (size_t index = 0; read_entry(&dictionary, index, entry); index++) {
        for (size_t rank = 0; rank < place->rank && read_candidate(&dictionary, entry, rank, candidate); rank++) {
            if (be16(candidate) == code) {
                memcpy(place->letters, entry, sizeof place->letters);
                place->rank = rank;
            }
        }
    }
    while (place->length < sizeof place->letters && place->letters[place->length])
        place->length++;
    return place->length > 0;
}
