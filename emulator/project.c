#include "emulator/project.h"

#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "emulator/output.h"
#include "tools/demo/demo_card.h"

enum { MAX_DEFAULTS = 8 };

Dwinemu *project_open(const Options *options, const char *const *defaults, DwinemuListener *listener, void *user,
                      Error *error)
{
    const char *settings[MAX_DEFAULTS + MAX_REPEATS + 1];
    size_t count = 0;
    for (; defaults && defaults[count] && count < MAX_DEFAULTS; count++)
        settings[count] = defaults[count];
    memcpy(settings + count, options->settings.items, (options->settings.count + 1) * sizeof *settings);
    DwinemuOptions wanted = {
        .project = options->operand,
        .panel = options->panel,
        .width = options->width,
        .height = options->height,
        .state = options->state,
        .settings = settings,
        .listener = listener,
        .user = user,
    };
    if (project_is_demo(options)) {
        wanted.files = demo_files;
        wanted.file_count = demo_file_count;
        wanted.panel = "t5l";
        wanted.width = options->width ? options->width : 800;
        wanted.height = options->height ? options->height : 480;
    }
    return dwinemu_create(&wanted, error->message, sizeof error->message);
}

static void print_new_diagnostics(void *user, const DwinemuEvent *event)
{
    (void)user;
    if (event->kind == DWINEMU_EVENT_DIAGNOSTIC && event->diagnostic->count == 1)
        print_diagnostic(event->diagnostic);
}

Dwinemu *project_open_aloud(const Options *options)
{
    Error error;
    Dwinemu *panel = project_open(options, NULL, print_new_diagnostics, NULL, &error);
    if (!panel)
        print_refusal("%s", error.message);
    return panel;
}

json_t *project_describe(Dwinemu *panel, const char *topic)
{
    const char *document = dwinemu_describe(panel, topic);
    return document ? json_loads(document, 0, NULL) : NULL;
}

void print_json(const json_t *document)
{
    char *text = json_dumps(document, JSON_INDENT(2) | JSON_ENSURE_ASCII);
    print_document(text ? text : "null");
    free(text);
}

void append_control_line(Buffer *line, const json_t *control)
{
    static const struct {
        const char *key;
        bool in_hex;
    } fields[] = {{"vp", true}, {"value", false}, {"sets", false}, {"sp", true}, {"key", true}, {"goto", false}};
    buffer_printf(line, "%s %s at %d,%d", json_text_at(control, "role"), json_text_at(control, "kind"),
                  json_int_at(control, "x"), json_int_at(control, "y"));
    if (json_int_at(control, "width") > 0)
        buffer_printf(line, " size %dx%d", json_int_at(control, "width"), json_int_at(control, "height"));
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (json_object_get(control, fields[i].key))
            buffer_printf(line, fields[i].in_hex ? " %s=0x%04X" : " %s=%u", fields[i].key,
                          (unsigned)json_int_at(control, fields[i].key));
    if (json_is_false(json_object_get(control, "enabled")))
        buffer_append_text(line, " disabled");
    const char *text = json_text_at(control, "text");
    if (*text) {
        buffer_append_byte(line, ' ');
        append_quoted(line, text, strlen(text));
    }
}
