// The Chinese lunar calendar, which DGUS I and TA panels report beside the time.
#pragma once

#include "assets/base/calendar.h"

typedef struct LunarDate {
    int year;        // the Gregorian year in which this lunar year began
    int month, day;  // 1-12, 1-30
    bool leap_month; // it repeats the number of the month before
    // The names of the year, each one character in GB2312.
    uint16_t zodiac, stem, branch;
} LunarDate;

// The date must be valid.
LunarDate lunar_date(DateTime date);
