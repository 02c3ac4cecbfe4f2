#include "emulator/script/recorder.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "core/settings.h"
#include "emulator/files.h"
#include "emulator/output.h"
#include "emulator/project.h"

enum { BYTES_A_LINE = 64 };

typedef struct Recorder {
    Part part;
    FILE *file;
    char *path;
    DwinemuTime written_to; // the panel's time that the script has reached
    unsigned states;
    bool finger_down;
    Error error; // of a state that could not be saved; or empty
} Recorder;

// To the nanosecond, since a byte just before a refresh and one just after it give different pictures.
static void write_wait(Recorder *recorder, DwinemuTime now)
{
    if (now <= recorder->written_to)
        return;
    DwinemuTime duration = now - recorder->written_to;
    recorder->written_to = now;
    fprintf(recorder->file, "wait %" PRIu64, duration / DWINEMU_MS(1));
    if (duration % DWINEMU_MS(1) != 0)
        fprintf(recorder->file, ".%06" PRIu64, duration % DWINEMU_MS(1));
    fputs("ms\n", recorder->file);
}

static void write_quoted(Recorder *recorder, const char *command, const char *text)
{
    Buffer quoted = {0};
    append_quoted(&quoted, text, strlen(text));
    fprintf(recorder->file, "%s %s\n", command, buffer_text(&quoted));
    buffer_free(&quoted);
}

static void write_state(Recorder *recorder)
{
    Dwinemu *panel = recorder->part.session->panel;
    Buffer path = {0};
    buffer_printf(&path, "%s.%u.state", recorder->path, ++recorder->states);
    size_t size;
    const void *state = dwinemu_save(panel, &size);
    if (state)
        write_file(buffer_text(&path), state, size, &recorder->error);
    else
        error_set(&recorder->error, "%s", dwinemu_error(panel));
    const char *slash = strrchr(buffer_text(&path), '/');
    write_quoted(recorder, "load-state", slash ? slash + 1 : buffer_text(&path));
    buffer_free(&path);
    recorder->written_to = dwinemu_now(panel);
    recorder->finger_down = false;
}

static void write_bytes(Recorder *recorder, const Input *input)
{
    bool is_main = input->uart == dwinemu_uart(recorder->part.session->panel, DWINEMU_MAIN_UART);
    Buffer line = {0};
    for (size_t done = 0; done < input->size; done += BYTES_A_LINE) {
        buffer_truncate(&line, 0);
        if (!is_main)
            buffer_printf(&line, "uart=%d ", input->uart);
        buffer_append_hex(&line, input->bytes + done, min_size(input->size - done, BYTES_A_LINE));
        fprintf(recorder->file, "send %s\n", buffer_text(&line));
    }
    buffer_free(&line);
}

static void on_input(Part *part, const Input *input)
{
    Recorder *recorder = (Recorder *)part;
    if (!recorder->file)
        return;
    if (input->kind == INPUT_JUMP) {
        write_state(recorder);
        return;
    }
    write_wait(recorder, dwinemu_now(part->session->panel));
    if (input->kind == INPUT_PRESS)
        fprintf(recorder->file, "%s %d %d\n", recorder->finger_down ? "move" : "press", input->x, input->y);
    else if (input->kind == INPUT_RELEASE)
        fputs("release\n", recorder->file);
    else if (input->kind == INPUT_COMMAND)
        fprintf(recorder->file, "%s\n", input->command);
    else
        write_bytes(recorder, input);
    if (input->kind == INPUT_PRESS || input->kind == INPUT_RELEASE)
        recorder->finger_down = input->kind == INPUT_PRESS;
}

// So that a run that is killed leaves a script too.
static DwinemuTime flush(Part *part)
{
    if (((Recorder *)part)->file)
        fflush(((Recorder *)part)->file);
    return DWINEMU_NEVER;
}

static void destroy(Part *part)
{
    Recorder *recorder = (Recorder *)part;
    if (recorder->file)
        fclose(recorder->file);
    free(recorder->path);
    free(recorder);
}

static const PartKind recorder_kind = {.work = flush, .on_input = on_input, .destroy = destroy};

static Recorder *recorder_of(const Session *session)
{
    return (Recorder *)session_find(session, &recorder_kind);
}

static void append_argument(Buffer *line, const char *option, const char *value)
{
    buffer_printf(line, " %s%s", option, *option ? " " : "");
    if (strpbrk(value, " \t\n\"'"))
        append_quoted(line, value, strlen(value));
    else
        append_printable(line, value, strlen(value));
}

static void write_heading(Recorder *recorder, const Options *options)
{
    Buffer line = {0};
    if (options->operand)
        append_argument(&line, "", options->operand);
    if (options->panel)
        append_argument(&line, "--panel", options->panel);
    if (options->width > 0)
        buffer_printf(&line, " --size %dx%d", options->width, options->height);
    for (size_t i = 0; i < options->settings.count; i++)
        append_argument(&line, "--set", options->settings.items[i]);
    append_argument(&line, "--script", recorder->path);
    fprintf(recorder->file, "# dwinemu recording, format 1. To replay it:\n#   dwinemu run%s\n", buffer_text(&line));
    buffer_free(&line);
}

// They are in the script too, so that it replays without the options.
static void write_settings(Recorder *recorder, const Session *session)
{
    json_t *status = project_describe(session->panel, "status");
    fprintf(recorder->file, "set rtc %s\n", json_text_at(status, "rtc"));
    json_decref(status);
    for (const char *const *setting = session->options->settings.items; *setting; setting++) {
        char command[80];
        size_t length = strcspn(*setting, "=");
        snprintf(command, sizeof command, "set %.*s", (int)min_size(length, 64), *setting);
        if (settings_check(command + strlen("set "), *setting + length + 1, &(Error){0}))
            write_quoted(recorder, command, *setting + length + 1);
    }
}

bool recorder_start(Session *session, const char *path, Error *error)
{
    Recorder *recorder = recorder_of(session);
    if (recorder && recorder->file)
        return FAIL(error, "the run is already being recorded, to %s", recorder->path);
    if (!recorder && (recorder = calloc(1, sizeof *recorder)))
        session_add(session, &recorder->part, &recorder_kind);
    if (!recorder)
        return FAIL_NO_MEMORY(error);
    free(recorder->path);
    *recorder = (Recorder){.part = recorder->part, .path = copy_text(path)};
    if (!(recorder->path || FAIL_NO_MEMORY(error)) || !(recorder->file = create_file(path, error)))
        return FAIL(error, "cannot record: %s", error->message);
    write_heading(recorder, session->options);
    if (session->inputs > 0 || dwinemu_now(session->panel) > 0 || session->options->state)
        write_state(recorder);
    else
        write_settings(recorder, session);
    return true;
}

bool recorder_stop(Session *session, Error *error)
{
    Recorder *recorder = recorder_of(session);
    if (!recorder || !recorder->file)
        return true;
    write_wait(recorder, dwinemu_now(session->panel));
    close_file(recorder->file, recorder->path, &recorder->error);
    recorder->file = NULL;
    return !*recorder->error.message || FAIL(error, "the recording is incomplete: %s", recorder->error.message);
}

const char *recorder_path(const Session *session)
{
    const Recorder *recorder = recorder_of(session);
    return recorder && recorder->file ? recorder->path : NULL;
}
