// The table of touch controls: reading it, searching it and saving it.
#include <stdlib.h>
#include <string.h>

#include "core/dgus/control_files.h"
#include "core/dgus/touch/gesture.h"
#include "core/dgus/touch/kinds.h"

// DGUS II keeps a sound above the page number.
enum { DGUS1_PAGE_MASK = 0x0FFF, DGUS2_PAGE_MASK = 0x03FF };
enum { MOST_CONTROLS = 0x4000 };

void touch_free(Touch *touch)
{
    gestures_forget(touch);
    touch->entry.control = NULL;
    free(touch->controls);
    touch->controls = NULL;
    touch->count = 0;
}

static void add_control(void *context, const uint8_t record[TOUCH_RECORD_SIZE], size_t size)
{
    Dgus *dgus = context;
    Touch *touch = &dgus->touch;
    TouchControl *controls = array_grow(touch->controls, touch->count, sizeof *controls);
    if (!controls)
        return;
    touch->controls = controls;
    TouchControl *control = &controls[touch->count];
    *control = (TouchControl){.index = (int)touch->count++, .model = dgus->panel->model->id, .size = size};
    memcpy(control->record, record, TOUCH_RECORD_SIZE);
    control->page = be16(record) & (touch_is_dgus1(control) ? DGUS1_PAGE_MASK : DGUS2_PAGE_MASK);
    control->kind = touch_kind(control);
}

static int by_page(const void *a, const void *b)
{
    const TouchControl *first = a;
    const TouchControl *second = b;
    return first->page != second->page ? first->page - second->page : first->index - second->index;
}

// Files are not always in order of page.
static void sort_by_page(Touch *touch)
{
    if (touch->count > 1)
        qsort(touch->controls, touch->count, sizeof *touch->controls, by_page);
    for (size_t i = 0; i < touch->count; i++) {
        TouchControl *control = &touch->controls[i];
        control->index = i > 0 && control[-1].page == control->page ? control[-1].index + 1 : 0;
    }
}

void touch_load(Dgus *dgus)
{
    Touch *touch = &dgus->touch;
    touch_free(touch);
    Source file = storage_library(dgus->panel, TOUCH_LIBRARY);
    Error error;
    report_control_file(dgus, TOUCH_LIBRARY, touch_file_read(&file, add_control, dgus, &error), &error);
    sort_by_page(touch);
    for (size_t i = 0; i < touch->count; i++) {
        const TouchControl *control = &touch->controls[i];
        if (control->kind == &basic_touch && touch_record_is_function(control->record))
            diagnose(dgus->panel, DIAGNOSTIC_UNKNOWN_CONTROL,
                     "page %d has a touch control of code 0x%02X, which a %s panel is not known to have; it acts as a "
                     "basic touch",
                     control->page, control->record[TOUCH_CODE_OFFSET + 1], dgus->panel->model->name);
    }
}

TouchPage touches_of_page(const Touch *touch, int page)
{
    TouchPage found = {0};
    for (size_t i = 0; i < touch->count && touch->controls[i].page <= page; i++)
        if (touch->controls[i].page == page && found.count++ == 0)
            found.controls = &touch->controls[i];
    return found;
}

TouchControl *touch_numbered(const Touch *touch, int page, int number)
{
    TouchPage found = touches_of_page(touch, page);
    for (size_t i = 0; i < found.count; i++)
        if (touch_record_is_function(found.controls[i].record) && number-- == 0)
            return &found.controls[i];
    return NULL;
}

bool touch_replace(Dgus *dgus, TouchControl *control, const uint8_t record[TOUCH_RECORD_SIZE])
{
    Touch *touch = &dgus->touch;
    if (!touch_record_is_function(record) || record[TOUCH_CODE_OFFSET + 1] != control->record[TOUCH_CODE_OFFSET + 1])
        return false;
    if (touch->entry.control == control)
        entry_cancel(dgus);
    if (touch->gesture.control == control || touch->swipe.control == control)
        gestures_abandon(touch);
    unsigned page_word = (be16(record) & ~(unsigned)DGUS2_PAGE_MASK) | (unsigned)control->page;
    memmove(control->record, record, control->size);
    put_be16(control->record, page_word);
    control->kind = touch_kind(control);
    return true;
}

void touch_sync_control(Touch *touch, Archive *archive, const char *name, TouchControl **control)
{
    int index = *control && !archive->loading ? (int)(*control - touch->controls) : -1;
    archive_int(archive, name, &index, -1, (int)touch->count - 1);
    *control = index >= 0 ? &touch->controls[index] : NULL;
}

// The records are part of the state, since the host can rewrite them.
void touch_sync_table(Dgus *dgus, Archive *archive)
{
    enum { STORED_SIZE = 2 + TOUCH_RECORD_SIZE };
    Touch *touch = &dgus->touch;
    Buffer stored = {0};
    for (size_t i = 0; i < touch->count; i++) {
        buffer_append_byte(&stored, touch->controls[i].disabled);
        buffer_append_byte(&stored, (uint8_t)touch->controls[i].size);
        buffer_append(&stored, touch->controls[i].record, TOUCH_RECORD_SIZE);
    }
    archive_buffer(archive, "records", &stored, (size_t)MOST_CONTROLS * STORED_SIZE);
    if (archive->loading) {
        touch_free(touch);
        for (size_t at = 0; at + STORED_SIZE <= stored.size; at += STORED_SIZE)
            add_control(dgus, stored.data + at + 2, min_size(stored.data[at + 1], TOUCH_RECORD_SIZE));
        for (size_t i = 0; i < touch->count; i++)
            touch->controls[i].disabled = stored.data[i * STORED_SIZE];
        sort_by_page(touch);
    }
    buffer_free(&stored);
}
