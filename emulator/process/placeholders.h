// Names such as {port} in the arguments of a command that is to be started.
#pragma once

#include "assets/base/error.h"

typedef struct Placeholder {
    char name[16];     // with its braces
    const char *value; // NULL if there is no such thing, so that naming it is a mistake
} Placeholder;

// A copy of the list, which ends with NULL, in which each name has become its value. NULL on failure.
char **placeholders_fill(char *const *arguments, const Placeholder *placeholders, size_t count, Error *error);

// Frees such a list, or NULL, with its texts.
void texts_free(char **texts);
