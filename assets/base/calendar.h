// The Gregorian calendar. Instants are seconds since 2000-01-01 00:00:00, with no time zone.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct DateTime {
    int year, month, day; // 2026, 1-12, 1-31
    int hour, minute, second;
    int weekday; // 0 is Sunday; ignored on input
} DateTime;

// True for a moment that exists, in the years 2000 to 2099 that a panel can hold.
bool date_is_valid(DateTime date);

// The date must be valid.
int64_t date_to_seconds(DateTime date);

// Wraps from 2099 to 2000, as a clock chip does.
DateTime date_from_seconds(int64_t seconds);

// From the year in the century, month, day, hour, minute and second. A digit that is not decimal makes it invalid.
DateTime date_from_bcd(const uint8_t bcd[6]);
