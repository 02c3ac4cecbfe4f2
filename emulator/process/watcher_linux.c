#include "emulator/process/watcher.h"

#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

bool watcher_start(Watcher *watcher, void (*body)(int channel, const void *context), const void *context, Error *error)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0)
        return FAIL(error, "cannot make a socket: %s", strerror(errno));
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pid_t pid = fork();
    if (pid == 0) {
        close(ends[0]);
        prctl(PR_SET_NAME, "dwinemu-watcher");
        body(ends[1], context);
        _exit(0);
    }
    int cause = errno;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    close(ends[1]);
    if (pid < 0) {
        close(ends[0]);
        return FAIL(error, "cannot start a process: %s", strerror(cause));
    }
    *watcher = (Watcher){pid, ends[0]};
    return true;
}

void watcher_finish(Watcher *watcher)
{
    if (watcher->pid == 0)
        return;
    shutdown(watcher->channel, SHUT_WR);
    while (waitpid(watcher->pid, NULL, 0) < 0 && errno == EINTR)
        continue;
    close(watcher->channel);
    *watcher = (Watcher){0};
}

void for_each_number_in(const char *folder, void (*visit)(int number, int argument), int argument)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, NULL);
    for (int i = 0; i < count; i++) {
        char *end;
        long number = strtol(entries[i]->d_name, &end, 10);
        if (!*end)
            visit((int)number, argument);
        free(entries[i]);
    }
    if (count >= 0)
        free(entries);
}

static void close_unless(int descriptor, int kept)
{
    if (descriptor != kept)
        close(descriptor);
}

void watcher_detach(int channel)
{
    setpgid(0, 0);
    for_each_number_in("/proc/self/fd", close_unless, channel);
}

typedef struct Litter {
    const char *path;
    struct stat status;
} Litter;

// A new file can have the number of one that was just removed, so its time counts too.
static bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino && a->st_mtim.tv_sec == b->st_mtim.tv_sec &&
           a->st_mtim.tv_nsec == b->st_mtim.tv_nsec;
}

static void remove_at_end(int channel, const void *context)
{
    const Litter *litter = context;
    watcher_detach(channel);
    while (read(channel, &(char){0}, 1) < 0 && errno == EINTR)
        continue;
    struct stat status;
    if (lstat(litter->path, &status) == 0 && is_same_file(&status, &litter->status))
        unlink(litter->path);
}

bool watcher_remove_at_end(Watcher *watcher, const char *path, Error *error)
{
    Litter litter = {.path = path};
    if (lstat(path, &litter.status) != 0)
        return FAIL(error, "%s: %s", path, strerror(errno));
    if (!watcher_start(watcher, remove_at_end, &litter, error)) {
        unlink(path);
        return false;
    }
    // Both sides do this, so that it has happened before anyone is told of the file.
    setpgid(watcher->pid, watcher->pid);
    return true;
}
