// Numbers and durations as people type them.
#pragma once

#include "assets/base/error.h"

// -1 if the character is no hexadecimal digit.
int hex_digit(char c);

// Decimal unless it starts with 0x; may be negative. What looks like hex without the 0x is refused with a hint.
bool parse_integer(const char *text, int64_t low, int64_t high, int64_t *value, Error *error);

// A number with a unit, such as 500us, 20ms, 1.5s, 10min or 2h, as nanoseconds.
bool parse_duration(const char *text, uint64_t *nanoseconds, Error *error);
