// dwinemu run: decides how the panel is to be run, plugs in the parts, and runs it once for each script.
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "emulator/commands/commands.h"
#include "emulator/output.h"
#include "emulator/ports/port.h"
#include "emulator/project.h"
#include "emulator/script/player.h"
#include "emulator/signals.h"
#include "emulator/trace.h"
#include "emulator/window/window.h"

typedef struct Plan {
    const Options *options;
    bool has_window, is_virtual;
    const char *ports[MAX_UARTS];
    FILE *trace;
    Script *scripts;
} Plan;

static bool has_port(const Plan *plan)
{
    for (int uart = 0; uart < MAX_UARTS; uart++)
        if (plan->ports[uart] && strcmp(plan->ports[uart], "none") != 0)
            return true;
    return false;
}

static bool load_scripts(Plan *plan, Error *error)
{
    const TextList *paths = &plan->options->scripts;
    plan->scripts = calloc(paths->count + 1, sizeof *plan->scripts);
    bool ok = plan->scripts || FAIL_NO_MEMORY(error);
    for (size_t i = 0; ok && i < paths->count; i++)
        ok = script_load(&plan->scripts[i], paths->items[i], error);
    return ok;
}

static bool open_trace(Plan *plan, Error *error)
{
    const char *path = plan->options->trace_file;
    if (plan->options->traces)
        plan->trace = path ? fopen(path, "we") : stderr;
    return !path || plan->trace || FAIL(error, "%s: %s", path, strerror(errno));
}

static bool make_plan(Plan *plan, Error *error)
{
    const Options *options = plan->options;
    if (!load_scripts(plan, error))
        return false;
    plan->has_window = !options->headless && window_is_possible(error);
    if (!options->headless && !plan->has_window)
        print_message("note: running headless, since %s", error->message);
    memcpy(plan->ports, options->ports, sizeof plan->ports);
    if (!plan->ports[0])
        plan->ports[0] = !plan->has_window && options->scripts.count > 0 && !options->command ? "none" : "pty";
    plan->is_virtual =
        options->clock == CLOCK_DEFAULT ? !plan->has_window && !has_port(plan) : options->clock == CLOCK_IS_VIRTUAL;
    if (plan->is_virtual && has_port(plan) && !options->control)
        return FAIL(error, "with a port, --clock virtual needs --control to drive it; or give --serial none");
    return open_trace(plan, error);
}

static void free_plan(Plan *plan)
{
    for (size_t i = 0; plan->scripts && i < plan->options->scripts.count; i++)
        script_free(&plan->scripts[i]);
    free(plan->scripts);
    if (plan->trace && plan->trace != stderr)
        fclose(plan->trace);
}

static void suggest_a_first_frame(const Session *session)
{
    const Port *port = port_of(session, DWINEMU_MAIN_UART);
    if (!port || !project_is_demo(session->options) || session->options->scripts.count > 0 || session->options->command)
        return;
    // In octal, which the printf of every shell takes.
    print_message("This is the demo. To make the room 25.0 degrees, paste this into another terminal:");
    print_message("  printf '\\132\\245\\005\\202\\120\\000\\000\\372' > %s", port->name);
}

static bool assemble(Session *session, const Plan *plan, const Script *script, bool is_last, Error *error)
{
    const char *defaults[] = {plan->trace || plan->has_window ? "trace=on" : "trace=off",
                              plan->has_window ? "audio=on" : NULL, NULL};
    if (script && !player_attach(session, script, !plan->has_window || !is_last, error))
        return false;
    if (!session_boot(session, defaults, error) || (plan->trace && !trace_attach(session, plan->trace, error)))
        return false;
    for (int uart = 0; uart < MAX_UARTS; uart++)
        if (plan->ports[uart] && !port_open(session, uart, plan->ports[uart], error))
            return false;
    suggest_a_first_frame(session);
    return true;
}

static int run_once(const Plan *plan, const Script *script, bool is_last)
{
    Session session;
    Error error;
    session_init(&session, plan->options, plan->is_virtual);
    bool ok = assemble(&session, plan, script, is_last, &error);
    if (ok && plan->has_window)
        ok = window_run(&session, &error);
    else if (ok)
        session_run(&session);
    int status = ok ? session.status : print_error("%s", error.message);
    if (status == EXIT_OK && plan->options->strict && session.warnings > 0) {
        print_message("failed: --strict allows no warning, and there were %zu", session.warnings);
        status = EXIT_FAILED;
    }
    session_destroy(&session);
    return status;
}

int command_run(const Options *options)
{
    Plan plan = {.options = options};
    Error error;
    int status = make_plan(&plan, &error) ? EXIT_OK : print_error("%s", error.message);
    size_t count = options->scripts.count;
    if (status == EXIT_OK && count == 0)
        status = run_once(&plan, NULL, true);
    for (size_t i = 0; status != EXIT_UNUSABLE && i < count && !signal_caught(); i++) {
        int outcome = run_once(&plan, &plan.scripts[i], i + 1 == count);
        status = outcome > status ? outcome : status;
    }
    free_plan(&plan);
    // Stopping an open-ended run is its normal end, but a script that was cut short has not passed.
    if (count > 0)
        signals_reraise();
    return status;
}
