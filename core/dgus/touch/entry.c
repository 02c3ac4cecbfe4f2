#include "core/dgus/touch/entry.h"

#include "core/dgus/dgus.h"
#include "core/dgus/touch/gesture.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

#define CURSOR_BLINK MILLISECONDS(500)

enum { MOST_SHEETS = 3, FIRST_NO_PAGE = 0xFF00, FIRST_NO_KEY = 0xFD00 };

static Keyboard keyboard_of(const TouchControl *control)
{
    Keyboard keyboard = control->kind->entry->keyboard(control);
    if (control->model != MODEL_T5L)
        keyboard.transparency = 0;
    return keyboard.pasted && keyboard.page < FIRST_NO_PAGE ? keyboard : (Keyboard){.page = control->page};
}

static bool has_basic_touch(const Dgus *dgus, int page)
{
    TouchPage keys = touches_of_page(&dgus->touch, page);
    for (size_t i = 0; i < keys.count; i++)
        if (!touch_record_is_function(keys.controls[i].record))
            return true;
    return false;
}

// The manual allows only basic touches, but DWIN's own demonstration has a menu made of nothing but return keys.
bool entry_uses(const Dgus *dgus, const TouchControl *opener, const TouchControl *control)
{
    if (!touch_record_is_function(control->record))
        return true;
    return opener->kind == &pop_up_menu_touch && control->kind == &return_key_touch &&
           !has_basic_touch(dgus, control->page);
}

static bool can_be_closed(const Dgus *dgus, const TouchControl *opener, int page)
{
    TouchPage keys = touches_of_page(&dgus->touch, page);
    for (size_t i = 0; i < keys.count; i++)
        if (entry_uses(dgus, opener, &keys.controls[i]))
            return true;
    return false;
}

void entry_open(Dgus *dgus, TouchControl *control)
{
    Entry *entry = &dgus->touch.entry;
    Keyboard keyboard = keyboard_of(control);
    if (keyboard.is_module) {
        diagnose(dgus->panel, DIAGNOSTIC_NOT_EMULATED,
                 "the %s on page %d uses the keyboard module %d.UIC, whose format is not known, so no keyboard opens; "
                 "put the keyboard on a page, or write 0x%04X directly",
                 control->kind->name, control->page, keyboard.page, touch_vp(control));
        return;
    }
    if (!can_be_closed(dgus, control, keyboard.page))
        diagnose(dgus->panel, DIAGNOSTIC_KEYBOARD_WITHOUT_KEYS,
                 "the %s on page %d takes its keys from page %d, which has no basic touch, so no touch can close it; "
                 "make each key a basic touch with a key code",
                 control->kind->name, control->page, keyboard.page);
    gestures_abandon(&dgus->touch);
    *entry = (Entry){.control = control,
                     .keyboard = keyboard,
                     .cursor_shown = true,
                     .opened_at = panel_now(dgus->panel),
                     .revision = entry->revision + 1};
    dgus_wake_at(dgus, 0); // a simulated touch comes after the cursor has had its turn in this cycle
    if (control->kind->entry->opened)
        control->kind->entry->opened(dgus, entry);
}

// A sheet with no keys of its own is only another picture of the first.
TouchPage entry_keys(const Dgus *dgus, Shift shift)
{
    int first = dgus->touch.entry.keyboard.page;
    return touches_of_page(&dgus->touch, has_basic_touch(dgus, first + shift.sheet) ? first + shift.sheet : first);
}

int entry_meaning(const Entry *entry, Shift shift, uint16_t code)
{
    int plain = code & 0xFF, shifted = code >> 8;
    if (code >= FIRST_NO_KEY)
        return KEY_NONE;
    if (entry->control->kind->entry->keys == KEYS_OF_MENU)
        return code;
    return shift.caps && plain < 0x80 && shifted > 0 && shifted < 0x80 ? shifted : plain;
}

bool entry_shifts(const Entry *entry, int key, Shift *shift)
{
    bool turns = key == KEY_NEXT_OF_TWO_SHEETS || key == KEY_NEXT_OF_THREE_SHEETS;
    if (entry->control->kind->entry->keys != KEYS_OF_KEYBOARD || (!turns && key != KEY_CAPS_LOCK))
        return false;
    if (!turns)
        shift->caps = !shift->caps;
    else if (entry->keyboard.pasted)
        shift->sheet = (shift->sheet + 1) % (key == KEY_NEXT_OF_TWO_SHEETS ? 2 : MOST_SHEETS);
    return true;
}

