#include "emulator/signals.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#include "assets/base/bytes.h"

static atomic_int caught;
static atomic_int wake_descriptor = -1;

static void note_signal(int number)
{
    int saved = errno;
    caught = number;
    // If the pipe is full, the loop has been woken already.
    ssize_t written = write(wake_descriptor, "", 1);
    (void)written;
    errno = saved;
}

void signals_catch(int descriptor)
{
    static const int stoppers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    wake_descriptor = descriptor;
    for (size_t i = 0; i < COUNT_OF(stoppers); i++) {
        // Under nohup, SIGHUP stays ignored.
        struct sigaction before;
        if (sigaction(stoppers[i], NULL, &before) == 0 && (before.sa_handler != SIG_IGN || stoppers[i] != SIGHUP))
            sigaction(stoppers[i], &(struct sigaction){.sa_handler = note_signal}, NULL);
    }
    signal(SIGPIPE, SIG_IGN);
}

int signal_caught(void)
{
    return caught;
}

void signals_reraise(void)
{
    if (caught) {
        signal(caught, SIG_DFL);
        raise(caught);
    }
}
