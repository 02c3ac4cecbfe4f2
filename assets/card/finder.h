// Picks the folder that is the card, out of everything in a project folder or a zip.
#pragma once

#include "assets/base/buffer.h"
#include "assets/base/error.h"

typedef struct CardCandidate {
    char *folder;
    int rank;
} CardCandidate;

// All zero is ready for use.
typedef struct CardFinder {
    CardCandidate *candidates;
    size_t count;
} CardFinder;

// Shows the finder a file. `folder` is relative, with "/" between names, and empty for the top.
void finder_see(CardFinder *finder, const char *folder, const char *name);

// True if the top folder is a card beyond doubt, so that there is no need to look below it.
bool finder_is_sure_of_top(const CardFinder *finder);

// The chosen folder, valid until the finder is freed. NULL if there is none, or several as likely: then the error
// gives the advice, and lists them.
const char *finder_choose(CardFinder *finder, const char *advice, Error *error);

// True if what was chosen is no folder but a zip.
bool finder_is_zip(const char *path);

void finder_free(CardFinder *finder);
