// Touch control 0x04: opens a keypad, and sets the clock to the YYMMDDhhmmss that is typed.
#include "core/dgus/dgus.h"
#include "core/dgus/touch/echo.h"
#include "core/dgus/touch/kinds.h"

enum { CLOCK_DIGITS = 12 };

static Keyboard keyboard(const TouchControl *control)
{
    const uint8_t *record = control->record;
    return (Keyboard){
        .pasted = record[0x1D] != 0,
        .page = be16(record + 0x1E),
        .source = field_rect(record + 0x21),
        .at = field_point(record + 0x29),
    };
}

static int two_digits(const Entry *entry, size_t pair)
{
    return 10 * (entry->text[2 * pair] & 0x0F) + (entry->text[2 * pair + 1] & 0x0F);
}

static void confirm(Dgus *dgus, const Entry *entry)
{
    DateTime date = {2000 + two_digits(entry, 0), two_digits(entry, 1), two_digits(entry, 2),
                     two_digits(entry, 3),        two_digits(entry, 4), .second = two_digits(entry, 5)};
    if (entry->length == CLOCK_DIGITS && rtc_set(dgus->panel, date)) {
        entry_confirm(dgus);
        return;
    }
    if (entry->length > 0)
        diagnose(dgus->panel, DIAGNOSTIC_ENTRY_REFUSED,
                 "%.*s was typed on page %d, which is no time in the form YYMMDDhhmmss, so the clock is not set",
                 (int)entry->length, (const char *)entry->text, entry->control->page);
    entry_cancel(dgus);
}

static void key(Dgus *dgus, Entry *entry, uint16_t code)
{
    if (code == KEY_CONFIRM)
        confirm(dgus, entry);
    else if (code == KEY_BACKSPACE || code == KEY_DELETE)
        entry->length -= entry->length > 0;
    else if (code >= '0' && code <= '9' && entry->length < CLOCK_DIGITS)
        entry->text[entry->length++] = (uint8_t)code;
}

static void draw_echo(Brush *brush, const Entry *entry)
{
    echo_digits(brush, entry, entry->control->record + 0x14, false);
}

static const EntryKind keypad = {KEYS_OF_KEYPAD, keyboard, key, .draw_echo = draw_echo};

const TouchKind clock_entry_touch = {0x04, "clock entry", MODELS_DGUS1, .entry = &keypad};
