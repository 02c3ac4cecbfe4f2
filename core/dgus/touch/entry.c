#include "core/dgus/touch/entry.h"

#include "core/dgus/dgus.h"
#include "core/dgus/touch/result.h"
#include "render/shapes.h"

#define CURSOR_BLINK MILLISECONDS(500)

enum { CURSOR_WIDTH = 2 };

static Keyboard keyboard_of(const Dgus *dgus, const TouchControl *control)
{
    Keyboard keyboard = control->kind->entry->keyboard(control->record);
    if (!panel_is(dgus->panel, MODEL_T5L))
        keyboard.transparency = 0;
    return keyboard.pasted ? keyboard : (Keyboard){.page = control->page};
}

void entry_open(Dgus *dgus, TouchControl *control)
{
    Entry *entry = &dgus->touch.entry;
    *entry = (Entry){.control = control,
                     .keyboard = keyboard_of(dgus, control),
                     .cursor_shown = true,
                     .opened_at = panel_now(dgus->panel),
                     .revision = entry->revision + 1};
    if (control->kind->entry->opened)
        control->kind->entry->opened(dgus, entry);
}

void entry_key(Dgus *dgus, uint16_t code)
{
    Entry *entry = &dgus->touch.entry;
    entry->revision++;
    entry->control->kind->entry->key(dgus, entry, code);
}

void entry_cancel(Dgus *dgus)
{
    Entry *entry = &dgus->touch.entry;
    if (entry_is_open(entry) && entry->control->kind->entry->closed)
        entry->control->kind->entry->closed(dgus, entry);
    entry->control = NULL;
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
    if (entry_is_open(entry) && touch_record_is_function(control->record))
        return (Rect){0};
    if (!entry_is_open(entry) || !keyboard->pasted)
        return area;
    return rect_shifted(rect_intersection(area, keyboard->source), keyboard->at.x - keyboard->source.left,
                        keyboard->at.y - keyboard->source.top);
}

void entry_draw_cursor(Brush *brush, const Entry *entry, Point at, int height, uint8_t colour_code)
{
    Pen pen = {.colour = colour_code ? COLOUR_WHITE : COLOUR_BLACK, .size = CURSOR_WIDTH};
    if (entry->cursor_shown)
        draw_line(&brush->canvas, at, (Point){at.x, at.y + max_int(height - CURSOR_WIDTH, 0)}, pen);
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
        entry->keyboard = keyboard_of(dgus, entry->control);
    archive_bytes(archive, "text", entry->text, sizeof entry->text);
    archive_size(archive, "length", &entry->length, sizeof entry->text);
    archive_bool(archive, "cursor shown", &entry->cursor_shown);
    archive_u64(archive, "opened at", &entry->opened_at);
    archive_u16(archive, "displaced word", &entry->displaced_word);
    archive_leave(archive);
}
