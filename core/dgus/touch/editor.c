#include "core/dgus/touch/editor.h"

#include <string.h>

#include "core/dgus/dgus.h"
#include "core/dgus/display/values.h"
#include "core/dgus/touch/result.h"

enum { MOST_WORDS = 0x7F, STATUS_TYPING = 0x00, STATUS_FINISHED = 0x5A };

static size_t most_words(const TouchControl *control)
{
    return min_size(control->record[0x13], MOST_WORDS);
}

Editor editor_of(const TouchControl *control, Encoding encoding, uint8_t status_mark)
{
    return (Editor){
        .vp = touch_vp(control),
        .capacity = 2 * most_words(control),
        .encoding = encoding,
        .edits_old_text = control->record[0x14] != 0,
        .reports_status = control->record[0x1F] == status_mark,
    };
}

void editor_describe(const TouchControl *control, TouchFacts *facts)
{
    facts->words = (uint32_t)most_words(control) + 1;
}

static uint16_t status_vp(const Editor *editor)
{
    return (uint16_t)(editor->vp - 1);
}

void editor_insert(Entry *entry, const Editor *editor, const uint8_t *bytes, size_t size)
{
    if (size == 0 || entry->length + size > editor->capacity)
        return;
    uint8_t *at = entry->text + entry->cursor;
    memmove(at + size, at, entry->length - entry->cursor);
    memcpy(at, bytes, size);
    entry->cursor += size;
    entry->length += size;
}

void editor_open(Dgus *dgus, Entry *entry, const Editor *editor)
{
    if (editor->edits_old_text) {
        Buffer old = {0};
        RamView ram = vram_live(&dgus->ram);
        text_read(&ram, editor->vp, editor->capacity, editor->encoding, &old);
        editor_insert(entry, editor, old.data, old.size);
        buffer_free(&old);
    }
    if (editor->reports_status)
        touch_store_part(dgus, status_vp(editor), MODE_HIGH_BYTE, STATUS_TYPING);
}

// Where the character that starts at `at` ends. A line break is one character.
static size_t boundary_after(const Entry *entry, const Editor *editor, size_t at)
{
    size_t left = entry->length - at;
    uint16_t code;
    if (left >= 2 && memcmp(entry->text + at, "\r\n", 2) == 0)
        return at + 2;
    return left == 0 ? at : at + max_size(1, encoding_next(editor->encoding, entry->text + at, left, &code));
}

// GBK can only be read forwards.
static size_t boundary_before(const Entry *entry, const Editor *editor, size_t at)
{
    size_t start = 0;
    for (size_t next = 0; next < at; next = boundary_after(entry, editor, next))
        start = next;
    return start;
}

static void erase(Entry *entry, size_t from, size_t to)
{
    memmove(entry->text + from, entry->text + to, entry->length - to);
    entry->length -= to - from;
    entry->cursor = from;
}

// FF FF follows the last character directly, and a zero fills the last word.
static void confirm(Dgus *dgus, const Entry *entry, const Editor *editor)
{
    const TouchControl *control = entry->control;
    size_t length = entry->length;
    uint8_t bytes[ENTRY_MAX_TEXT + 4] = {0};
    memcpy(bytes, entry->text, length);
    put_be16(bytes + length, 0xFFFF);
    if (editor->reports_status)
        touch_store_part(dgus, status_vp(editor), MODE_WORD, STATUS_FINISHED << 8 | (uint8_t)length);
    touch_deliver(dgus, control, editor->vp, bytes, (length + 3) / 2);
    entry_confirm(dgus);
}

void editor_key(Dgus *dgus, Entry *entry, const Editor *editor, uint16_t key)
{
    size_t before = boundary_before(entry, editor, entry->cursor);
    size_t after = boundary_after(entry, editor, entry->cursor);
    if (key == KEY_CONFIRM)
        confirm(dgus, entry, editor);
    else if (key == KEY_BACKSPACE)
        erase(entry, before, entry->cursor);
    else if (key == KEY_DELETE)
        erase(entry, entry->cursor, after);
    else if (key == KEY_LEFT || key == KEY_RIGHT)
        entry->cursor = key == KEY_LEFT ? before : after;
    else if (key == '\r')
        editor_insert(entry, editor, (const uint8_t *)"\r\n", 2);
    else if (key > 0 && key < 0x80)
        editor_insert(entry, editor, &(uint8_t){(uint8_t)key}, 1);
}
