// What has happened that no expectation has used up yet. It is a copy, so a live host still gets every byte. Past a
// limit, the oldest of each kind is forgotten.
#pragma once

#include "core/line/fifo.h"
#include "emulator/session.h"

typedef struct Transcript {
    Part part;
    Fifo from_panel[MAX_UARTS], from_host[MAX_UARTS];
    size_t host_pieces;        // counts the arrivals, so that nobody searches the same bytes twice
    Fifo sounds;               // ids, as int
    Fifo diagnostics;          // as Raised
    Buffer excused;            // as Raised: those that a script has expected or ignored
    DwinemuTime touch_felt_at; // when the panel will have noticed what the finger last did
} Transcript;

// One for the session, shared by all who run commands. Add it before the panel boots. NULL if memory has run out.
Transcript *transcript_of(Session *session);

// Uses up and excuses the oldest diagnostic of this name; false if there is none.
bool transcript_use_diagnostic(Transcript *transcript, const char *name);

// Excuses all of this name so far.
void transcript_excuse(Transcript *transcript, const char *name, size_t length);

bool transcript_excuses(const Session *session, const DwinemuDiagnostic *diagnostic);
