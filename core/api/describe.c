// The JSON documents of dwinemu_describe. Fields may be added to them, but never removed or changed.
#include <stdio.h>
#include <string.h>

#include "core/json.h"
#include "core/panel.h"

static json_t *describe_hardware(Panel *panel)
{
    return json_pack("{ss si si}", "panel", panel->model->name, "width", panel->screen.surface.width, "height",
                     panel->screen.surface.height);
}

static json_int_t count_problems(const Panel *panel)
{
    json_int_t problems = 0;
    for (size_t i = 0; i < panel->diagnostics.count; i++)
        problems += panel->diagnostics.raised[i].severity >= DWINEMU_WARNING;
    return problems;
}

static json_t *describe_status(Panel *panel)
{
    json_t *status = describe_hardware(panel);
    json_put_int(status, "page", dwinemu_page(panel));
    json_put_int(status, "backlight", dwinemu_backlight(panel));
    json_put_int(status, "time_ms", (json_int_t)(panel_now(panel) / MILLISECONDS(1)));
    DateTime date = rtc_read(panel);
    char rtc[80];
    snprintf(rtc, sizeof rtc, "%04d-%02d-%02dT%02d:%02d:%02d", date.year, date.month, date.day, date.hour, date.minute,
             date.second);
    json_put_text(status, "rtc", rtc);
    json_put_int(status, "baud", panel_main_uart(panel)->baud);
    json_put_text(status, "timing", panel_has_real_timing(panel) ? "real" : "ideal");
    json_put_int(status, "problems", count_problems(panel));
    if (panel->model->family->describe_status)
        panel->model->family->describe_status(panel, status);
    return status;
}

static json_t *describe_page_controls(Panel *panel, int page)
{
    json_t *controls = json_array();
    if (panel->model->family->describe_controls)
        panel->model->family->describe_controls(panel, page, controls);
    return controls;
}

static json_t *describe_controls(Panel *panel)
{
    return describe_page_controls(panel, dwinemu_page(panel));
}

static json_t *describe_pages(Panel *panel)
{
    json_t *pages = json_array();
    int library = panel->gallery.picture_library;
    for (int page = gallery_next(panel, library, 0); page >= 0; page = gallery_next(panel, library, page + 1)) {
        Size size = {0};
        gallery_measure(panel, library, page, &size);
        json_array_append_new(pages, json_pack("{si si si so}", "page", page, "width", size.width, "height",
                                               size.height, "controls", describe_page_controls(panel, page)));
    }
    return pages;
}

// The last library that a file of this size reaches.
static int last_library(const Panel *panel, int first, uint64_t end)
{
    int last = first;
    while (panel->storage.library_address(last + 1) < end)
        last++;
    return last;
}

static json_t *describe_flash(Panel *panel)
{
    json_t *files = json_array();
    const Flash *flash = &panel->storage.regions[REGION_LIBRARIES];
    for (size_t i = 0; i < flash->placement_count; i++) {
        const Placement *placement = &flash->placements[i];
        int first = last_library(panel, 0, placement->address + 1);
        json_array_append_new(files, json_pack("{so sI si si}", "file", json_printable(placement->file->name), "size",
                                               (json_int_t)placement->file->size, "first_slot", first, "last_slot",
                                               last_library(panel, first, placement->address + placement->file->size)));
    }
    return files;
}

static json_t *describe_project(Panel *panel)
{
    json_t *project = describe_hardware(panel);
    json_object_set_new(project, "settings", json_pack("{sI}", "baud", (json_int_t)panel_main_uart(panel)->baud));
    json_object_set_new(project, "flash", describe_flash(panel));
    json_object_set_new(project, "pages", describe_pages(panel));
    json_object_set_new(project, "variables", json_array());
    if (panel->model->family->describe_project)
        panel->model->family->describe_project(panel, project);
    return project;
}

static json_t *describe_page_numbers(Panel *panel)
{
    json_t *numbers = json_array();
    int library = panel->gallery.picture_library;
    for (int page = gallery_next(panel, library, 0); page >= 0; page = gallery_next(panel, library, page + 1))
        json_array_append_new(numbers, json_integer(page));
    return numbers;
}

static json_t *describe_settings(Panel *panel)
{
    return settings_describe(&panel->settings);
}

static int append_json(const char *text, size_t size, void *buffer)
{
    buffer_append(buffer, text, size);
    return 0;
}

static const char *lend(Panel *panel, json_t *json)
{
    Buffer *document = &panel->loans.document;
    buffer_free(document);
    bool ok = json_dump_callback(json, append_json, document, JSON_PRESERVE_ORDER) == 0 && !document->failed;
    json_decref(json);
    return ok || FAIL_NO_MEMORY(&panel->error) ? buffer_text(document) : NULL;
}

const char *dwinemu_describe(Dwinemu *panel, const char *topic)
{
    static const struct {
        const char *name;
        json_t *(*describe)(Panel *panel);
    } topics[] = {{"status", describe_status},
                  {"project", describe_project},
                  {"pages", describe_page_numbers},
                  {"controls", describe_controls},
                  {"settings", describe_settings}};
    for (size_t i = 0; i < COUNT_OF(topics); i++)
        if (strcmp(topic, topics[i].name) == 0)
            return lend(panel, topics[i].describe(panel));
    error_set(&panel->error, "there is no topic \"%s\"", topic);
    return NULL;
}
