// dwinemu check: the mistakes that can be seen in a project without running it.
#include "core/diagnostics/diagnostics.h"
#include "emulator/commands/commands.h"
#include "emulator/output.h"
#include "emulator/project.h"

static void print_as_json(Dwinemu *panel, const int *counts)
{
    json_t *status = project_describe(panel, "status");
    json_t *list = json_array();
    const DwinemuDiagnostic *found;
    for (size_t i = 0; (found = dwinemu_diagnostic(panel, i)); i++)
        json_array_append_new(list, json_pack("{ss ss ss}", "name", found->name, "severity",
                                              severity_name(found->severity), "message", found->message));
    json_t *report = json_pack("{ss si si si si so}", "panel", json_text_at(status, "panel"), "width",
                               json_int_at(status, "width"), "height", json_int_at(status, "height"), "errors",
                               counts[DWINEMU_ERROR], "warnings", counts[DWINEMU_WARNING], "diagnostics", list);
    print_json(report);
    json_decref(report);
    json_decref(status);
}

static void print_as_text(Dwinemu *panel, const int *counts)
{
    // The worst come last, where they are seen.
    for (DwinemuSeverity severity = DWINEMU_NOTE; severity <= DWINEMU_ERROR; severity++) {
        const DwinemuDiagnostic *found;
        for (size_t i = 0; (found = dwinemu_diagnostic(panel, i)); i++)
            if (found->severity == severity)
                print_diagnostic(found);
    }
    int errors = counts[DWINEMU_ERROR];
    int warnings = counts[DWINEMU_WARNING];
    print_answer("%d error%s, %d warning%s", errors, errors == 1 ? "" : "s", warnings, warnings == 1 ? "" : "s");
}

int command_check(const Options *options)
{
    Error error;
    Dwinemu *panel = project_open(options, NULL, NULL, NULL, &error);
    if (!panel)
        return print_refusal("%s", error.message);
    dwinemu_check(panel);
    int counts[DWINEMU_ERROR + 1] = {0};
    const DwinemuDiagnostic *found;
    for (size_t i = 0; (found = dwinemu_diagnostic(panel, i)); i++)
        counts[found->severity]++;
    if (options->json)
        print_as_json(panel, counts);
    else
        print_as_text(panel, counts);
    dwinemu_destroy(panel);
    return counts[DWINEMU_ERROR] > 0 ? EXIT_FAILED : EXIT_OK;
}
