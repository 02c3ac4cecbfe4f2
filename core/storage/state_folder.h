// Keeps what is written to the flash in a folder, from one run to the next.
#pragma once

#include "core/storage/journal.h"

typedef struct Dwinemu Panel;

// All zero is no folder.
typedef struct StateFolder {
    char *path;
    Journal journal;
    bool knows_card;
    uint64_t card;           // this card's fingerprint, which is only worked out when it is needed
    uint64_t compaction_due; // after one has failed: the size of the journal at which to try again
} StateFolder;

// Once the card is placed: brings back what earlier runs wrote.
bool state_folder_open(Panel *panel, const char *path, Error *error);
void state_folder_close(StateFolder *folder);

// The rest do nothing without a folder.

// Makes a write last. It comes before the write to the flash itself, which must not happen if this fails.
bool state_folder_record(Panel *panel, const JournalWrite *write, Error *error);

// Rewrites the journal from the flash, if most of it has been overtaken by later writes.
void state_folder_tidy(Panel *panel);

// Rewrites it in any case.
bool state_folder_rewrite(Panel *panel, Error *error);
