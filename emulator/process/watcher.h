// A small process that outlives the program, to tidy up after it however it ends, even by SIGKILL.
#pragma once

#include <sys/types.h>

#include "assets/base/error.h"

// All zero is none.
typedef struct Watcher {
    pid_t pid;
    int channel; // a socket between the two; each learns of the other's end from its closing
} Watcher;

// Runs `body` in a new process, with every signal blocked. It should call watcher_detach early.
bool watcher_start(Watcher *watcher, void (*body)(int channel, const void *context), const void *context, Error *error);

// Closes the channel, and waits until the watcher has done its work.
void watcher_finish(Watcher *watcher);

// For the body: leaves the program's process group, and closes every descriptor but the channel.
void watcher_detach(int channel);

// Calls `visit` for each entry of a folder of /proc whose name is a number.
void for_each_number_in(const char *folder, void (*visit)(int number, int argument), int argument);

// Starts a watcher that removes a link or a socket when it is finished, unless something else has taken its place.
bool watcher_remove_at_end(Watcher *watcher, const char *path, Error *error);
