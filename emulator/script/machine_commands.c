// Commands for the panel as a whole.
#include <string.h>

#include "assets/base/text.h"
#include "core/diagnostics/diagnostics.h"
#include "emulator/files.h"
#include "emulator/script/commands.h"

static Outcome run_status(Runner *runner, const Command *command)
{
    (void)command;
    const char *status = dwinemu_describe(runner_panel(runner), "status");
    if (status)
        runner_answer(runner, "%s", status);
    return runner_check(runner, status != NULL);
}

// "set KEY VALUE", or "set KEY=VALUE" as on the command line. The data is the key, a zero byte, and the value.
static bool parse_set(Words *words, Command *command)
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

static Outcome run_set(Runner *runner, const Command *command)
{
    const char *key = buffer_text(&command->data);
    return runner_changed(runner, command, dwinemu_set(runner_panel(runner), key, key + strlen(key) + 1));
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
    bool ok = read_file(command->path, &state, &error) &&
              (dwinemu_load(runner_panel(runner), state.data, state.size) ||
               FAIL(&error, "%s: %s", command->path, dwinemu_error(runner_panel(runner))));
    buffer_free(&state);
    session_realign_clock(runner->session);
    return ok ? runner_changed(runner, command, true) : runner_stop(runner, OUTCOME_UNUSABLE, "%s", error.message);
}

static bool parse_optional_sound(Words *words, Command *command)
{
    return words_at_end(words) || parse_number(words, command, "the sound", 0, UINT16_MAX);
}

static Outcome run_expect_sound(Runner *runner, const Command *command)
{
    Backlog *sounds = &runner->transcript->sounds;
    int id = 0;
    for (size_t at = 0; at < backlog_size(sounds); at += sizeof id) {
        memcpy(&id, backlog_data(sounds) + at, sizeof id);
        if (command->number_count == 0 || id == command->numbers[0]) {
            backlog_cut(sounds, at, sizeof id);
            return OUTCOME_DONE;
        }
    }
    if (backlog_size(sounds) == 0)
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
    Backlog *raised = &runner->transcript->diagnostics;
    const char *wanted = diagnostic_name((DiagnosticKind)command->numbers[0]);
    const char *name;
    for (size_t at = 0; at < backlog_size(raised); at += sizeof name) {
        memcpy(&name, backlog_data(raised) + at, sizeof name);
        if (strcmp(name, wanted) == 0) {
            backlog_cut(raised, at, sizeof name);
            return OUTCOME_DONE;
        }
    }
    return runner_not_yet(runner, "expected the diagnostic %s, but it was not raised", wanted);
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
    {"load-state", "FILE", "load the whole machine", parse_one_path, run_load_state, CHANGES_PANEL},
    {"expect-sound", "[ID]", "the panel makes a sound, or plays this clip", parse_optional_sound, run_expect_sound},
    {"expect-diagnostic", "NAME", "this diagnostic is raised", parse_diagnostic, run_expect_diagnostic},
    {"quit", "", "end the run", NULL, run_quit},
    {0},
};
