#include "core/dgus/touch/typing.h"

#include "core/dgus/dgus.h"

// Caps lock, and a round of the sheets to fetch it.
enum { MOST_SHIFTS = 5, ESCAPE = 0x1B };

static bool has_key(const Dgus *dgus, Shift shift, int key)
{
    const Entry *entry = &dgus->touch.entry;
    TouchPage keys = entry_keys(dgus, shift);
    for (size_t i = 0; i < keys.count; i++)
        if (entry_meaning(entry, shift, touch_key_code(&keys.controls[i])) == key &&
            !rect_is_empty(entry_area_on_screen(entry, &keys.controls[i])))
            return true;
    return false;
}

// The first key of a way to `key` that has at most so many shifts in it, or KEY_NONE.
static int first_key_towards(const Dgus *dgus, Shift shift, int key, int shifts)
{
    static const int shift_keys[] = {KEY_CAPS_LOCK, KEY_NEXT_OF_TWO_SHEETS, KEY_NEXT_OF_THREE_SHEETS};
    if (has_key(dgus, shift, key))
        return key;
    for (size_t i = 0; shifts > 0 && i < COUNT_OF(shift_keys); i++) {
        Shift next = shift;
        if (entry_shifts(&dgus->touch.entry, shift_keys[i], &next) && has_key(dgus, shift, shift_keys[i]) &&
            first_key_towards(dgus, next, key, shifts - 1) != KEY_NONE)
            return shift_keys[i];
    }
    return KEY_NONE;
}

// Taking a shortest way each time means that the taps never go round in a circle.
static bool reach_key(const Dgus *dgus, Stroke *stroke)
{
    for (int shifts = 0; shifts <= MOST_SHIFTS; shifts++) {
        int first = first_key_towards(dgus, dgus->touch.entry.shift, stroke->key, shifts);
        if (first != KEY_NONE) {
            *stroke = (Stroke){first, .is_last = stroke->is_last && shifts == 0};
            return true;
        }
    }
    return false;
}

static int key_for(const EntryKind *kind, uint32_t character)
{
    if (character == '\n')
        return KEY_CONFIRM;
    if (character == '\b')
        return KEY_BACKSPACE;
    if (character == ESCAPE)
        return kind->keys == KEYS_OF_MENU ? KEY_CLOSE_MENU : KEY_CANCEL;
    if (character >= DWINEMU_RAW_BYTE && character <= DWINEMU_RAW_BYTE + UINT8_MAX)
        return (int)(character - DWINEMU_RAW_BYTE);
    return character < 0x80 ? (int)character : KEY_NONE;
}

bool typing_next_stroke(Dgus *dgus, uint32_t character, Stroke *stroke)
{
    const Entry *entry = &dgus->touch.entry;
    const EntryKind *kind = entry->control->kind->entry;
    *stroke = (Stroke){key_for(kind, character), .is_last = true};
    if (stroke->key == KEY_NONE && !(kind->next_stroke && kind->next_stroke(dgus, entry, character, stroke)))
        return false;
    return stroke->key == KEY_NONE || reach_key(dgus, stroke);
}
