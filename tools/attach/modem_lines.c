// Preloaded into a tool by `dwinemu attach`. A pty has no modem lines, and some serial libraries refuse a port that has
// none; this answers for them. Every other call, and every real port, is left alone.
#define _GNU_SOURCE

#include <dlfcn.h>
#include <errno.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

// The panel is always there and always ready.
enum { INPUT_LINES = TIOCM_CTS | TIOCM_DSR | TIOCM_CAR, OUTPUT_LINES = TIOCM_DTR | TIOCM_RTS };

static atomic_int outputs = OUTPUT_LINES;

static bool answer(unsigned request, int *lines)
{
    switch (request) {
    case TIOCMGET:
        *lines = INPUT_LINES | outputs;
        return true;
    case TIOCMSET:
        outputs = *lines & OUTPUT_LINES;
        return true;
    case TIOCMBIS:
        outputs |= *lines & OUTPUT_LINES;
        return true;
    case TIOCMBIC:
        outputs &= ~*lines;
        return true;
    default:
        return false;
    }
}

int ioctl(int fd, unsigned long request, ...)
{
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);

    int (*real_ioctl)(int, unsigned long, ...);
    void *address = dlsym(RTLD_NEXT, "ioctl");
    memcpy(&real_ioctl, &address, sizeof address);
    int result = real_ioctl(fd, request, argument);
    int cause = errno;
    if (result < 0 && (cause == ENOTTY || cause == EINVAL) && argument && isatty(fd) &&
        answer((unsigned)request, argument))
        return 0;
    errno = cause;
    return result;
}
