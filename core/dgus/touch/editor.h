// Editing the text of an entry and storing it: all that the two forms of touch control 0x06 share.
#pragma once

#include "core/dgus/touch/entry.h"

typedef struct Editor {
    uint16_t vp;
    size_t capacity; // in bytes, without the terminator
    Encoding encoding;
    bool edits_old_text;
    bool reports_status; // in the word before `vp`
} Editor;

// Each form has its own mark for a record that reports its status.
Editor editor_of(const TouchControl *control, Encoding encoding, uint8_t status_mark);

void editor_describe(const TouchControl *control, TouchFacts *facts);
void editor_open(Dgus *dgus, Entry *entry, const Editor *editor);
void editor_key(Dgus *dgus, Entry *entry, const Editor *editor, uint16_t key);

// Puts one character in at the cursor, if all of it fits.
void editor_insert(Entry *entry, const Editor *editor, const uint8_t *bytes, size_t size);
