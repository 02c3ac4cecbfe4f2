// Division of 64 bits by 64, which both kinds of program have.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct Division {
    uint64_t quotient, remainder;
} Division;

// The divisor must not be 0. It truncates towards zero, or rounds half away from it. The remainder has the dividend's
// sign, and is the same either way.
static inline Division divide(uint64_t dividend, uint64_t divisor, bool is_signed, bool rounds)
{
    bool dividend_negative = is_signed && dividend >> 63;
    bool divisor_negative = is_signed && divisor >> 63;
    uint64_t top = dividend_negative ? -dividend : dividend;
    uint64_t bottom = divisor_negative ? -divisor : divisor;
    uint64_t rest = top % bottom;
    uint64_t whole = top / bottom + (rounds && rest >= bottom - rest);
    return (Division){dividend_negative != divisor_negative ? -whole : whole, dividend_negative ? -rest : rest};
}
