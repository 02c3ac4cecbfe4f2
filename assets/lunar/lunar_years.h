// The lengths of the lunar months, which tools/generate/lunar_years.c works out at build time.
#pragma once

#include <stdint.h>

enum { FIRST_LUNAR_YEAR = 1999, LUNAR_YEAR_COUNT = 101 };

typedef struct LunarYear {
    int32_t first_day;    // counted from 2000-01-01
    uint16_t long_months; // bit n: the year's nth month, from 0, has 30 days and not 29
    uint8_t leap_month;   // the month that is repeated, or 0
} LunarYear;

extern const LunarYear lunar_years[LUNAR_YEAR_COUNT];
