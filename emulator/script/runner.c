#include "emulator/script/runner.h"

#define FIRST_TIMEOUT DWINEMU_SECONDS(2)

// Bytes on the wire must arrive before the panel can say when it will show them, so it is asked twice.
enum { SETTLINGS = 2 };

bool runner_init(Runner *runner, Session *session, AnswerSink *sink, void *context, Error *error)
{
    *runner = (Runner){.session = session,
                       .transcript = transcript_of(session),
                       .timeout = FIRST_TIMEOUT,
                       .sink = sink,
                       .context = context};
    return runner->transcript || FAIL_NO_MEMORY(error);
}

void runner_free(Runner *runner)
{
    buffer_free(&runner->failure);
}

void runner_answer(Runner *runner, const char *format, ...)
{
    Buffer line = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&line, format, arguments);
    va_end(arguments);
    runner->sink(runner->context, buffer_text(&line));
    buffer_free(&line);
}

Outcome runner_pause_until(Runner *runner, DwinemuTime time)
{
    runner->phase++;
    runner->resume_at = runner->wake_at = time;
    return OUTCOME_WAITING;
}

Outcome runner_not_yet(Runner *runner, const char *format, ...)
{
    runner->wake_at = runner->started_at + runner->timeout;
    if (runner_now(runner) < runner->wake_at)
        return OUTCOME_WAITING;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&runner->failure, format, arguments);
    va_end(arguments);
    return OUTCOME_FAILED;
}

Outcome runner_stop(Runner *runner, Outcome outcome, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&runner->failure, format, arguments);
    va_end(arguments);
    return outcome;
}

Outcome runner_check(Runner *runner, bool ok)
{
    return ok ? OUTCOME_DONE : runner_stop(runner, OUTCOME_UNUSABLE, "%s", dwinemu_error(runner_panel(runner)));
}

Outcome runner_pause_to_settle(Runner *runner)
{
    runner->settlings_left = SETTLINGS;
    return runner_pause_until(runner, runner_now(runner));
}

static void start(Runner *runner, const Command *command)
{
    runner->has_started = true;
    runner->started_at = runner_now(runner);
    runner->resume_at = 0;
    runner->phase = 0;
    runner->progress = 0;
    runner->settlings_left = command->kind->traits & LOOKS ? SETTLINGS : 0;
    buffer_truncate(&runner->failure, 0);
}

static bool is_paused(Runner *runner)
{
    while (runner_now(runner) >= runner->resume_at && runner->settlings_left > 0) {
        runner->settlings_left--;
        runner->resume_at = dwinemu_settled_at(runner_panel(runner));
    }
    runner->wake_at = runner->resume_at;
    return runner_now(runner) < runner->resume_at;
}

static Outcome carry_on(Runner *runner, const Command *command)
{
    if (dwinemu_uart(runner_panel(runner), command->uart) < 0)
        return runner_stop(runner, OUTCOME_UNUSABLE, "this panel has no UART%d", command->uart);
    for (int phase = -1; phase != runner->phase;) {
        phase = runner->phase;
        if (is_paused(runner))
            return OUTCOME_WAITING;
        Outcome outcome = command->kind->run(runner, command);
        if (outcome != OUTCOME_WAITING)
            return outcome;
    }
    return OUTCOME_WAITING;
}

Outcome runner_step(Runner *runner, const Command *command)
{
    if (!runner->has_started)
        start(runner, command);
    Outcome outcome = carry_on(runner, command);
    runner->has_started = outcome == OUTCOME_WAITING;
    session_flush(runner->session);
    return outcome;
}

Outcome runner_changed(Runner *runner, const Command *command, bool ok)
{
    if (ok && command->source)
        session_input(runner->session, &(Input){.kind = INPUT_COMMAND, .command = command->source});
    return runner_check(runner, ok);
}

Outcome runner_run(Runner *runner, const Script *script, size_t *next)
{
    for (; *next < script->count && !runner->wants_to_quit; ++*next) {
        Outcome outcome = runner_step(runner, &script->commands[*next]);
        if (outcome != OUTCOME_DONE)
            return outcome;
    }
    return OUTCOME_DONE;
}
