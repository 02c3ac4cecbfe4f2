// Carries out commands. None of them blocks: one that must wait says until when and is called again, so several runners
// can share a session with its ports and its window.
#pragma once

#include <jansson.h>

#include "emulator/output.h"
#include "emulator/script/script.h"
#include "emulator/script/transcript.h"
#include "render/surface.h"

typedef void AnswerSink(void *context, const char *line);

struct Runner {
    Session *session;
    Transcript *transcript;
    DwinemuTime timeout;
    AnswerSink *sink;
    void *context;
    bool wants_to_quit;

    // Of the command in progress.
    bool has_started, is_settling;
    DwinemuTime started_at;
    DwinemuTime resume_at; // the end of a pause between phases
    DwinemuTime wake_at;
    int phase;       // from 0, for a command of several steps
    size_t progress; // likewise
    bool again;
    Buffer failure;          // why it failed, in lines
    json_t *value;           // its answer as data, if it has one
    DwinemuTime jumps_seen;  // the session's, when the times above were right
    DwinemuTime waited_from; // by the wall clock
    Surface reference;       // these three are for expect-screen
    uint64_t revision;
    DwinemuTime changed_at;
};

bool runner_init(Runner *runner, Session *session, AnswerSink *sink, void *context, Error *error);
void runner_free(Runner *runner);

// Call with the same command until it is no longer waiting; until then, `wake_at` is when to call at the latest.
Outcome runner_step(Runner *runner, const Command *command);

// Runs a script from the command `*next` for as long as it can, moving `*next` on. It stays at a command that fails.
Outcome runner_run(Runner *runner, const Script *script, size_t *next);

// Unusable if the panel lacks the command's UART.
Outcome runner_check_uart(Runner *runner, const Command *command);

static inline int outcome_status(Outcome outcome)
{
    return outcome == OUTCOME_FAILED ? EXIT_FAILED : outcome == OUTCOME_UNUSABLE ? EXIT_UNUSABLE : EXIT_OK;
}

// For commands.
static inline Dwinemu *runner_panel(const Runner *runner)
{
    return runner->session->panel;
}

static inline DwinemuTime runner_now(const Runner *runner)
{
    return dwinemu_now(runner_panel(runner));
}

void runner_answer(Runner *runner, const char *format, ...) PRINTF_LIKE(2, 3);

// Takes the value over.
void runner_give(Runner *runner, json_t *value);

// These go on to the next phase, which starts at that time, or once the panel has reacted to all its input.
Outcome runner_pause_until(Runner *runner, DwinemuTime time);
Outcome runner_pause_to_settle(Runner *runner);

// For something that is expected by that time: true while it may still happen, and the command is to wait.
bool runner_waits_until(Runner *runner, DwinemuTime deadline);

// The expectation does not hold yet. This waits, or once the timeout has passed, fails with this message.
Outcome runner_not_yet(Runner *runner, const char *format, ...) PRINTF_LIKE(2, 3);

// It fails now; the outcome is OUTCOME_FAILED or OUTCOME_UNUSABLE.
Outcome runner_stop(Runner *runner, Outcome outcome, const char *format, ...) PRINTF_LIKE(3, 4);

// Done if `ok`, and otherwise unusable for the reason that the panel gives.
Outcome runner_check(Runner *runner, bool ok);

// The same for a command that CHANGES_PANEL, which is also made known to the session's parts.
Outcome runner_changed(Runner *runner, const Command *command, bool ok);
