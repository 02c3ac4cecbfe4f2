#include "core/dgus/display/display.h"

#include <stdlib.h>
#include <string.h>

#include "core/dgus/control_files.h"
#include "core/dgus/dgus.h"
#include "core/dgus/display/picture_animation.h"

void displays_free(Displays *displays)
{
    free(displays->controls);
    *displays = (Displays){.overlay_page = NO_PAGE};
}

static void add_control(void *context, int page, const uint8_t record[DISPLAY_RECORD_SIZE])
{
    Dgus *dgus = context;
    Displays *displays = &dgus->displays;
    DisplayControl *controls = array_grow(displays->controls, displays->count, sizeof *controls);
    if (!controls)
        return;
    displays->controls = controls;
    DisplayControl *control = &controls[displays->count++];
    bool follows = displays->count > 1 && control[-1].page == page;
    *control = (DisplayControl){.page = page,
                                .index = follows ? control[-1].index + 1 : 0,
                                .kind = display_kind(dgus->panel->model, record[1])};
    memcpy(control->record, record, sizeof control->record);
}

void displays_load(Dgus *dgus, int slots)
{
    displays_free(&dgus->displays);
    Source file = storage_library(dgus->panel, DISPLAY_LIBRARY);
    Error error;
    report_control_file(dgus, DISPLAY_LIBRARY, display_file_read(&file, slots, add_control, dgus, &error), &error);
    for (size_t i = 0; i < dgus->displays.count; i++) {
        const DisplayControl *control = &dgus->displays.controls[i];
        if (control->kind == &unknown_display)
            diagnose(
                dgus->panel, DIAGNOSTIC_UNKNOWN_CONTROL,
                "page %d has a display control of type 0x%02X, which a %s panel is not known to have; it is skipped",
                control->page, control->record[1], dgus->panel->model->name);
        if (display_has_sp(control))
            vram_write(&dgus->ram, display_sp(control), control->record + DESCRIPTOR_OFFSET,
                       2 * (size_t)display_sp_words(control));
    }
}

static size_t first_from_page(const Displays *displays, int page)
{
    size_t low = 0;
    for (size_t high = displays->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (displays->controls[middle].page < page)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

DisplayPage displays_of_page(const Displays *displays, int page)
{
    size_t first = first_from_page(displays, page);
    size_t count = first_from_page(displays, page + 1) - first;
    return (DisplayPage){count ? displays->controls + first : NULL, count};
}

Descriptor display_descriptor(const DisplayControl *control, RamView *ram)
{
    Descriptor descriptor = {.motion = control->motion};
    memcpy(descriptor.record, control->record, sizeof descriptor.record);
    if (display_has_sp(control))
        view_read(ram, display_sp(control), descriptor.record + DESCRIPTOR_OFFSET,
                  2 * (size_t)display_sp_words(control));
    return descriptor;
}

DisplayFacts display_facts(const Dgus *dgus, const DisplayControl *control)
{
    RamView ram = vram_live(&dgus->ram);
    Descriptor descriptor = display_descriptor(control, &ram);
    DisplayFacts facts = {.vp = be16(descriptor.record + DESCRIPTOR_OFFSET)};
    control->kind->describe(descriptor.record, &facts);
    if (facts.font_decides_encoding)
        facts.encoding = fonts_scaled_grey(dgus->panel, facts.fonts[0], 0).encoding;
    if (descriptor_is_hidden(&descriptor))
        facts.words = 0;
    return facts;
}

void display_store_word(Dgus *dgus, uint32_t vp, unsigned word)
{
    if (vram_word(&dgus->ram, vp) != word)
        vram_set_word(&dgus->ram, vp, word);
}

static void mark_entered(Displays *displays, int page)
{
    DisplayPage entered = displays_of_page(displays, page);
    for (size_t i = 0; i < entered.count; i++)
        entered.controls[i].entered = true;
}

void displays_page_changed(Dgus *dgus)
{
    Slideshow *slideshow = &dgus->displays.slideshow;
    slideshow->running = slideshow->running && slideshow->stepping;
    mark_entered(&dgus->displays, dgus->page);
}

static void advance_page(Dgus *dgus, int page)
{
    DisplayPage shown = displays_of_page(&dgus->displays, page);
    RamView ram = vram_live(&dgus->ram);
    for (size_t i = 0; i < shown.count; i++) {
        DisplayControl *control = &shown.controls[i];
        if (!control->kind->advance)
            continue;
        Descriptor descriptor = display_descriptor(control, &ram);
        if (!descriptor_is_hidden(&descriptor) && control->kind->advance(dgus, control, descriptor.record))
            dgus_wake_at(dgus, 0);
        control->entered = false;
    }
}

void displays_advance(Dgus *dgus)
{
    Displays *displays = &dgus->displays;
    slideshow_advance(dgus);
    if (displays->overlay_page != dgus->overlay_page)
        mark_entered(displays, dgus->overlay_page);
    displays->overlay_page = dgus->overlay_page;
    advance_page(dgus, dgus->page);
    if (dgus->overlay_page != dgus->page)
        advance_page(dgus, dgus->overlay_page);
}

// The records are part of the state, since file 14 may have been rewritten since it was read.
static void sync_records(Dgus *dgus, Archive *archive)
{
    enum { STORED_SIZE = 2 + DISPLAY_RECORD_SIZE, MOST_RECORDS = 0x10000 };
    Displays *displays = &dgus->displays;
    Buffer stored = {0};
    for (size_t i = 0; i < displays->count; i++) {
        buffer_append_be(&stored, (uint64_t)displays->controls[i].page, 2);
        buffer_append(&stored, displays->controls[i].record, DISPLAY_RECORD_SIZE);
    }
    archive_buffer(archive, "records", &stored, (size_t)MOST_RECORDS * STORED_SIZE);
    if (archive->loading)
        displays_free(displays);
    for (size_t at = 0; archive->loading && at + STORED_SIZE <= stored.size; at += STORED_SIZE)
        add_control(dgus, be16(stored.data + at), stored.data + at + 2);
    buffer_free(&stored);
}

void displays_sync(Dgus *dgus, Archive *archive)
{
    Displays *displays = &dgus->displays;
    archive_enter(archive, "displays");
    sync_records(dgus, archive);
    for (size_t i = 0; i < displays->count; i++) {
        DisplayControl *control = &displays->controls[i];
        if (!control->kind->advance)
            continue;
        archive_enter_item(archive, "control", i);
        archive_int(archive, "frame", &control->motion.frame, 0, INT32_MAX / 2);
        archive_int(archive, "offset", &control->motion.offset, 0, INT32_MAX / 2);
        archive_int(archive, "ticks", &control->ticks, 0, INT32_MAX / 2);
        archive_bool(archive, "entered", &control->entered);
        archive_leave(archive);
    }
    archive_int(archive, "overlay page", &displays->overlay_page, NO_PAGE, UINT16_MAX);
    slideshow_sync(&displays->slideshow, archive);
    archive_leave(archive);
}
