// Under timing=real commands take time. Frames that arrive meanwhile wait in a FIFO, and replies until the work is
// done.
#pragma once

#include "core/scheduler.h"

typedef struct Drawn Drawn;

typedef struct Backlog {
    Buffer frames; // each after two bytes for its size
    size_t count;
    Buffer reply, meaning; // of the command in progress
    Time spent;            // by that command so far, whatever the timing
    bool is_timing;        // a frame is being run whose time counts
    Timer busy;
} Backlog;

void backlog_init(Drawn *drawn);
void backlog_clear(Backlog *backlog);
void backlog_sync(Drawn *drawn, Archive *archive);

// Runs a whole frame now, or when its turn comes.
void backlog_accept(Drawn *drawn, const uint8_t *frame, size_t size);

// Sends bytes to the host once the command in progress has taken its time.
void backlog_send(Drawn *drawn, const void *bytes, size_t size, const char *meaning);
