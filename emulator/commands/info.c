// dwinemu info: what is in a project.
#include <string.h>

#include "emulator/commands/commands.h"
#include "emulator/output.h"
#include "emulator/project.h"

static void print_heading(const char *title, const json_t *section)
{
    if (json_array_size(section) + json_object_size(section) > 0) {
        print_answer("%s", "");
        print_answer("%s", title);
    }
}

static void print_settings(json_t *settings)
{
    print_heading("Settings", settings);
    const char *key;
    json_t *value;
    json_object_foreach(settings, key, value)
    {
        if (json_is_boolean(value))
            print_answer("  %-20s %s", key, json_is_true(value) ? "on" : "off");
        else if (json_is_string(value))
            print_answer("  %-20s %s", key, json_string_value(value));
        else
            print_answer("  %-20s %" JSON_INTEGER_FORMAT, key, json_integer_value(value));
    }
}

static void print_flash(const json_t *flash)
{
    print_heading("Flash", flash);
    for (size_t i = 0; i < json_array_size(flash); i++) {
        const json_t *file = json_array_get(flash, i);
        int first = json_int_at(file, "first_slot");
        int last = json_int_at(file, "last_slot");
        char slots[32];
        snprintf(slots, sizeof slots, last > first ? "slots %d-%d" : "slot %d", first, last);
        const char *place = json_text_at(file, "place");
        print_answer("  %-14s %9d bytes  %s", *place ? place : slots, json_int_at(file, "size"),
                     json_text_at(file, "file"));
    }
}

static void print_pages(const json_t *pages)
{
    print_heading("Pages", pages);
    for (size_t i = 0; i < json_array_size(pages); i++) {
        const json_t *page = json_array_get(pages, i);
        const json_t *controls = json_object_get(page, "controls");
        print_answer("  page %d, %dx%d", json_int_at(page, "page"), json_int_at(page, "width"),
                     json_int_at(page, "height"));
        for (size_t k = 0; k < json_array_size(controls); k++) {
            Buffer line = {0};
            append_control_line(&line, json_array_get(controls, k));
            print_answer("    %s", buffer_text(&line));
            buffer_free(&line);
        }
    }
}

static bool is_same_use(const json_t *a, const json_t *b)
{
    return strcmp(json_text_at(a, "kind"), json_text_at(b, "kind")) == 0 &&
           strcmp(json_text_at(a, "role"), json_text_at(b, "role")) == 0;
}

// As "number on page 1, 2; increment on page 2".
static void append_uses(Buffer *line, const json_t *uses)
{
    for (size_t i = 0; i < json_array_size(uses); i++) {
        const json_t *use = json_array_get(uses, i);
        size_t first = 0;
        while (!is_same_use(use, json_array_get(uses, first)))
            first++;
        if (first < i)
            continue;
        bool is_descriptor = strcmp(json_text_at(use, "role"), "descriptor") == 0;
        buffer_printf(line, "%s%s%s on page %d", i ? "; " : "", is_descriptor ? "SP of " : "",
                      json_text_at(use, "kind"), json_int_at(use, "page"));
        for (size_t k = i + 1; k < json_array_size(uses); k++)
            if (is_same_use(use, json_array_get(uses, k)))
                buffer_printf(line, ", %d", json_int_at(json_array_get(uses, k), "page"));
    }
}

static void print_variables(const json_t *variables)
{
    print_heading("Variables", variables);
    for (size_t i = 0; i < json_array_size(variables); i++) {
        const json_t *variable = json_array_get(variables, i);
        int words = json_int_at(variable, "words");
        Buffer uses = {0};
        append_uses(&uses, json_object_get(variable, "uses"));
        print_answer("  0x%04X %3d %s  %s", (unsigned)json_int_at(variable, "vp"), words,
                     words == 1 ? "word " : "words", buffer_text(&uses));
        buffer_free(&uses);
    }
}

int command_info(const Options *options)
{
    Dwinemu *panel = project_open_aloud(options);
    if (!panel)
        return EXIT_UNUSABLE;
    json_t *project = project_describe(panel, "project");
    dwinemu_destroy(panel);
    if (!project)
        return print_refusal("out of memory");
    if (options->json) {
        print_json(project);
    } else {
        print_answer("Panel %s, %dx%d", json_text_at(project, "panel"), json_int_at(project, "width"),
                     json_int_at(project, "height"));
        print_settings(json_object_get(project, "settings"));
        print_flash(json_object_get(project, "flash"));
        print_pages(json_object_get(project, "pages"));
        print_variables(json_object_get(project, "variables"));
    }
    json_decref(project);
    return EXIT_OK;
}
