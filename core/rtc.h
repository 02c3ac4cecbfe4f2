// The battery-backed real-time clock. It is computed from the panel's time, so it costs nothing to keep.
#pragma once

#include "assets/base/calendar.h"
#include "core/scheduler.h"

typedef struct Dwinemu Panel;

typedef struct Rtc {
    uint32_t seconds; // what it read, counted from the year 2000,
    Time set_at;      // at this time
} Rtc;

// Where it starts unless the setting rtc says otherwise.
#define RTC_FIRST_DATE ((DateTime){.year = 2026, .month = 1, .day = 1})

DateTime rtc_read(const Panel *panel);

// Ignores a date that does not exist, and returns false.
bool rtc_set(Panel *panel, DateTime date);

// When its seconds will next change.
Time rtc_next_tick(const Panel *panel);

void rtc_sync(Rtc *rtc, Archive *archive);
