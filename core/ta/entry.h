// 0x7C: text that the user types on a keyboard of the touch file, in ASCII or through pinyin.
#pragma once

#include "assets/pinyin.h"
#include "core/storage/archive.h"

typedef struct Ta Ta;

// The low bytes of the codes of keys that are no characters.
enum { KEY_ESCAPE = 0xF0, KEY_ENTER, KEY_BACKSPACE, KEY_PAGE_UP, KEY_PAGE_DOWN, KEY_CAPS, KEY_RETURN = 0xFD };

// Numbered as the sub-codes are.
typedef enum EntryKind { ENTRY_CLOSED, ENTRY_ASCII, ENTRY_CHINESE } EntryKind;

enum { LONGEST_ENTRY = 0x40, CANDIDATES_SHOWN = 8 };

// Where something is written, and in which colours, as RGB565.
typedef struct EntryField {
    Point at;
    uint16_t colour, background;
} EntryField;

typedef struct Entry {
    int kind; // an EntryKind
    uint16_t id;
    int page; // whose buttons are the keys
    EntryField field, list;
    int font_size;
    bool is_masked, swaps_case;
    uint8_t text[LONGEST_ENTRY];
    size_t size, longest;
    uint8_t spelling[PINYIN_MAX_LETTERS];
    size_t spelled;
    int list_page;
} Entry;

static inline bool is_letter(int character)
{
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
}

// A key with this code, which may be NO_NUMBER, has been tapped.
void ta_entry_key(Ta *ta, int code);

// Takes the candidate at the point, if there is one.
bool ta_entry_pick(Ta *ta, Point at);

// The character that a key types now.
uint8_t ta_entry_character(const Entry *entry, int code);

// Where a candidate of the page on show can be touched.
Rect ta_entry_candidate_area(const Entry *entry, int position);

// The area of the Caps key while it is on; else empty.
Rect ta_entry_lit_key(Ta *ta);

void ta_entry_sync(Entry *entry, Archive *archive);
