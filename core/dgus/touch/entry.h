// An open keyboard or menu. A part of another page's picture is pasted on the screen, or the page itself serves, and
// until the entry closes only that page's basic touches work, as its keys.
#pragma once

#include "assets/pinyin.h"
#include "core/dgus/display/display.h"
#include "core/dgus/touch/control.h"

enum {
    KEY_NONE = -1,
    KEY_CANCEL = 0xF0,
    KEY_CONFIRM = 0xF1,
    KEY_BACKSPACE = 0xF2,
    KEY_DELETE = 0xF3,
    KEY_CAPS_LOCK = 0xF4,
    KEY_LEFT = 0xF7,
    KEY_RIGHT = 0xF8,
    KEY_NEXT_OF_TWO_SHEETS = 0xF9,
    KEY_NEXT_OF_THREE_SHEETS = 0xFA,
    KEY_CLOSE_MENU = 0xFF,
};

// How key codes are read.
typedef enum KeySet {
    KEYS_OF_MENU,     // the whole code is the result
    KEYS_OF_KEYPAD,   // only the low byte counts
    KEYS_OF_KEYBOARD, // the high byte is for caps lock, and there may be more sheets
} KeySet;

enum { ENTRY_MAX_TEXT = 256 };

typedef struct Keyboard {
    bool pasted;    // otherwise the keys are on the page itself
    bool is_module; // it is a .UIC file, and `page` is its number
    int page;
    Rect source;
    Point at;
    int transparency;
} Keyboard;

// What decides the meaning of a text keyboard's keys.
typedef struct Shift {
    bool caps;
    int sheet; // the keyboard shows the page this many after its first
} Shift;

// Pinyin that has been typed, and is not yet text.
typedef struct Spelling {
    uint8_t letters[PINYIN_MAX_LETTERS];
    size_t length;
    size_t first_candidate; // of those shown
} Spelling;

typedef struct Entry {
    TouchControl *control; // that opened it; NULL while none is open
    Keyboard keyboard;
    Shift shift;
    uint8_t text[ENTRY_MAX_TEXT];
    size_t length, cursor;
    Spelling spelling;
    bool cursor_shown;
    Time opened_at;
    uint16_t displaced_word; // of a variable that the entry borrows while it is open
    uint32_t revision;       // counts changes to what the echo shows
} Entry;

// One tap on the way to a character: on a key, or with KEY_NONE at a point.
typedef struct Stroke {
    int key;
    Point at;
    bool is_last;
} Stroke;

struct EntryKind {
    KeySet keys;
    Keyboard (*keyboard)(const TouchControl *control);
    // Gets what a key means. Keys that shift or cancel never reach it.
    void (*key)(Dgus *dgus, Entry *entry, uint16_t key);
    // The rest may be NULL.
    void (*opened)(Dgus *dgus, Entry *entry);
    void (*closed)(Dgus *dgus, Entry *entry);
    void (*draw_echo)(Brush *brush, const Entry *entry);
    // For an echo that has choices in it. True if the press was on one.
    bool (*press_echo)(Dgus *dgus, Entry *entry, Point at);
    // The next tap towards a character beyond ASCII. False if it cannot be typed.
    bool (*next_stroke)(Dgus *dgus, const Entry *entry, uint32_t character, Stroke *stroke);
};

static inline bool entry_is_open(const Entry *entry)
{
    return entry->control != NULL;
}

void entry_open(Dgus *dgus, TouchControl *control);
void entry_key(Dgus *dgus, uint16_t code);
bool entry_press_echo(Dgus *dgus, Point at);

// Close it, if it is open. Confirming also takes the page switch of the control that opened it.
void entry_cancel(Dgus *dgus);
void entry_confirm(Dgus *dgus);

// Blinks the cursor.
void entry_advance(Dgus *dgus);

// Whether a control on the keyboard page of a control that opens an entry works as one of its keys.
bool entry_uses(const Dgus *dgus, const TouchControl *opener, const TouchControl *control);

// Where a control of the page in reach is on the screen.
Rect entry_area_on_screen(const Entry *entry, const TouchControl *control);

// These three are for an open entry, as it is or as it would be with another shift.
TouchPage entry_keys(const Dgus *dgus, Shift shift);
int entry_meaning(const Entry *entry, Shift shift, uint16_t code);
bool entry_shifts(const Entry *entry, int key, Shift *shift); // true, and applies it, if the key is one that does

void entry_sync(Dgus *dgus, Archive *archive);
