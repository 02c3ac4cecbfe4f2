// Why something failed, as a sentence for the user.
#pragma once

#include "assets/base/bytes.h"

typedef struct Error {
    char message[512];
} Error;

// Words the error, unless it is NULL. The old message may be one of the arguments.
void error_set(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);

// For `return FAIL(error, ...)`. A macro, so that static analysis sees the false.
#define FAIL(error, ...) (error_set(error, __VA_ARGS__), false)

#define FAIL_NO_MEMORY(error) FAIL(error, "out of memory")
