#include "emulator/script/runner.h"

#include "core/scheduler.h"
#include "emulator/process/host.h"

#define FIRST_TIMEOUT DWINEMU_SECONDS(2)

// A live host may never pause, so the wait for a busy panel to settle has an end.
#define LONGEST_SETTLING DWINEMU_MS(500)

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
    json_decref(runner->value);
    surface_destroy(&runner->reference);
}

void runner_give(Runner *runner, json_t *value)
{
    json_decref(runner->value);
    runner->value = value;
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

// A live host needs real time to act, which the virtual clock would jump over. So the clock moves only for the panel's
// own work until the wait has lasted as long by the wall clock.
static bool waits_for_host(Runner *runner, DwinemuTime deadline)
{
    Session *session = runner->session;
    DwinemuTime patient_until = runner->waited_from + (deadline - runner->started_at);
    if (!session->is_virtual || !session->has_port || host_is_gone(session) || wall_clock() >= patient_until)
        return false;
    session_wake_by(session, patient_until);
    DwinemuTime next = dwinemu_next_event(session->panel);
    DwinemuTime settled = dwinemu_settled_at(session->panel);
    runner->wake_at = next <= deadline ? next : settled > runner_now(runner) ? settled : DWINEMU_NEVER;
    return true;
}

static bool nothing_can_change(const Session *session)
{
    return session->host_is_alone && host_is_gone(session) && dwinemu_next_event(session->panel) == DWINEMU_NEVER;
}

bool runner_waits_until(Runner *runner, DwinemuTime deadline)
{
    runner->wake_at = deadline;
    return waits_for_host(runner, deadline) || (runner_now(runner) < deadline && !nothing_can_change(runner->session));
}

Outcome runner_not_yet(Runner *runner, const char *format, ...)
{
    if (runner_waits_until(runner, runner->started_at + runner->timeout))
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
    runner->is_settling = true;
    return runner_pause_until(runner, runner_now(runner));
}

static void start(Runner *runner, const Command *command)
{
    runner->has_started = true;
    runner->started_at = runner_now(runner);
    runner->jumps_seen = runner->session->jumps;
    runner->waited_from = runner->session->is_virtual && runner->session->has_port ? wall_clock() : 0;
    runner->resume_at = command->kind->traits & FOLLOWS_TOUCH ? runner->transcript->touch_felt_at : 0;
    runner_give(runner, NULL);
    runner->phase = 0;
    runner->progress = 0;
    runner->is_settling = command->kind->traits & LOOKS;
    buffer_truncate(&runner->failure, 0);
}

static bool is_paused(Runner *runner)
{
    DwinemuTime now = runner_now(runner);
    if (runner->is_settling && now >= runner->resume_at) {
        bool gives_up = runner->session->has_port && now >= runner->started_at + LONGEST_SETTLING;
        runner->is_settling = dwinemu_is_busy(runner_panel(runner)) && !gives_up;
        runner->resume_at = dwinemu_settled_at(runner_panel(runner));
        // What is due at this very instant must get its turn.
        runner->resume_at += runner->is_settling && runner->resume_at == now;
    }
    runner->wake_at = runner->resume_at;
    return runner_now(runner) < runner->resume_at;
}

Outcome runner_check_uart(Runner *runner, const Command *command)
{
    return dwinemu_uart(runner_panel(runner), command->uart) >= 0
               ? OUTCOME_DONE
               : runner_stop(runner, OUTCOME_UNUSABLE, "this panel has no UART%d", command->uart);
}

static DwinemuTime shifted(DwinemuTime time, DwinemuTime jump)
{
    return (int64_t)(time + jump) > 0 ? time + jump : 0;
}

// Someone else may load a state while this command waits.
static void follow_jumps(Runner *runner)
{
    DwinemuTime jump = runner->session->jumps - runner->jumps_seen;
    if (jump == 0)
        return;
    runner->jumps_seen = runner->session->jumps;
    runner->started_at = shifted(runner->started_at, jump);
    runner->resume_at = shifted(runner->resume_at, jump);
}

static Outcome carry_on(Runner *runner, const Command *command)
{
    if (runner_check_uart(runner, command) != OUTCOME_DONE)
        return OUTCOME_UNUSABLE;
    follow_jumps(runner);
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
    if (outcome == OUTCOME_WAITING && runner_now(runner) == END_OF_TIME)
        outcome = runner_stop(runner, OUTCOME_UNUSABLE, "the panel's clock has reached its end, after 292 years");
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
