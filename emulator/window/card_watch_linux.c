#include "emulator/window/card_watch.h"

#include <dirent.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#include "assets/base/text.h"
#include "assets/card/card.h"

// Someone may name their home folder, and links may form a loop.
enum { MAX_DEPTH = 6, MAX_FOLDERS = 1000 };
enum { CHANGES = IN_CREATE | IN_MODIFY | IN_ATTRIB | IN_CLOSE_WRITE | IN_MOVED_FROM | IN_MOVED_TO | IN_DELETE };

// A trace, a recording or a screenshot that is written beside the card must not reload it.
static bool may_be_of_card(const char *name)
{
    const char *extension = strrchr(name, '.');
    FileType type = card_file_type(name);
    if (type == FILE_TEXT)
        return text_equal_nocase(name, "CONFIG.TXT");
    return type != FILE_OTHER || (extension && text_equal_nocase(extension, ".zip"));
}

static bool matters(const CardWatch *watcher, const struct inotify_event *event)
{
    if (event->len == 0)
        return true;
    if (event->wd == watcher->parent)
        return strcmp(event->name, watcher->name) == 0;
    return event->mask & IN_ISDIR || may_be_of_card(event->name);
}

static void read_events(void *context, short ready)
{
    (void)ready;
    CardWatch *watcher = context;
    _Alignas(struct inotify_event) char events[8192];
    ssize_t size = read(watcher->watch.descriptor, events, sizeof events);
    for (ssize_t at = 0; at < size;) {
        const struct inotify_event *event = (const struct inotify_event *)(events + at);
        if (matters(watcher, event))
            watcher->has_stirred = true;
        at += (ssize_t)(sizeof *event + event->len);
    }
}

// The project itself may be replaced, which only the folder that holds it gets to hear.
static void watch_parent(CardWatch *watcher)
{
    char *slash = strrchr((char *)watcher->path.data, '/');
    watcher->name = slash + 1;
    *slash = '\0';
    watcher->parent = inotify_add_watch(watcher->watch.descriptor,
                                        watcher->path.data[0] ? buffer_text(&watcher->path) : "/", CHANGES);
    *slash = '/';
}

bool card_watch_start(CardWatch *watcher, Session *session, const char *project, Error *error)
{
    char *path = realpath(project, NULL);
    int descriptor = path ? inotify_init1(IN_NONBLOCK | IN_CLOEXEC) : -1;
    if (descriptor < 0) {
        error_set(error, "%s", strerror(errno));
        free(path);
        return false;
    }
    watcher->watch = (Watch){descriptor, POLLIN, read_events, watcher};
    buffer_append_text(&watcher->path, path);
    free(path);
    if (watcher->path.failed || !session_watch(session, &watcher->watch)) {
        card_watch_stop(watcher, session);
        return FAIL(error, "too much is open");
    }
    watch_parent(watcher);
    return true;
}

void card_watch_stop(CardWatch *watcher, Session *session)
{
    if (!watcher->watch.ready)
        return;
    session_unwatch(session, &watcher->watch);
    close(watcher->watch.descriptor);
    watcher->watch = (Watch){0};
    buffer_free(&watcher->path);
}

static uint64_t mixed(uint64_t hash, uint64_t value)
{
    return (hash ^ value) * 0x100000001B3U;
}

// Writing, replacing and renaming a file all move the time of its last change.
static uint64_t signature_of_file(const struct stat *status)
{
    uint64_t hash = mixed(mixed(1, status->st_ino), (uint64_t)status->st_size);
    return mixed(mixed(hash, (uint64_t)status->st_ctim.tv_sec), (uint64_t)status->st_ctim.tv_nsec);
}

// A sum, since a folder lists its files in no set order.
static uint64_t survey(const CardWatch *watcher, Buffer *path, int depth, int *folders_left)
{
    struct stat status;
    if (path->failed || stat(buffer_text(path), &status) != 0)
        return 0;
    if (!S_ISDIR(status.st_mode))
        return depth == 0 || may_be_of_card(strrchr(buffer_text(path), '/') + 1) ? signature_of_file(&status) : 0;
    DIR *folder = depth <= MAX_DEPTH && --*folders_left >= 0 ? opendir(buffer_text(path)) : NULL;
    if (!folder)
        return 0;
    inotify_add_watch(watcher->watch.descriptor, buffer_text(path), CHANGES);
    uint64_t sum = 0;
    size_t length = path->size;
    for (const struct dirent *entry; (entry = readdir(folder)); buffer_truncate(path, length)) {
        buffer_printf(path, "/%s", entry->d_name);
        if (entry->d_name[0] != '.')
            sum += survey(watcher, path, depth + 1, folders_left);
    }
    closedir(folder);
    return sum;
}

uint64_t card_watch_survey(CardWatch *watcher)
{
    Buffer path = {0};
    buffer_append_text(&path, buffer_text(&watcher->path));
    uint64_t signature = survey(watcher, &path, 0, &(int){MAX_FOLDERS});
    buffer_free(&path);
    return signature;
}
