#include "emulator/process/keeper.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/timerfd.h>
#include <sys/wait.h>
#include <unistd.h>

// Between SIGTERM and SIGKILL, for a host that writes coverage data as it exits.
enum { GRACE_SECONDS = 1 };

enum { DEEPEST_DESCENT = 256, KILLING_ROUNDS = 100, KILLING_ROUND_MS = 20, CANNOT_EXECUTE = 127 };

typedef struct Keeper {
    pid_t host;
    int channel;
    int deaths; // readable when a child has ended
} Keeper;

static void report(int channel, int value)
{
    send(channel, &value, sizeof value, MSG_NOSIGNAL);
}

// The host stays in the program's process group, so that it can use the terminal and gets its Ctrl-C.
static _Noreturn void become_host(const Launch *launch, int failures)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (!launch->has_input)
        dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    for (char **variable = launch->variables; *variable; variable++)
        putenv(*variable);
    signal(SIGPIPE, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    execvp(launch->arguments[0], launch->arguments);
    report(failures, errno);
    _exit(CANNOT_EXECUTE);
}

// Returns 0, or the cause of failure.
static int start_host(Keeper *keeper, const Launch *launch)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0 || (keeper->host = fork()) < 0)
        return errno;
    if (keeper->host == 0)
        become_host(launch, ends[1]);
    close(ends[1]);
    int cause = 0;
    return read(ends[0], &cause, sizeof cause) == sizeof cause ? cause : 0;
}

static int parent_of(int pid)
{
    char text[512] = "";
    snprintf(text, sizeof text, "/proc/%d/stat", pid);
    int descriptor = open(text, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return 0;
    ssize_t size = read(descriptor, text, sizeof text - 1);
    close(descriptor);
    // "pid (name) S parent ...", where the name may hold anything.
    const char *name_end = size > 0 ? memrchr(text, ')', (size_t)size) : NULL;
    return name_end ? (int)strtol(name_end + strlen(") S "), NULL, 10) : 0;
}

static void signal_if_descendant(int pid, int number)
{
    int ancestor = parent_of(pid);
    for (int depth = 0; ancestor > 1 && ancestor != getpid() && depth < DEEPEST_DESCENT; depth++)
        ancestor = parent_of(ancestor);
    if (ancestor == getpid())
        kill(pid, number);
}

// Returns whether any child is left.
static bool reap(const Keeper *keeper)
{
    while (read(keeper->deaths, &(struct signalfd_siginfo){0}, sizeof(struct signalfd_siginfo)) > 0)
        continue;
    int status;
    pid_t pid;
    while ((pid = waitpid(-1, &status, WNOHANG)) > 0)
        if (pid == keeper->host)
            report(keeper->channel, status);
    return pid == 0;
}

// Reaps until the descriptor is ready or nothing has happened for `patience_ms`. Returns whether any child is left.
static bool reap_until(const Keeper *keeper, int descriptor, int patience_ms)
{
    struct pollfd polled[] = {{descriptor, POLLIN}, {keeper->deaths, POLLIN}};
    while (reap(keeper))
        if (poll(polled, COUNT_OF(polled), patience_ms) == 0 || polled[0].revents)
            return true;
    return false;
}

static void stop_all(const Keeper *keeper)
{
    for_each_number_in("/proc", signal_if_descendant, SIGTERM);
    int grace = timerfd_create(CLOCK_MONOTONIC, 0);
    timerfd_settime(grace, 0, &(struct itimerspec){.it_value.tv_sec = GRACE_SECONDS}, NULL);
    bool any_left = reap_until(keeper, grace, GRACE_SECONDS * 1000);
    // One round can miss a process that was being born.
    for (int round = 0; any_left && round < KILLING_ROUNDS; round++) {
        for_each_number_in("/proc", signal_if_descendant, SIGKILL);
        any_left = reap_until(keeper, -1, KILLING_ROUND_MS);
    }
}

static void keep(int channel, const void *launch)
{
    Keeper keeper = {.channel = channel};
    signal(SIGCHLD, SIG_DFL);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    int cause = start_host(&keeper, launch);
    watcher_detach(channel);
    report(channel, cause);
    sigset_t child;
    sigemptyset(&child);
    sigaddset(&child, SIGCHLD);
    keeper.deaths = signalfd(-1, &child, SFD_NONBLOCK);
    if (reap_until(&keeper, channel, -1))
        stop_all(&keeper);
}

bool keeper_start(Watcher *keeper, const Launch *launch, Error *error)
{
    if (!watcher_start(keeper, keep, launch, error))
        return false;
    int cause = ECHILD;
    while (read(keeper->channel, &cause, sizeof cause) < 0 && errno == EINTR)
        continue;
    return cause == 0 || FAIL(error, "cannot start the host \"%s\": %s", launch->arguments[0], strerror(cause));
}
