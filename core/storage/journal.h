// The file of a state folder: a header, then every write to the flash in order. docs/state.md gives the format.
//
// A write is appended first, and counts from the moment that the header is changed to take it in. So whenever the
// process dies, the file holds all of that write or none of it. Errors give the cause alone, without the folder's name.
#pragma once

#include "assets/state/kept_file.h"

typedef struct Journal {
    KeptFile *file; // NULL without a state folder
    const char *model;
    uint64_t card; // the fingerprint of the card that the writes were made over; meaningless while there are none
    uint64_t size; // of the writes, as stored
    uint32_t crc;
} Journal;

typedef struct JournalWrite {
    const char *region;
    uint64_t address;
    const uint8_t *bytes;
    size_t size;
} JournalWrite;

typedef bool JournalVisitor(void *context, const JournalWrite *write, Error *error);

// Starts an empty journal if the folder has none. One that is refused is left as it was. Close it even if this fails.
bool journal_open(Journal *journal, const char *folder, const char *model, Error *error);
void journal_close(Journal *journal);

// Visits the writes, oldest first, having checked that all are intact.
bool journal_replay(Journal *journal, JournalVisitor *visit, void *context, Error *error);

// Appends a write, as it is stored, to those gathered for one of the next two functions.
void journal_encode(Buffer *writes, const JournalWrite *write);

// Both are all or nothing. The second puts the writes in place of all that were there.
bool journal_append(Journal *journal, uint64_t card, const Buffer *writes, Error *error);
bool journal_replace(Journal *journal, uint64_t card, const Buffer *writes, Error *error);
