// dwinemu run: decides how the panel is to be run, plugs in the parts, and runs it once for each script.
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "emulator/commands/commands.h"
#include "emulator/control/server.h"
#include "emulator/download.h"
#include "emulator/files.h"
#include "emulator/output.h"
#include "emulator/ports/port.h"
#include "emulator/process/host.h"
#include "emulator/project.h"
#include "emulator/report/failure.h"
#include "emulator/report/junit.h"
#include "emulator/script/player.h"
#include "emulator/script/recorder.h"
#include "emulator/signals.h"
#include "emulator/trace.h"
#include "emulator/window/window.h"

typedef struct Plan {
    const Options *options;
    bool has_window, is_virtual;
    const char *ports[MAX_UARTS];
    FILE *trace;
    Script *scripts;
    Junit junit;
    bool is_over; // a run could not start, or was stopped from outside, and so it is with those that are left
} Plan;

static int count_ports(const Plan *plan)
{
    int count = 0;
    for (int uart = 0; uart < MAX_UARTS; uart++)
        count += plan->ports[uart] && strcmp(plan->ports[uart], "none") != 0;
    return count;
}

static bool is_same_file(const char *path, const char *other)
{
    struct stat a;
    struct stat b;
    return stat(path, &a) == 0 && stat(other, &b) == 0 && S_ISREG(a.st_mode) && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static bool check_options(const Options *options, Error *error)
{
    int standard_ports = options_count_ports(options, "stdio");
    if (standard_ports > 0)
        output_avoid_stdout();
    if (standard_ports > 1)
        return FAIL(error, "only one port can be stdio");
    if (standard_ports > 0 && options_read_script_from_input(options))
        return FAIL(error, "--script - cannot be used with a stdio port, which has standard input; name a file");
    if (standard_ports > 0 && options->command)
        return FAIL(error, "a host command cannot be used with a stdio port; give it a pty or a TCP port");
    if (options->record && options->scripts.count > 1)
        return FAIL(error, "--record writes one run, and each --script is a run of its own; give one");
    if (options->record && options->scripts.count > 0 && is_same_file(options->record, options->scripts.items[0]))
        return FAIL(error, "--record would overwrite the script %s; give it another name", options->record);
    return true;
}

static bool load_scripts(Plan *plan, Error *error)
{
    const TextList *paths = &plan->options->scripts;
    plan->scripts = calloc(paths->count + 1, sizeof *plan->scripts);
    bool ok = plan->scripts || FAIL_NO_MEMORY(error);
    for (size_t i = 0; ok && i < paths->count; i++) {
        ok = script_load(&plan->scripts[i], paths->items[i], error);
        if (ok && plan->scripts[i].count == 0)
            print_notice("note: %s has no commands, so it tests nothing", plan->scripts[i].files[0]);
    }
    return ok;
}

static bool open_trace(Plan *plan, Error *error)
{
    const char *path = plan->options->trace_file;
    if (plan->options->traces)
        plan->trace = path ? create_file(path, error) : stderr;
    return !path || plan->trace;
}

static bool close_trace(Plan *plan, Error *error)
{
    return !plan->trace || plan->trace == stderr || close_file(plan->trace, plan->options->trace_file, error);
}

static bool make_plan(Plan *plan, Error *error)
{
    const Options *options = plan->options;
    if (!check_options(options, error) || !load_scripts(plan, error))
        return false;
    plan->has_window = !options->headless && window_is_possible(error);
    if (!options->headless && !plan->has_window)
        print_notice("note: running headless, since %s", error->message);
    memcpy(plan->ports, options->ports, sizeof plan->ports);
    if (!plan->ports[0])
        plan->ports[0] = !plan->has_window && options->scripts.count > 0 && !options->command ? "none" : "pty";
    plan->is_virtual = options->clock == CLOCK_DEFAULT ? !plan->has_window && count_ports(plan) == 0
                                                       : options->clock == CLOCK_IS_VIRTUAL;
    if (plan->is_virtual && count_ports(plan) > 0 && !options->control)
        return FAIL(error, "with a port, --clock virtual needs --control to drive it; or give --serial none");
    return open_trace(plan, error);
}

static void free_plan(Plan *plan)
{
    for (size_t i = 0; plan->scripts && i < plan->options->scripts.count; i++)
        script_free(&plan->scripts[i]);
    free(plan->scripts);
    junit_free(&plan->junit);
}

static void suggest_a_first_frame(const Session *session)
{
    const Port *port = port_of(session, DWINEMU_MAIN_UART);
    const Options *options = session->options;
    if (!port || !project_is_demo(options) || options->scripts.count > 0 || options->command ||
        (options->ports[0] && strncmp(options->ports[0], "pty", 3) != 0))
        return;
    // In octal, which the printf of every shell takes.
    print_notice("This is the demo. To make the room 25.0 degrees, paste this into another terminal:");
    print_notice("  printf '\\132\\245\\005\\202\\120\\000\\000\\372' > %s", port->name);
}

static bool boot(Session *session, const Plan *plan, Error *error)
{
    const Options *options = plan->options;
    // A script that plays the host knows what was sent, so its failure needs no trace, and it runs faster without.
    bool keeps_trace = options->artifacts || (options->scripts.count > 0 && count_ports(plan) > 0);
    const char *defaults[] = {plan->trace || plan->has_window || keeps_trace ? "trace=on" : "trace=off",
                              plan->has_window ? "audio=on" : NULL, NULL};
    return session_boot(session, defaults, error) && (!plan->trace || trace_attach(session, plan->trace, error)) &&
           (!keeps_trace || report_keep_trace(session, error)) &&
           (!options->record || recorder_start(session, options->record, error));
}

// These must hear what the panel says as it boots.
static bool attach_listeners(Session *session, const Plan *plan, const Script *script, bool is_last, Error *error)
{
    const char *control = plan->options->control;
    return (!script || player_attach(session, script, !plan->has_window || !is_last, error)) &&
           (!control || control_open(session, control, error)) &&
           (!plan->has_window || window_attach(session, error)) &&
           (plan->is_virtual || download_attach(session, error));
}

// The control socket exists before any port is announced, and the host comes last, so that it is the first to go.
static bool assemble(Session *session, const Plan *plan, const Script *script, bool is_last, Error *error)
{
    const Options *options = plan->options;
    if (!attach_listeners(session, plan, script, is_last, error) || !boot(session, plan, error))
        return false;
    for (int uart = 0; uart < MAX_UARTS; uart++)
        if (plan->ports[uart] && !port_open(session, uart, plan->ports[uart], error))
            return false;
    if (options->control)
        print_answer("control: %s", options->control);
    suggest_a_first_frame(session);
    session->host_is_alone = !plan->has_window && !options->control && count_ports(plan) == 1;
    // The panel and its host are switched on together.
    session_realign_clock(session);
    return !options->command || host_start(session, error);
}

static const char *title_of(const Plan *plan, size_t index)
{
    return index < plan->options->scripts.count ? plan->scripts[index].files[0] : "run";
}

// Scripts of one name in different folders must not overwrite each other's artifacts.
static void name_run(Buffer *name, const Plan *plan, size_t index)
{
    Buffer other = {0};
    size_t namesakes = 0;
    append_stem(name, title_of(plan, index));
    for (size_t i = 0; i < index; i++) {
        buffer_truncate(&other, 0);
        append_stem(&other, title_of(plan, i));
        namesakes += strcmp(buffer_text(&other), buffer_text(name)) == 0;
    }
    if (namesakes > 0)
        buffer_printf(name, "-%zu", namesakes + 1);
    buffer_free(&other);
}

static void give_up(Session *session, const Error *error)
{
    session->status = print_refusal("%s", error->message);
    buffer_append_text(&session->failure, error->message);
}

// Returns whether a script was cut short, by a signal, the window or a client's `quit`. It has then not passed.
static bool conclude(Session *session)
{
    Error error;
    if (!recorder_stop(session, &error))
        give_up(session, &error);
    bool was_cut_short = player_abort(session, signal_caught() ? "the run was stopped by a signal"
                                                               : "the run was ended before the script had finished");
    if (session->status == EXIT_OK && session->options->strict)
        report_warnings(session);
    return was_cut_short;
}

static int run_once(Plan *plan, size_t index)
{
    size_t count = plan->options->scripts.count;
    DwinemuTime began = wall_clock();
    Buffer name = {0};
    Session session;
    Error error;
    name_run(&name, plan, index);
    session_init(&session, plan->options, plan->is_virtual);
    session.name = buffer_text(&name);
    bool ok = assemble(&session, plan, count > 0 ? &plan->scripts[index] : NULL, index + 1 >= count, &error);
    if (ok && plan->has_window)
        ok = window_run(&session, &error);
    else if (ok)
        session_run(&session);
    if (!ok)
        give_up(&session, &error);
    plan->is_over = !ok || conclude(&session);
    int status = session.status;
    junit_add(&plan->junit, title_of(plan, index), wall_clock() - began, status, buffer_text(&session.failure));
    session_destroy(&session);
    buffer_free(&name);
    return status;
}

static int run_all(Plan *plan)
{
    size_t count = max_size(plan->options->scripts.count, 1);
    int worst = EXIT_OK;
    for (size_t i = 0; i < count && !plan->is_over && !signal_caught(); i++)
        worst = max_int(worst, run_once(plan, i));
    const Junit *tally = &plan->junit;
    if (count > 1 && worst != EXIT_OK)
        print_notice("%zu of %zu scripts passed", tally->tests - tally->failures - tally->errors, count);
    return worst;
}

int command_run(const Options *options)
{
    Plan plan = {.options = options};
    Error error;
    bool ok = make_plan(&plan, &error);
    int status = ok ? run_all(&plan) : print_refusal("%s", error.message);
    if (!ok)
        junit_add(&plan.junit, "run", 0, status, error.message);
    if (options->junit && !junit_write(&plan.junit, options->junit, &error))
        status = print_refusal("%s", error.message);
    if (!close_trace(&plan, &error))
        status = print_refusal("%s", error.message);
    free_plan(&plan);
    // Stopping an open-ended run is its normal end, but a script or a host that was cut short has not passed.
    if (options->scripts.count > 0 || options->command)
        signals_reraise();
    return status;
}
