#include "emulator/process/host.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "emulator/output.h"
#include "emulator/ports/port.h"
#include "emulator/process/keeper.h"
#include "emulator/process/placeholders.h"
#include "emulator/report/failure.h"
#include "emulator/script/player.h"
#include "emulator/signals.h"

// As shells report a death by signal.
enum { KILLED_BY_SIGNAL = 128 };

typedef struct Host {
    Part part;
    Watcher keeper;
    Watch news;
    bool has_news, has_exited, is_judged, is_gone;
    int status;
    DwinemuTime heard_at; // when the panel will have acted on the host's last bytes
} Host;

// What the host is told, by a placeholder in its arguments and by a variable: the ports, then the control socket.
typedef struct Fact {
    Placeholder placeholder;
    char variable[24];
} Fact;

enum { FACT_COUNT = MAX_UARTS + 1 };

static Fact fact_at(const Session *session, int index)
{
    if (index == MAX_UARTS)
        return (Fact){{"{control}", session->options->control}, "DWINEMU_CONTROL"};
    const Port *port = port_of(session, index);
    Fact fact = {{"{port}", port ? port->name : NULL}, "DWINEMU_PORT"};
    if (index != DWINEMU_MAIN_UART) {
        snprintf(fact.placeholder.name, sizeof fact.placeholder.name, "{uart%d}", index);
        snprintf(fact.variable, sizeof fact.variable, "DWINEMU_UART%d", index);
    }
    return fact;
}

static bool prepare(const Session *session, Launch *launch, Error *error)
{
    Placeholder placeholders[FACT_COUNT];
    char **variable = launch->variables;
    for (int i = 0; i < FACT_COUNT; i++) {
        Fact fact = fact_at(session, i);
        placeholders[i] = fact.placeholder;
        if (fact.placeholder.value && asprintf(variable++, "%s=%s", fact.variable, fact.placeholder.value) < 0) {
            variable[-1] = NULL;
            return FAIL_NO_MEMORY(error);
        }
    }
    launch->arguments = placeholders_fill(session->options->command, placeholders, FACT_COUNT, error);
    return launch->arguments != NULL;
}

static bool launch_host(Host *host, Error *error)
{
    const Session *session = host->part.session;
    Launch launch = {.variables = calloc(FACT_COUNT + 1, sizeof *launch.variables),
                     .has_input = !options_use_standard_streams(session->options)};
    bool ok = (launch.variables || FAIL_NO_MEMORY(error)) && prepare(session, &launch, error) &&
              keeper_start(&host->keeper, &launch, error);
    texts_free(launch.variables);
    texts_free(launch.arguments);
    return ok;
}

static void read_news(void *context, short events)
{
    (void)events;
    Host *host = context;
    ssize_t size = read(host->news.descriptor, &host->status, sizeof host->status);
    if (size < 0 && errno == EINTR)
        return;
    // Without its keeper, the host is killed.
    if (size <= 0 && !host->has_exited)
        host->status = W_EXITCODE(0, SIGKILL);
    if (size <= 0)
        host->news.events = 0;
    host->has_news = host->has_exited = true;
}

static void judge(Host *host)
{
    Session *session = host->part.session;
    int number = WIFSIGNALED(host->status) ? WTERMSIG(host->status) : 0;
    int status = number ? KILLED_BY_SIGNAL + number : WEXITSTATUS(host->status);
    char fate[128];
    if (number)
        snprintf(fate, sizeof fate, "the host was killed by signal %d (%s)", number, strsignal(number));
    else
        snprintf(fate, sizeof fate, "the host exited with status %d", status);
    if (session->options->scripts.count == 0) {
        if (status != EXIT_OK)
            report_failure(session, status, fate, false);
        session_end(session, status);
    } else if (status != EXIT_OK && !player_abort(session, fate)) {
        print_notice("note: %s", fate);
    }
}

static DwinemuTime work(Part *part)
{
    Host *host = (Host *)part;
    Session *session = part->session;
    while (host->has_news) {
        host->has_news = false;
        session_drain(session);
        host->heard_at = dwinemu_settled_at(session->panel);
    }
    host->is_gone = host->news.events == 0;
    // A Ctrl-C reaches the host too, which is not its fault.
    if (!host->has_exited || host->is_judged || signal_caught())
        return DWINEMU_NEVER;
    if (host->status == 0 && dwinemu_now(session->panel) < host->heard_at)
        return host->heard_at;
    host->is_judged = true;
    judge(host);
    return DWINEMU_NEVER;
}

static void destroy(Part *part)
{
    Host *host = (Host *)part;
    session_unwatch(part->session, &host->news);
    watcher_finish(&host->keeper);
    free(host);
}

static const PartKind host_kind = {.work = work, .destroy = destroy};

bool host_start(Session *session, Error *error)
{
    Host *host = calloc(1, sizeof *host);
    if (!host)
        return FAIL_NO_MEMORY(error);
    session_add(session, &host->part, &host_kind);
    if (!launch_host(host, error))
        return false;
    host->news = (Watch){host->keeper.channel, POLLIN, read_news, host};
    return session_watch(session, &host->news);
}

bool host_is_gone(const Session *session)
{
    const Host *host = (Host *)session_find(session, &host_kind);
    return host && host->is_gone;
}
