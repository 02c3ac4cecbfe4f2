// The control protocol, for one client: a line comes in, and a line of JSON goes out. docs/control.md describes it.
#pragma once

#include "emulator/script/runner.h"

// A request may be a line of a script with every character escaped.
enum { CONVERSATION_MAX_REQUEST = 2 * SCRIPT_MAX_LINE };

typedef struct Conversation {
    Fifo requests, answers; // as bytes
    Runner runner;
    bool is_busy;
    bool skips_line; // the rest of one that was too long
    Script script;   // of the request in hand
    size_t next;
    json_t *output;
} Conversation;

bool conversation_init(Conversation *conversation, Session *session);
void conversation_free(Conversation *conversation);

// Deals with requests until one must wait, none is left, or too many answers are unread. Returns as a part's `work`.
DwinemuTime conversation_work(Conversation *conversation);

// True if a whole request has yet to be answered.
bool conversation_has_work(const Conversation *conversation);
