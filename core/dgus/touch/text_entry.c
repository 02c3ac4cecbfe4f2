// Touch control 0x06, in its ASCII form: opens a keyboard, and stores the text that is typed.
#include "core/dgus/touch/echo.h"
#include "core/dgus/touch/editor.h"
#include "core/dgus/touch/kinds.h"

enum { REPORTS_STATUS = 0x55 };

static Keyboard keyboard(const TouchControl *control)
{
    const uint8_t *record = control->record;
    return (Keyboard){
        .pasted = record[0x25] != 0,
        .page = be16(record + 0x26),
        .source = field_rect(record + 0x28),
        .at = field_point(record + 0x31),
        .transparency = record[0x36],
    };
}

static void opened(Dgus *dgus, Entry *entry)
{
    Editor editor = editor_of(entry->control, ENCODING_8_BIT, REPORTS_STATUS);
    editor_open(dgus, entry, &editor);
}

static void key(Dgus *dgus, Entry *entry, uint16_t code)
{
    Editor editor = editor_of(entry->control, ENCODING_8_BIT, REPORTS_STATUS);
    editor_key(dgus, entry, &editor, code);
}

static void draw_echo(Brush *brush, const Entry *entry)
{
    const uint8_t *record = entry->control->record;
    Size cell = {record[0x16], record[0x17]};
    EchoBox box = {
        .area = rect_inclusive(be16(record + 0x1B), be16(record + 0x1D), be16(record + 0x21), be16(record + 0x23)),
        .style = echo_style(brush->panel, ENCODING_8_BIT, record[0x15], cell, field_colour(record + 0x19)),
        .cursor_colour = record[0x18],
        .masked = record[0x35] == 1,
    };
    echo_text(brush, entry, &box);
}

static const EntryKind ascii = {KEYS_OF_KEYBOARD, keyboard, key, opened, .draw_echo = draw_echo};

const TouchKind text_entry_touch = {0x06, "text entry", MODELS_DGUS, editor_describe, .entry = &ascii};
