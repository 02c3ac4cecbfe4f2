// Writing binary data as C source, for the generators that the build runs.
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

// Prints the message and ends the generator with a failure.
_Noreturn void generator_fail(const char *subject, const char *cause);

// Opens the file to generate; `generated_close` checks that all of it was written.
FILE *generated_open(const char *path);
void generated_close(FILE *file, const char *path);

// Writes adjacent string literals, which compile many times faster than a list of numbers.
void write_c_string(FILE *file, const uint8_t *bytes, size_t size);
