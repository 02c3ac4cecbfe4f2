// Taps the keys of the panel's open keyboard, one after another, as the PC's keyboard is typed on.
#pragma once

#include "emulator/session.h"

enum { TYPIST_CAPACITY = 256 };

// It is used with the session's lock held. All zero is idle.
typedef struct Typist {
    uint32_t characters[TYPIST_CAPACITY];
    size_t count;
    enum { TYPIST_IDLE, TYPIST_SETTLING, TYPIST_PRESSING } step;
    DwinemuTime until;
    int taps;    // for the first character so far
    bool missed; // a character has found no key; for the user of this to clear
} Typist;

// As for DWINEMU_AT_KEY, '\n' confirms, '\b' deletes and escape cancels.
void typist_add(Typist *typist, const char *text);

// As a part's `work`.
DwinemuTime typist_work(Typist *typist, Session *session);
