// We hold the master, and also a descriptor of the slave: without one, the master would report a hang-up without end
// between hosts. That hides their coming and going, so inotify tells of it instead.
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdalign.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "emulator/ports/line_speed.h"
#include "emulator/ports/transports.h"
#include "emulator/process/watcher.h"

// No panel runs this fast. While the pty still has this rate, the host has not chosen one.
#define UNCHOSEN_SPEED B4000000
enum { UNCHOSEN_BAUD = 4000000 };

static const char pty_folder[] = "/dev/pts/";

typedef struct Pty {
    Port port;
    int master, slave;
    char path[64];
    Watcher link_remover;
    Watch visits;
    int slave_watch;
    int hosts;
} Pty;

static void last_host_left(Pty *pty)
{
    // Otherwise the next host would read what this one left, or find the port locked.
    port_set_attached(&pty->port, false);
    tcflush(pty->slave, TCIFLUSH);
    ioctl(pty->slave, TIOCNXCL);
}

static void count_visit(Pty *pty, const struct inotify_event *event)
{
    if (event->mask & IN_Q_OVERFLOW || (event->wd == pty->slave_watch && event->mask & IN_OPEN)) {
        pty->hosts++;
        port_set_attached(&pty->port, true);
    } else if (event->wd == pty->slave_watch && event->mask & IN_CLOSE && pty->hosts > 0 && --pty->hosts == 0) {
        last_host_left(pty);
    }
}

static void read_visits(void *context, short ready)
{
    (void)ready;
    Pty *pty = context;
    alignas(struct inotify_event) char events[4096];
    for (ssize_t size;
         pty->visits.descriptor >= 0 && (size = read(pty->visits.descriptor, events, sizeof events)) > 0;) {
        const struct inotify_event *event;
        for (const char *at = events; at < events + size; at += sizeof *event + event->len) {
            event = (const struct inotify_event *)at;
            count_visit(pty, event);
        }
    }
}

static void before_feed(Port *port)
{
    Pty *pty = (Pty *)port;
    // The bytes may be a new host's. Its arrival must be known first, or its reply would be dropped as the last one's.
    read_visits(pty, 0);
    uint32_t baud = line_speed(pty->master);
    port_set_host_baud(port, baud == UNCHOSEN_BAUD ? 0 : baud);
}

static bool link_points_to(const char *link, const char *prefix, bool exactly)
{
    char target[PATH_MAX] = "";
    return readlink(link, target, sizeof target - 1) > 0 && strncmp(target, prefix, strlen(prefix) + exactly) == 0;
}

static void close_pty(Port *port)
{
    Pty *pty = (Pty *)port;
    watcher_finish(&pty->link_remover);
    session_unwatch(port->part.session, &pty->visits);
    const int descriptors[] = {pty->visits.descriptor, pty->slave, pty->master};
    for (size_t i = 0; i < COUNT_OF(descriptors); i++)
        if (descriptors[i] >= 0)
            close(descriptors[i]);
}

static const Transport pty_transport = {.before_feed = before_feed, .close = close_pty};

// It is raw before anyone can know its name: a new pty would echo, and turn line feeds into pairs.
static bool open_raw(Pty *pty)
{
    pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (pty->master < 0 || grantpt(pty->master) != 0 || unlockpt(pty->master) != 0 ||
        ptsname_r(pty->master, pty->path, sizeof pty->path) != 0)
        return false;
    pty->slave = open(pty->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
    struct termios settings;
    if (pty->slave < 0 || tcgetattr(pty->slave, &settings) != 0)
        return false;
    cfmakeraw(&settings);
    cfsetspeed(&settings, UNCHOSEN_SPEED);
    return tcsetattr(pty->slave, TCSANOW, &settings) == 0;
}

static void watch_visits(Pty *pty)
{
    int descriptor = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    pty->visits = (Watch){descriptor, POLLIN, read_visits, pty};
    pty->slave_watch = inotify_add_watch(descriptor, pty->path, IN_OPEN | IN_CLOSE);
    // Equal events in a row are merged, which would spoil the count. Watching the folder too puts another between them.
    inotify_add_watch(descriptor, pty_folder, IN_OPEN | IN_CLOSE);
    // With inotify used up, as by very many instances, the best left is to take it that a host is always there.
    if (pty->slave_watch < 0 || !session_watch(pty->port.part.session, &pty->visits))
        port_set_attached(&pty->port, true);
}

// A link is stale if the pty that it names is gone, or is the one that has just been given to us.
static bool is_stale(const Pty *pty, const char *link)
{
    struct stat status;
    return link_points_to(link, pty->path, true) ||
           (link_points_to(link, pty_folder, false) && stat(link, &status) != 0 && errno == ENOENT);
}

static bool make_link(Pty *pty, const char *link, Error *error)
{
    if (is_stale(pty, link))
        unlink(link);
    if (symlink(pty->path, link) != 0)
        return FAIL(
            error, "cannot make the link \"%s\": %s", link,
            errno == EEXIST
                ? "something of that name exists, and is not a stale link to a pty; remove it, or choose another name"
                : strerror(errno));
    return watcher_remove_at_end(&pty->link_remover, link, error);
}

bool pty_open(Session *session, int uart, const char *link, Error *error)
{
    Pty *pty = (Pty *)port_create(session, uart, &pty_transport, sizeof *pty);
    if (!pty)
        return FAIL_NO_MEMORY(error);
    pty->master = pty->slave = pty->visits.descriptor = -1;
    if (!open_raw(pty))
        return FAIL(error, "cannot make a pty: %s", strerror(errno));
    watch_visits(pty);
    port_use(&pty->port, pty->master, pty->master);
    pty->port.name = copy_text(link ? link : pty->path);
    return (pty->port.name || FAIL_NO_MEMORY(error)) && (!link || make_link(pty, link, error));
}
