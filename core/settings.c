#include "core/settings.h"

#include <stdio.h>
#include <string.h>

#include "assets/base/parse.h"
#include "assets/base/text.h"
#include "core/panel.h"

typedef struct SettingRow SettingRow;

struct SettingRow {
    const char *key;
    const char *form; // of the value, for people; the choices between bars, for parse_choice
    bool (*parse)(Panel *panel, const SettingRow *row, const char *text, int64_t *value, Error *error);
    int64_t low, high;
    bool is_observer; // it concerns the user, not the machine, so it is no part of a saved state
    const char *summary;
};

static bool parse_choice(Panel *panel, const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    (void)panel;
    const char *choice = row->form;
    for (*value = 0; *choice; ++*value) {
        size_t length = strcspn(choice, "|");
        if (strlen(text) == length && text_starts_nocase(choice, text))
            return true;
        choice += length + (choice[length] == '|');
    }
    return FAIL(error, "\"%s\" is not one of %s", text, row->form);
}

static bool parse_number(Panel *panel, const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    (void)panel;
    return parse_integer(text, row->low, row->high, value, error);
}

static bool parse_time_span(Panel *panel, const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    (void)panel;
    uint64_t duration = 0;
    if (!parse_duration(text, &duration, error))
        return false;
    *value = (int64_t)duration;
    return (*value >= row->low && *value <= row->high) ||
           FAIL(error, "%s is too %s", text, *value < row->low ? "short" : "long");
}

static bool parse_date(Panel *panel, const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    static const char pattern[] = "0000-00-00T00:00:00";
    int fields[6] = {0};
    bool matches = strlen(text) == strlen(pattern);
    for (size_t i = 0, field = 0; matches && pattern[i]; i++) {
        if (pattern[i] != '0')
            matches = text[i] == pattern[i] || (pattern[i] == 'T' && text[i] == ' ');
        else if ((matches = text[i] >= '0' && text[i] <= '9'))
            fields[field] = 10 * fields[field] + text[i] - '0';
        field += pattern[i] != '0';
    }
    DateTime date = {fields[0], fields[1], fields[2], fields[3], fields[4], fields[5], 0};
    if (!matches || !date_is_valid(date))
        return FAIL(error, "\"%s\" is not a time from 2000 to 2099 in the form %s", text, row->form);
    *value = date_to_seconds(date);
    rtc_set(panel, date);
    return true;
}

static bool parse_ignored(Panel *panel, const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    (void)row;
    *value = 1;
    return diagnostics_ignore(&panel->diagnostics, text, error);
}

static bool parse_preferred(Panel *panel, const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    (void)row;
    *value = 1;
    if (panel->machine)
        return FAIL(error, "it can only be given at the start, before the card is copied");
    for (size_t i = 0; i < panel->card.count; i++)
        if (text_equal_nocase(panel->card.files[i].name, text))
            return panel->card.files[i].preferred = true;
    return FAIL(error, "the card has no file called \"%s\"", text);
}

#define SWITCH "off|on", parse_choice, 0, 1

