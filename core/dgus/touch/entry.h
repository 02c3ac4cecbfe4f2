// An open keyboard or menu. A part of another page's picture is pasted on the screen, or the page itself serves, and
// until the entry closes only that page's basic touches work, as its keys.
#pragma once

#include "core/dgus/display/display.h"
#include "core/dgus/touch/control.h"

enum {
    KEY_CANCEL = 0xF0,
    KEY_CONFIRM = 0xF1,
    KEY_BACKSPACE = 0xF2,
    KEY_DELETE = 0xF3,
    KEY_CAPS_LOCK = 0xF4,
    KEY_LEFT = 0xF7,
    KEY_RIGHT = 0xF8,
    KEY_CLOSE_MENU = 0xFF,
};

enum { ENTRY_MAX_TEXT = 256 };

typedef struct Keyboard {
    bool pasted; // otherwise the keys are on the page itself
    int page;
    Rect source;
    Point at;
    int transparency;
} Keyboard;

typedef struct Entry {
    TouchControl *control; // that opened it; NULL while none is open
    Keyboard keyboard;
    uint8_t text[ENTRY_MAX_TEXT];
    size_t length;
    bool cursor_shown;
    Time opened_at;
    uint16_t displaced_word; // of a variable that the entry borrows while it is open
    uint32_t revision;       // counts changes to what the echo shows
} Entry;

struct EntryKind {
    Keyboard (*keyboard)(const uint8_t *record);
    void (*key)(Dgus *dgus, Entry *entry, uint16_t code);
    // These may be NULL.
    void (*opened)(Dgus *dgus, Entry *entry);
    void (*closed)(Dgus *dgus, Entry *entry);
    void (*draw_echo)(Brush *brush, const Entry *entry);
};

static inline bool entry_is_open(const Entry *entry)
{
    return entry->control != NULL;
}

void entry_open(Dgus *dgus, TouchControl *control);
void entry_key(Dgus *dgus, uint16_t code);

// Close it, if it is open. Confirming also takes the page switch of the control that opened it.
void entry_cancel(Dgus *dgus);
void entry_confirm(Dgus *dgus);

// Blinks the cursor.
void entry_advance(Dgus *dgus);

// Where a control of the page in reach can be pressed. While an entry is open, that is nowhere unless it is a key.
Rect entry_area_on_screen(const Entry *entry, const TouchControl *control);

// Draws the cursor before the pixel column `x`, if it is in its lit phase. `colour_code` is the record's byte.
void entry_draw_cursor(Brush *brush, const Entry *entry, Point at, int height, uint8_t colour_code);

void entry_sync(Dgus *dgus, Archive *archive);
