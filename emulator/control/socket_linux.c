#include "emulator/control/socket.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "assets/base/bytes.h"

static int close_keeping_errno(int descriptor)
{
    int cause = errno;
    if (descriptor >= 0)
        close(descriptor);
    errno = cause;
    return -1;
}

// An address holds only 107 characters, which CI's folders can pass. A longer path goes through its open folder.
static bool make_address(const char *path, struct sockaddr_un *address, int *folder)
{
    const char *slash = strrchr(path, '/');
    size_t room = sizeof address->sun_path;
    if ((size_t)snprintf(address->sun_path, room, "%s", path) < room)
        return true;
    char *folder_path = slash ? strndup(path, (size_t)(slash + 1 - path)) : NULL;
    errno = ENAMETOOLONG;
    *folder = folder_path ? open(folder_path, O_PATH | O_DIRECTORY | O_CLOEXEC) : -1;
    free(folder_path);
    if (!slash || *folder < 0)
        return false;
    errno = ENAMETOOLONG;
    return (size_t)snprintf(address->sun_path, room, "/proc/self/fd/%d%s", *folder, slash) < room;
}

static int open_socket(const char *path, int flags, bool binds)
{
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    int folder = -1;
    int descriptor = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | flags, 0);
    // The file gets the mode of the socket, so it is never open to others, not even for a moment.
    bool ok = descriptor >= 0 && make_address(path, &address, &folder) &&
              (binds ? fchmod(descriptor, S_IRUSR | S_IWUSR) == 0 &&
                           bind(descriptor, (struct sockaddr *)&address, sizeof address) == 0
                     : connect(descriptor, (struct sockaddr *)&address, sizeof address) == 0);
    close_keeping_errno(folder);
    return ok ? descriptor : close_keeping_errno(descriptor);
}

int control_socket_connect(const char *path)
{
    return open_socket(path, 0, false);
}

static bool is_stale(const char *path)
{
    struct stat status;
    if (lstat(path, &status) != 0 || !S_ISSOCK(status.st_mode))
        return false;
    int descriptor = open_socket(path, SOCK_NONBLOCK, false);
    close_keeping_errno(descriptor);
    return descriptor < 0 && errno == ECONNREFUSED;
}

int control_socket_listen(const char *path)
{
    if (is_stale(path))
        unlink(path);
    int descriptor = open_socket(path, SOCK_NONBLOCK, true);
    return descriptor >= 0 && listen(descriptor, SOMAXCONN) == 0 ? descriptor : close_keeping_errno(descriptor);
}
