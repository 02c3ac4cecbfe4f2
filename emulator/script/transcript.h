// What has happened that no expectation has used up yet. It is a copy, so a live host still gets every byte.
#pragma once

#include "assets/base/buffer.h"
#include "emulator/session.h"

// Bytes in order of arrival. Past a limit, the oldest are forgotten.
typedef struct Backlog {
    Buffer bytes;
    size_t used;
} Backlog;

typedef struct Transcript {
    Part part;
    Backlog from_panel[MAX_UARTS], from_host[MAX_UARTS];
    Backlog sounds;      // ids, as int
    Backlog diagnostics; // names, as pointers that last for ever
} Transcript;

// One for the session, shared by all who run commands. Add it before the panel boots. NULL if memory has run out.
Transcript *transcript_of(Session *session);

static inline const uint8_t *backlog_data(const Backlog *backlog)
{
    return (const uint8_t *)buffer_text(&backlog->bytes) + backlog->used;
}

static inline size_t backlog_size(const Backlog *backlog)
{
    return backlog->bytes.size - backlog->used;
}

// Uses up the oldest bytes, or some from the middle.
void backlog_use(Backlog *backlog, size_t size);
void backlog_cut(Backlog *backlog, size_t offset, size_t size);
