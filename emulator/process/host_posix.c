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
    char placeholder[16], variable[24];
    const char *value; // NULL if the run has no such thing
} Fact;

enum { FACT_COUNT = MAX_UARTS + 1 };

static Fact fact_at(const Session *session, int index)
{
    if (index == MAX_UARTS)
        return (Fact){"{control}", "DWINEMU_CONTROL", session->options->control};
    const Port *port = port_of(session, index);
    Fact fact = {"{port}", "DWINEMU_PORT", port ? port->name : NULL};
    if (index != DWINEMU_MAIN_UART) {
        snprintf(fact.placeholder, sizeof fact.placeholder, "{uart%d}", index);
        snprintf(fact.variable, sizeof fact.variable, "DWINEMU_UART%d", index);
    }
    return fact;
}

static bool expand(const char *text, const Fact *facts, char **expanded, Error *error)
{
    Buffer result = {0};
    buffer_append_text(&result, "");
    bool ok = true;
    while (ok && *text) {
        const Fact *fact = facts;
        while (fact < facts + FACT_COUNT && strncmp(text, fact->placeholder, strlen(fact->placeholder)) != 0)
            fact++;
        if (fact == facts + FACT_COUNT) {
            buffer_append_byte(&result, (uint8_t)*text++);
        } else if (fact->value) {
            buffer_append_text(&result, fact->value);
            text += strlen(fact->placeholder);
        } else {
            ok = FAIL(error, "the host command names %s, but this run has none", fact->placeholder);
        }
    }
    *expanded = result.failed ? NULL : copy_text(buffer_text(&result));
    buffer_free(&result);
    return ok && (*expanded || FAIL_NO_MEMORY(error));
}

static bool prepare(const Session *session, Launch *launch, Error *error)
{
    Fact facts[FACT_COUNT];
    char **variable = launch->variables;
    for (int i = 0; i < FACT_COUNT; i++) {
        facts[i] = fact_at(session, i);
        if (facts[i].value && asprintf(variable++, "%s=%s", facts[i].variable, facts[i].value) < 0) {
            variable[-1] = NULL;
            return FAIL_NO_MEMORY(error);
        }
    }
    for (size_t i = 0; session->options->command[i]; i++)
        if (!expand(session->options->command[i], facts, &launch->arguments[i], error))
            return false;
    return true;
}

static void free_each(char **texts)
{
    for (; texts && *texts; texts++)
        free(*texts);
}

static bool launch_host(Host *host, Error *error)
{
    const Options *options = host->part.session->options;
    size_t count = 0;
    while (options->command[count])
        count++;
    char *variables[FACT_COUNT + 1] = {0};
    Launch launch = {calloc(count + 1, sizeof *launch.arguments), variables, !options_use_standard_streams(options)};
    bool ok = (launch.arguments || FAIL_NO_MEMORY(error)) && prepare(host->part.session, &launch, error) &&
              keeper_start(&host->keeper, &launch, error);
    free_each(launch.variables);
    free_each(launch.arguments);
    free(launch.arguments);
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
        print_message("note: %s", fate);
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
