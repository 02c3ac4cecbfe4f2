// The watcher that is the host's parent. It adopts whatever the host leaves behind, daemons too, and when the program
// closes the channel or dies, it stops them all. It ends by itself once none is left.
//
// It sends two ints: 0 or the errno of starting the host, and later the host's status as waitpid gives it.
#pragma once

#include "emulator/process/watcher.h"

// The lists end with NULL.
typedef struct Launch {
    char **arguments;
    char **variables; // NAME=VALUE, to add to the environment
    bool has_input;   // it may read the program's standard input
} Launch;

bool keeper_start(Watcher *keeper, const Launch *launch, Error *error);
