#include "emulator/report/failure.h"

#include <stdlib.h>
#include <string.h>

#include "core/diagnostics/diagnostics.h"
#include "emulator/files.h"
#include "emulator/output.h"
#include "emulator/script/commands.h"
#include "emulator/trace.h"

enum { MAX_KEPT_TRACE = 16 << 20, TRACE_LINES_SHOWN = 10, WARNINGS_SHOWN = 20 };

// Of a long line, the time and the first bytes are shown, and the meaning at its end.
enum { LINE_HEAD = 50, LINE_TAIL = 160 };

typedef struct KeptTrace {
    Part part;
    Fifo lines;
    int main_uart;
} KeptTrace;

static void keep_event(Part *part, const DwinemuEvent *event)
{
    KeptTrace *kept = (KeptTrace *)part;
    Buffer line = {0};
    if (trace_format(&line, event, kept->main_uart)) {
        buffer_append_byte(&line, '\n');
        fifo_add_within(&kept->lines, line.data, line.size, MAX_KEPT_TRACE);
    }
    buffer_free(&line);
}

static void destroy(Part *part)
{
    fifo_free(&((KeptTrace *)part)->lines);
    free(part);
}

static const PartKind kept_trace_kind = {.on_event = keep_event, .destroy = destroy};

bool report_keep_trace(Session *session, Error *error)
{
    KeptTrace *kept = malloc(sizeof *kept);
    if (!kept)
        return FAIL_NO_MEMORY(error);
    *kept = (KeptTrace){.main_uart = dwinemu_uart(session->panel, DWINEMU_MAIN_UART)};
    session_add(session, &kept->part, &kept_trace_kind);
    return true;
}

static const char *kept_trace(const Session *session)
{
    const KeptTrace *kept = (KeptTrace *)session_find(session, &kept_trace_kind);
    return kept ? (const char *)fifo_data(&kept->lines) : NULL;
}

static void append_end_of_trace(Buffer *report, const char *trace)
{
    const char *line = trace + strlen(trace);
    for (int lines = 0; line > trace && (line[-1] != '\n' || lines++ < TRACE_LINES_SHOWN);)
        line--;
    buffer_append_text(report, *line ? "\n  the trace ends:" : "\n  no frame has passed in either direction");
    for (size_t length; *line; line += length + (line[length] == '\n')) {
        length = strcspn(line, "\n");
        if (length > LINE_HEAD + LINE_TAIL)
            buffer_printf(report, "\n  %.*s...%.*s", LINE_HEAD, line, LINE_TAIL, line + length - LINE_TAIL);
        else
            buffer_printf(report, "\n  %.*s", (int)length, line);
    }
}

// Returns how many diagnostics of at least that severity no script has excused.
static size_t append_diagnostics(Buffer *report, Session *session, DwinemuSeverity least)
{
    size_t count = 0;
    const DwinemuDiagnostic *each;
    for (size_t i = 0; (each = dwinemu_diagnostic(session->panel, i)); i++)
        if (each->severity >= least && !transcript_excuses(session, each) && ++count <= WARNINGS_SHOWN)
            buffer_printf(report, "%s\n    %s: [%s] %s", count == 1 ? "\n  the panel raised:" : "",
                          severity_name(each->severity), each->name, each->message);
    if (count > WARNINGS_SHOWN)
        buffer_printf(report, "\n    and %zu more", count - WARNINGS_SHOWN);
    return count;
}

void append_stem(Buffer *text, const char *path)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *dot = strrchr(name, '.');
    buffer_append(text, name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}

void append_artifact_path(Buffer *path, const Session *session, const char *name)
{
    buffer_printf(path, "%s/%s.%s", session->options->artifacts, session->name, name);
}

// With no text, it is the screen.
static void write_artifact(Session *session, const char *name, const char *text)
{
    Buffer path = {0};
    Error error;
    append_artifact_path(&path, session, name);
    if (text ? write_file(buffer_text(&path), text, strlen(text), &error)
             : write_png(buffer_text(&path), dwinemu_screen(session->panel), &error))
        print_notice("  wrote %s", buffer_text(&path));
    else
        print_refusal("%s", error.message);
    buffer_free(&path);
}

void report_failure(Session *session, int status, const char *what, bool shows_screen)
{
    Buffer *report = &session->failure;
    const char *trace = kept_trace(session);
    buffer_truncate(report, 0);
    buffer_append_text(report, what);
    if (shows_screen) {
        append_screen_texts(report, session->panel);
        append_diagnostics(report, session, DWINEMU_UNSUPPORTED);
    }
    if (shows_screen && trace)
        append_end_of_trace(report, trace);
    print_lines(buffer_text(report));
    buffer_append_byte(report, '\n');
    if (status > session->status)
        session->status = status;
    if (!session->options->artifacts)
        return;
    write_artifact(session, "screen.png", NULL);
    write_artifact(session, "trace.txt", trace ? trace : "");
    write_artifact(session, "failure.txt", buffer_text(report));
}

void report_warnings(Session *session)
{
    Buffer text = {0};
    size_t count = append_diagnostics(&text, session, DWINEMU_WARNING);
    buffer_truncate(&text, 0);
    buffer_printf(&text, "%s: --strict allows no warning, and there %s %zu", session->name, count == 1 ? "was" : "were",
                  count);
    if (count > 0)
        report_failure(session, EXIT_FAILED, buffer_text(&text), true);
    buffer_free(&text);
}
