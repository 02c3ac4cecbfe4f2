// --junit: the report that CI services show, with a test case for each script.
#pragma once

#include "assets/base/buffer.h"
#include "assets/base/error.h"
#include "core/dwinemu.h"

// All zero is an empty report.
typedef struct Junit {
    Buffer cases;
    size_t tests, failures, errors;
    DwinemuTime duration;
} Junit;

// `status` is the exit status that the case alone would give; the first line of `explanation` is its summary.
void junit_add(Junit *junit, const char *name, DwinemuTime duration, int status, const char *explanation);

bool junit_write(const Junit *junit, const char *path, Error *error);
void junit_free(Junit *junit);
