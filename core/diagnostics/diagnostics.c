#include "core/diagnostics/diagnostics.h"

#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "core/panel.h"

// A faulty host can word one mistake in endless ways. Past this many, they are counted under one last message.
enum { MAX_MESSAGES_OF_A_KIND = 50 };
static const char overflow_message[] = "there are more of this kind; they are counted, but not listed";

static const struct {
    const char *name;
    DwinemuSeverity severity;
} kinds[DIAGNOSTIC_KIND_COUNT] = {
#define DIAGNOSTIC(identifier, name, severity) [identifier] = {name, severity},
#include "core/diagnostics/all.def"
#undef DIAGNOSTIC
};

const char *diagnostic_name(DiagnosticKind kind)
{
    return kinds[kind].name;
}

DwinemuSeverity diagnostic_severity(DiagnosticKind kind)
{
    return kinds[kind].severity;
}

const char *severity_name(DwinemuSeverity severity)
{
    static const char *const names[] = {[DWINEMU_NOTE] = "note",
                                        [DWINEMU_UNSUPPORTED] = "unsupported",
                                        [DWINEMU_WARNING] = "warning",
                                        [DWINEMU_ERROR] = "error"};
    return names[severity];
}

static DwinemuDiagnostic *entry_for(Diagnostics *diagnostics, DiagnosticKind kind, const char *message)
{
    size_t of_kind = 0;
    for (size_t i = 0; i < diagnostics->count; i++) {
        DwinemuDiagnostic *entry = &diagnostics->raised[i];
        if (entry->name == kinds[kind].name &&
            (++of_kind > MAX_MESSAGES_OF_A_KIND || strcmp(entry->message, message) == 0))
            return entry;
    }
    DwinemuDiagnostic *raised = array_grow(diagnostics->raised, diagnostics->count, sizeof *raised);
    if (!raised)
        return NULL;
    diagnostics->raised = raised;
    char *copy = copy_text(of_kind < MAX_MESSAGES_OF_A_KIND ? message : overflow_message);
    if (!copy)
        return NULL;
    raised[diagnostics->count] = (DwinemuDiagnostic){kinds[kind].name, kinds[kind].severity, copy, 0};
    return &raised[diagnostics->count++];
}

void diagnose(Panel *panel, DiagnosticKind kind, const char *format, ...)
{
    if (panel->diagnostics.ignored[kind] || panel->quiet)
        return;
    Buffer worded = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&worded, format, arguments);
    va_end(arguments);
    Buffer message = {0};
    append_printable(&message, worded.data, worded.size);
    DwinemuDiagnostic *entry = entry_for(&panel->diagnostics, kind, buffer_text(&message));
    buffer_free(&worded);
    buffer_free(&message);
    if (!entry)
        return;
    entry->count++;
    panel_emit(panel, (DwinemuEvent){.kind = DWINEMU_EVENT_DIAGNOSTIC, .diagnostic = entry, .text = entry->message});
}

static bool ignore_one(Diagnostics *diagnostics, const char *name, size_t length, Error *error)
{
    for (int kind = 0; kind < DIAGNOSTIC_KIND_COUNT; kind++) {
        if (strlen(kinds[kind].name) == length && memcmp(kinds[kind].name, name, length) == 0) {
            diagnostics->ignored[kind] = true;
            return true;
        }
    }
    return FAIL(error, "there is no diagnostic called \"%.*s\"", (int)length, name);
}

bool diagnostics_ignore(Diagnostics *diagnostics, const char *names, Error *error)
{
    for (size_t length; *names; names += length + (names[length] == ',')) {
        length = strcspn(names, ",");
        if (!ignore_one(diagnostics, names, length, error))
            return false;
    }
    return true;
}

void diagnostics_free(Diagnostics *diagnostics)
{
    for (size_t i = 0; i < diagnostics->count; i++)
        free((char *)diagnostics->raised[i].message);
    free(diagnostics->raised);
    *diagnostics = (Diagnostics){0};
}
