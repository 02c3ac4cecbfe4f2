// UTF-8, and comparisons of ASCII that ignore case whatever the locale.
#pragma once

#include "assets/base/buffer.h"

enum { REPLACEMENT_CHARACTER = 0xFFFD };

// Reads one character and returns its length, at least 1. A malformed byte gives REPLACEMENT_CHARACTER.
size_t utf8_decode(const uint8_t *bytes, size_t size, uint32_t *character);
void utf8_append(Buffer *buffer, uint32_t character);

// Appends untrusted text as valid UTF-8 that is safe on a terminal: control codes and stray bytes become C escapes.
void append_printable(Buffer *buffer, const void *text, size_t size);

// The same between double quotes, with quotes and backslashes escaped too.
void append_quoted(Buffer *buffer, const void *text, size_t size);

bool text_equal_nocase(const char *a, const char *b);
bool text_starts_nocase(const char *text, const char *prefix);
bool text_contains_nocase(const char *text, const char *part);