void entry_key(Dgus *dgus, uint16_t code)
{
    Entry *entry = &dgus->touch.entry;
    const EntryKind *kind = entry->control->kind->entry;
    int key = entry_meaning(entry, entry->shift, code);
    entry->revision++;
    if (key == (kind->keys == KEYS_OF_MENU ? KEY_CLOSE_MENU : KEY_CANCEL))
        entry_cancel(dgus);
    else if (key != KEY_NONE && !entry_shifts(entry, key, &entry->shift))
        kind->key(dgus, entry, (uint16_t)key);
}

bool entry_press_echo(Dgus *dgus, Point at)
{
    Entry *entry = &dgus->touch.entry;
    const EntryKind *kind = entry_is_open(entry) ? entry->control->kind->entry : NULL;
    bool taken = kind && kind->press_echo && kind->press_echo(dgus, entry, at);
    entry->revision += taken;
    return taken;
}

void entry_cancel(Dgus *dgus)
{
    Entry *entry = &dgus->touch.entry;
    if (!entry_is_open(entry))
        return;
    // What `closed` stores may reach a system variable, which must find the entry closed already.
    Entry closed = *entry;
    entry->control = NULL;
    gestures_abandon(&dgus->touch);
    if (closed.control->kind->entry->closed)
        closed.control->kind->entry->closed(dgus, &closed);
}

void entry_confirm(Dgus *dgus)
{
    const TouchControl *control = dgus->touch.entry.control;
    entry_cancel(dgus);
    if (control)
        touch_go_to_next_page(dgus, control);
}

void entry_advance(Dgus *dgus)
{
    Entry *entry = &dgus->touch.entry;
    if (!entry_is_open(entry) || !entry->control->kind->entry->draw_echo)
        return;
    Time blinks = (panel_now(dgus->panel) - entry->opened_at) / CURSOR_BLINK;
    entry->revision += entry->cursor_shown != (blinks % 2 == 0);
    entry->cursor_shown = blinks % 2 == 0;
    dgus_wake_at(dgus, entry->opened_at + (blinks + 1) * CURSOR_BLINK);
}

Rect entry_area_on_screen(const Entry *entry, const TouchControl *control)
{
    const Keyboard *keyboard = &entry->keyboard;
    Rect area = touch_area(control);
    if (!entry_is_open(entry) || !keyboard->pasted)
        return area;
    return rect_shifted(rect_intersection(area, keyboard->source), keyboard->at.x - keyboard->source.left,
                        keyboard->at.y - keyboard->source.top);
}

void entry_sync(Dgus *dgus, Archive *archive)
{
    Entry *entry = &dgus->touch.entry;
    archive_enter(archive, "entry");
    touch_sync_control(&dgus->touch, archive, "control", &entry->control);
    if (entry->control && !entry->control->kind->entry) {
        archive_reject(archive, "control");
        entry->control = NULL;
    }
    if (archive->loading && entry->control)
        entry->keyboard = keyboard_of(entry->control);
    archive_bytes(archive, "text", entry->text, sizeof entry->text);
    archive_size(archive, "length", &entry->length, sizeof entry->text);
    archive_size(archive, "cursor", &entry->cursor, entry->length);
    archive_bool(archive, "caps", &entry->shift.caps);
    archive_int(archive, "sheet", &entry->shift.sheet, 0, MOST_SHEETS - 1);
    archive_bytes(archive, "spelling", entry->spelling.letters, sizeof entry->spelling.letters);
    archive_size(archive, "spelled", &entry->spelling.length, sizeof entry->spelling.letters);
    archive_size(archive, "first candidate", &entry->spelling.first_candidate, UINT16_MAX);
    archive_bool(archive, "cursor shown", &entry->cursor_shown);
    archive_u64(archive, "opened at", &entry->opened_at);
    archive_u16(archive, "displaced word", &entry->displaced_word);
    archive_leave(archive);
}
