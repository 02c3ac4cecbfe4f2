// Checks the project as `dwinemu check` does, on a thread and a panel of its own. So neither a reply nor the window
// waits for it, and --strict judges the same run as without a window.
#pragma once

#include <pthread.h>
#include <stdatomic.h>

#include "emulator/options.h"
#include "emulator/window/tabs/tabs.h"

// All zero is idle.
typedef struct Checker {
    pthread_t thread;
    bool is_wanted, is_running;
    atomic_bool has_finished;
    // These are the thread's while it runs.
    Options options;
    char *project;
    Dwinemu *panel;
} Checker;

// Starts a check if one is wanted. When one has finished, which wakes the window, adds what it found and returns true.
bool checker_tend(Checker *checker, const Options *options, Problems *problems);

// Waits for the thread.
void checker_stop(Checker *checker);
