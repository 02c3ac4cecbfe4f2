// Numbers as panels write them: fixed point, with a set number of digits on each side.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { DECIMAL_MAX_DIGITS = 40, DECIMAL_TEXT_SIZE = 2 * DECIMAL_MAX_DIGITS + 3 };

typedef struct DecimalFormat {
    int integer_digits; // higher ones are dropped; the sign is not one of them
    int decimals;
    bool leading_zeros;
} DecimalFormat;

// Writes value / 10^decimals, ended by a zero byte, and returns its length.
size_t decimal_format(char text[DECIMAL_TEXT_SIZE], int64_t value, DecimalFormat format);

// The same for a magnitude and a sign.
size_t decimal_format_parts(char text[DECIMAL_TEXT_SIZE], uint64_t magnitude, bool negative, DecimalFormat format);

// The same for a real value, rounded to the nearest. Infinities and NaNs give an empty text.
size_t decimal_format_real(char text[DECIMAL_TEXT_SIZE], double value, DecimalFormat format);
