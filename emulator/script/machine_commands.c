// Commands for the panel as a whole.
#include <string.h>

#include "assets/base/text.h"
#include "core/diagnostics/diagnostics.h"
#include "core/settings.h"
#include "emulator/files.h"
#include "emulator/script/commands.h"

static Outcome run_status(Runner *runner, const Command *command)
{
    (void)command;
    const char *status = dwinemu_describe(runner_panel(runner), "status");
    if (status) {
        runner_answer(runner, "%s", status);
        runner_give(runner, json_loads(status, 0, NULL));
    }
    return runner_check(runner, status != NULL);
}

// "set KEY VALUE", or "set KEY=VALUE" as on the command line. The data is the key, a zero byte, and the value.
static bool take_setting(Words *words, Command *command)
{
    if (!words_take(words, "the setting"))
        return false;
    buffer_append(&command->data, words->word.data, words->word.size);
    char *equals = command->data.failed ? NULL : strchr((char *)command->data.data, '=');
    if (equals) {
        *equals = '\0';
        return true;
    }
    buffer_append_byte(&command->data, 0);
    if (words_at_string(words))
        return parse_one_string(words, command);
    bool ok = words_take(words, "the value");
    buffer_append(&command->data, words->word.data, words->word.size);
    return ok && (!command->data.failed || FAIL_NO_MEMORY(words->error));
}

static const char *value_of(const Command *command)
{
    return buffer_text(&command->data) + strlen(buffer_text(&command->data)) + 1;
}

static bool parse_set(Words *words, Command *command)
{
    return take_setting(words, command) && settings_check(buffer_text(&command->data), value_of(command), words->error);
}

// What the panel raised as it booted came before any script could speak.
static void excuse_earlier(Runner *runner, const char *names)
{
    for (size_t length; *names; names += length + (names[length] == ',')) {
        length = strcspn(names, ",");
        transcript_excuse(runner->transcript, names, length);
    }
}

static Outcome run_set(Runner *runner, const Command *command)
{
    const char *key = buffer_text(&command->data);
    if (text_equal_nocase(key, "ignore"))
        excuse_earlier(runner, value_of(command));
    return runner_changed(runner, command, dwinemu_set(runner_panel(runner), key, value_of(command)));
}

static Outcome run_power_cycle(Runner *runner, const Command *command)
{
    dwinemu_power_cycle(runner_panel(runner));
    return runner_changed(runner, command, true);
}

static Outcome run_save_state(Runner *runner, const Command *command)
{
    size_t size;
    const void *state = dwinemu_save(runner_panel(runner), &size);
    Error error;
    if (state && !write_file(command->path, state, size, &error))
        return runner_stop(runner, OUTCOME_UNUSABLE, "%s", error.message);
    return runner_check(runner, state != NULL);
}

static Outcome run_load_state(Runner *runner, const Command *command)
{
    Buffer state = {0};
    Error error;
    DwinemuTime before = runner_now(runner);
    bool ok = read_file(command->path, &state, &error) &&
              (dwinemu_load(runner_panel(runner), state.data, state.size) ||
               FAIL(&error, "%s: %s", command->path, dwinemu_error(runner_panel(runner))));
    buffer_free(&state);
    if (!ok)
        return runner_stop(runner, OUTCOME_UNUSABLE, "%s", error.message);
    session_note_jump(runner->session, before);
    return OUTCOME_DONE;
}

static bool parse_optional_sound(Words *words, Command *command)
{
    return words_at_end(words) || parse_number(words, command, "the sound", 0, UINT16_MAX);
}

static Outcome run_expect_sound(Runner *runner, const Command *command)
{
    Fifo *sounds = &runner->transcript->sounds;
    int id = 0;
    for (size_t at = 0; at < fifo_size(sounds); at += sizeof id) {
        memcpy(&id, fifo_data(sounds) + at, sizeof id);
        if (command->number_count == 0 || id == command->numbers[0]) {
            fifo_cut(sounds, at, sizeof id);
            return OUTCOME_DONE;
        }
    }
    if (fifo_size(sounds) == 0)
        return runner_not_yet(runner, "expected a sound, but there was none");
    if (id < 0)
        return runner_not_yet(runner, "expected sound %d, but the last was a beep or a stream",
                              (int)command->numbers[0]);
    return runner_not_yet(runner, "expected sound %d, but the last was sound %d", (int)command->numbers[0], id);
}

// The number is the DiagnosticKind.
static bool parse_diagnostic(Words *words, Command *command)
{
    if (!words_take(words, "the diagnostic's name"))
        return false;
    for (int kind = 0; kind < DIAGNOSTIC_KIND_COUNT; kind++) {
        command->numbers[0] = kind;
        if (text_equal_nocase(diagnostic_name((DiagnosticKind)kind), buffer_text(&words->word)))
            return true;
    }
    return FAIL(words->error, "there is no diagnostic called \"%.40s\"", buffer_text(&words->word));
}

static Outcome run_expect_diagnostic(Runner *runner, const Command *command)
{
    const char *name = diagnostic_name((DiagnosticKind)command->numbers[0]);
    return transcript_use_diagnostic(runner->transcript, name)
               ? OUTCOME_DONE
               : runner_not_yet(runner, "expected the diagnostic %s, but it was not raised", name);
}

static Outcome run_diagnostics(Runner *runner, const Command *command)
{
    (void)command;
    runner_give(runner, json_array());
    const DwinemuDiagnostic *each;
    for (size_t i = 0; (each = dwinemu_diagnostic(runner_panel(runner), i)); i++) {
        const char *severity = severity_name(each->severity);
        runner_answer(runner, "%s: [%s] %s", severity, each->name, each->message);
        json_array_append_new(runner->value, json_pack("{ss ss ss sI}", "name", each->name, "severity", severity,
                                                       "message", each->message, "count", (json_int_t)each->count));
    }
    return OUTCOME_DONE;
}

static Outcome run_quit(Runner *runner, const Command *command)
{
    (void)command;
    runner->wants_to_quit = true;
    return OUTCOME_DONE;
}

const CommandKind machine_commands[] = {
    {"status", "", "print the panel's state as JSON", NULL, run_status, LOOKS},
    {"set", "KEY VALUE", "change a setting", parse_set, run_set, CHANGES_PANEL},
    {"power-cycle", "", "RAM is lost, the flash stays", NULL, run_power_cycle, CHANGES_PANEL},
    {"save-state", "FILE", "save the whole machine", parse_one_path, run_save_state},
    {"load-state", "FILE", "load the whole machine", parse_one_path, run_load_state},
    {"expect-sound", "[ID]", "the panel makes a sound, or plays this clip", parse_optional_sound, run_expect_sound},
    {"expect-diagnostic", "NAME", "this diagnostic is raised", parse_diagnostic, run_expect_diagnostic},
    {"diagnostics", "", "print every diagnostic so far", NULL, run_diagnostics},
    {"quit", "", "end the run", NULL, run_quit},
    {0},
};
