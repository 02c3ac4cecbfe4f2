// cmocka, with the headers that it needs first, and the few things that any test may want.
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "tools/cards/control_writers.h"

// Defines a test and registers it, so that none can be left out of a list. Each starts with an empty bench.
// A test program runs all its tests, or with an argument those whose names match that pattern.
#define TEST(name)                                                                                                     \
    static void name(void **state);                                                                                    \
    __attribute__((constructor)) static void register_##name(void)                                                     \
    {                                                                                                                  \
        register_test(#name, name);                                                                                    \
    }                                                                                                                  \
    static void name(void **state __attribute__((unused)))

void register_test(const char *name, CMUnitTestFunction function);

// Where an expectation was written, so that its failure points there.
typedef struct Where {
    const char *file;
    int line;
} Where;

#define HERE ((Where){__FILE__, __LINE__})

_Noreturn void fail_at(Where where, const char *format, ...) PRINTF_LIKE(2, 3);

#define expect_hex(bytes, size, hex) expect_hex_at(HERE, bytes, size, hex)
void expect_hex_at(Where where, const void *bytes, size_t size, const char *hex);

#define expect_contains(text, part) expect_contains_at(HERE, text, part)
void expect_contains_at(Where where, const char *text, const char *part);

// Paths, each valid until a few more have been asked for. A missing sample skips the test.
const char *sample_path(const char *relative);
const char *source_path(const char *relative);
const char *build_path(const char *relative);

bool any_sample_was_missing(void);

// In a folder that is removed when the program ends.
const char *scratch_path(const char *relative);

// These fail the test if they cannot.
Buffer load_file(const char *path);
void save_file(const char *path, const void *bytes, size_t size);

// The same sequence on every machine.
uint32_t next_random(uint32_t *seed);
