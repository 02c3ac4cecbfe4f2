// Notices when the files of a project change.
#pragma once

#include <stdatomic.h>

#include "assets/base/buffer.h"
#include "emulator/session.h"

typedef struct CardWatch {
    Watch watch;
    Buffer path;
    const char *name; // the last part of the path
    int parent;       // the watch on the folder that holds it
    atomic_bool has_stirred;
} CardWatch;

// With the session's lock held. The loop sets `has_stirred` whenever a file of the card may have changed.
bool card_watch_start(CardWatch *watcher, Session *session, const char *project, Error *error);
void card_watch_stop(CardWatch *watcher, Session *session);

// Needs no lock. Takes new folders under watch, and returns a number that differs whenever the card's files do.
uint64_t card_watch_survey(CardWatch *watcher);