static const SettingRow rows[SETTING_COUNT] = {
    [SETTING_ACK] = {"ack", SWITCH, .summary = "whether a DGUS II kernel acknowledges writes"},
    [SETTING_RESET_ACK] = {"reset-ack", SWITCH, .summary = "whether it acknowledges the write that resets it"},
    [SETTING_CRC] = {"crc", SWITCH, .summary = "whether frames carry a checksum"},
    [SETTING_CRC_STORED] = {"crc-stored", SWITCH,
                            .summary = "imitate the kernel that stores a write's CRC in the next variable"},
    [SETTING_BAUD] = {"baud", "N", parse_number, 50, 20000000, .summary = "the rate of the main UART"},
    [SETTING_FRAME_TIMEOUT] = {"frame-timeout", "DURATION", parse_time_span, 1000, (int64_t)SECONDS(86400),
                               .summary = "the silence after which a DGUS panel drops half a frame"},
    [SETTING_TIMING] = {"timing", "ideal|real", parse_choice, 0, 1,
                        .summary = "whether bytes and commands take the time that they do on hardware"},
    [SETTING_CPU] = {"cpu", SWITCH, .summary = "whether the card's 8051 or DWIN OS program runs"},
    [SETTING_OS_STEP] = {"os-step", "DURATION", parse_time_span, 10, (int64_t)SECONDS(1),
                         .summary = "the time that one DWIN OS instruction takes"},
    [SETTING_UNDRIVEN_PINS] = {"undriven-pins", "low|high", parse_choice, 0, 1,
                               .summary = "what an input pin reads while nothing drives it"},
    [SETTING_RTC] = {"rtc", "2026-01-31T12:00:00", parse_date, 0, INT64_MAX, true, "sets the real-time clock"},
    [SETTING_TRACE] = {"trace", SWITCH, true, "whether the library reports each frame as an event"},
    [SETTING_AUDIO] = {"audio", SWITCH, true, "whether sound events carry their samples"},
    [SETTING_IGNORE] = {"ignore", "NAME[,NAME...]", parse_ignored, 0, 1, true,
                        "switches diagnostics off; may be repeated"},
    [SETTING_PREFER] = {"prefer", "FILE", parse_preferred, 0, 1, true,
                        "the file to use where several compete; may be repeated"},
};

static bool refuse_key(const char *key, Error *error)
{
    Buffer keys = {0};
    for (int i = 0; i < SETTING_COUNT; i++)
        buffer_printf(&keys, "%s%s", i ? ", " : "", rows[i].key);
    error_set(error, "there is no setting called \"%s\"; the settings are %s", key, buffer_text(&keys));
    buffer_free(&keys);
    return false;
}

bool settings_set(Panel *panel, const char *key, const char *value, Error *error)
{
    for (int i = 0; i < SETTING_COUNT; i++) {
        if (!text_equal_nocase(key, rows[i].key))
            continue;
        int64_t parsed = 0;
        if (!rows[i].parse(panel, &rows[i], value, &parsed, error))
            return FAIL(error, "setting %s: %s", rows[i].key, error->message);
        panel->settings.given[i] = true;
        panel->settings.values[i] = parsed;
        panel_apply_setting(panel, (Setting)i);
        return true;
    }
    return refuse_key(key, error);
}

bool settings_assign(Panel *panel, const char *assignment, Error *error)
{
    const char *equals = strchr(assignment, '=');
    if (!equals)
        return FAIL(error, "the setting \"%s\" has no value; write KEY=VALUE", assignment);
    char key[64];
    snprintf(key, sizeof key, "%.*s", (int)min_size((size_t)(equals - assignment), sizeof key - 1), assignment);
    return settings_set(panel, key, equals + 1, error);
}

json_t *settings_describe(const Settings *settings)
{
    json_t *list = json_array();
    for (int i = 0; i < SETTING_COUNT; i++)
        json_array_append_new(list, json_pack("{ss ss ss sb}", "key", rows[i].key, "form", rows[i].form, "summary",
                                              rows[i].summary, "given", settings->given[i]));
    return list;
}

void settings_sync(Settings *settings, Archive *archive)
{
    archive_enter(archive, "settings");
    for (int i = 0; i < SETTING_COUNT; i++) {
        if (rows[i].is_observer)
            continue;
        uint64_t value = settings->given[i] && !archive->loading ? (uint64_t)settings->values[i] : UINT64_MAX;
        archive_u64(archive, rows[i].key, &value);
        settings->given[i] = value != UINT64_MAX && (int64_t)value >= rows[i].low && (int64_t)value <= rows[i].high;
        settings->values[i] = (int64_t)value;
        if (!settings->given[i] && value != UINT64_MAX)
            archive_reject(archive, rows[i].key);
    }
    archive_leave(archive);
}
