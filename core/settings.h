// What the user says about the panel with --set. A setting that is given overrides the card, across resets too.
#pragma once

#include <jansson.h>

#include "assets/base/error.h"
#include "core/storage/archive.h"

typedef struct Dwinemu Panel;

typedef enum Setting {
    SETTING_ACK,
    SETTING_RESET_ACK,
    SETTING_CRC,
    SETTING_CRC_STORED,
    SETTING_BAUD,
    SETTING_FRAME_TIMEOUT,
    SETTING_TIMING,
    SETTING_CPU,
    SETTING_OS_STEP,
    SETTING_UNDRIVEN_PINS,
    SETTING_HOST_BAUD,
    SETTING_FAULT_SEED,
    SETTING_FAULT_DIRECTION,
    SETTING_LOSE_BYTES,
    SETTING_CORRUPT_BYTES,
    SETTING_INVERTED_LINE,
    SETTING_REPLY_DELAY,
    SETTING_LATE_REPLIES,
    SETTING_POWER_CUT, // its value is the instant
    SETTING_RTC,
    SETTING_TRACE,
    SETTING_AUDIO,
    SETTING_CAPTURE,
    SETTING_IGNORE,
    SETTING_PREFER,
    SETTING_COUNT,
} Setting;

enum { TIMING_IDEAL, TIMING_REAL };

// Values are numbers: 0 or 1 for a switch, nanoseconds for a duration, the position in its list for a choice.
typedef struct Settings {
    bool given[SETTING_COUNT];
    int64_t values[SETTING_COUNT];
} Settings;

bool settings_set(Panel *panel, const char *key, const char *value, Error *error);

// Whether a running panel would take it.
bool settings_check(const char *key, const char *value, Error *error);

// Sets one from "key=value".
bool settings_assign(Panel *panel, const char *assignment, Error *error);

json_t *settings_describe(const Settings *settings);
void settings_sync(Settings *settings, Archive *archive);

static inline int64_t setting_or(const Settings *settings, Setting setting, int64_t otherwise)
{
    return settings->given[setting] ? settings->values[setting] : otherwise;
}
