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
    bool (*parse)(const SettingRow *row, const char *text, int64_t *value, Error *error);
    int64_t low, high;
    bool is_observer; // it concerns the user, not the machine, so it is no part of a saved state
    const char *summary;
    // For one that is more than a value for others to look up. It may change the value that is kept.
    bool (*apply)(Panel *panel, const char *text, int64_t *value, Error *error);
};

static bool parse_choice(const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    const char *choice = row->form;
    for (*value = 0; *choice; ++*value) {
        size_t length = strcspn(choice, "|");
        if (strlen(text) == length && text_starts_nocase(choice, text))
            return true;
        choice += length + (choice[length] == '|');
    }
    return FAIL(error, "\"%s\" is not one of %s", text, row->form);
}

static bool parse_number(const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    return parse_integer(text, row->low, row->high, value, error);
}

static bool parse_time_span(const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    uint64_t duration = 0;
    if (!parse_duration(text, &duration, error))
        return false;
    *value = (int64_t)duration;
    return (*value >= row->low && *value <= row->high) ||
           FAIL(error, "%s is too %s", text, *value < row->low ? "short" : "long");
}

static bool parse_date(const SettingRow *row, const char *text, int64_t *value, Error *error)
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
    return true;
}

// A percentage such as 0.5%, or the same as a fraction: 0.005.
static bool parse_chance(const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    size_t length = strspn(text, "0123456789.");
    bool is_percentage = strcmp(text + length, "%") == 0;
    // Read as seconds, a fraction comes out in billionths.
    char seconds[32];
    snprintf(seconds, sizeof seconds, "%.*ss", (int)min_size(length, sizeof seconds - 2), text);
    uint64_t billionths = 0;
    bool ok = (is_percentage || !text[length]) && parse_duration(seconds, &billionths, NULL);
    *value = (int64_t)(is_percentage ? billionths / 100 : billionths);
    return (ok && *value <= row->high) || FAIL(error, "\"%s\" is not a chance from 0%% to 100%%", text);
}

static bool parse_diagnostics(const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    *value = row->high;
    return diagnostics_ignore(&(Diagnostics){0}, text, error);
}

static bool parse_name(const SettingRow *row, const char *text, int64_t *value, Error *error)
{
    *value = row->high;
    return *text || FAIL(error, "the name is empty");
}

static bool set_clock(Panel *panel, const char *text, int64_t *value, Error *error)
{
    return rtc_set(panel, date_from_seconds(*value)) || FAIL(error, "the clock cannot hold %s", text);
}

static bool ignore(Panel *panel, const char *text, int64_t *value, Error *error)
{
    (void)value;
    return diagnostics_ignore(&panel->diagnostics, text, error);
}

static bool prefer(Panel *panel, const char *text, int64_t *value, Error *error)
{
    (void)value;
    for (size_t i = 0; i < panel->card.count; i++)
        if (text_equal_nocase(panel->card.files[i].name, text))
            return panel->card.files[i].preferred = true;
    return FAIL(error, "the card has no file called \"%s\"", text);
}

static bool count_from_now(Panel *panel, const char *text, int64_t *value, Error *error)
{
    if ((Time)*value > END_OF_TIME - panel_now(panel))
        return FAIL(error, "%s is too long", text);
    *value += (int64_t)panel_now(panel);
    return true;
}

#define CHANCE "PERCENT%", parse_chance, 0, CHANCE_CERTAIN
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
    [SETTING_HOST_BAUD] = {"host-baud", "N", parse_number, 0, UINT32_MAX,
                           .summary =
                               "the host's rate on the main UART, where the port does not tell it; 0 is unknown"},
    [SETTING_FAULT_SEED] = {"fault-seed", "N", parse_number, 0, UINT32_MAX,
                            .summary = "chooses which bytes and replies the faults strike"},
    [SETTING_FAULT_DIRECTION] = {"fault-direction", "both|to-panel|to-host", parse_choice, 0, 2,
                                 .summary = "where bytes are lost, corrupted or inverted"},
    [SETTING_LOSE_BYTES] = {"lose-bytes", CHANCE, .summary = "the chance that a byte is lost"},
    [SETTING_CORRUPT_BYTES] = {"corrupt-bytes", CHANCE, .summary = "the chance that a byte has one bit flipped"},
    [SETTING_INVERTED_LINE] = {"inverted-line", SWITCH, .summary = "invert the levels, as RS-232 wired to TTL does"},
    [SETTING_REPLY_DELAY] = {"reply-delay", "DURATION", parse_time_span, 0, (int64_t)SECONDS(86400),
                             .summary = "how late the panel's frames are"},
    [SETTING_LATE_REPLIES] = {"late-replies", CHANCE, .summary = "the chance that reply-delay strikes a frame"},
    [SETTING_POWER_CUT] = {"power-cut", "DURATION", parse_time_span, 0, INT64_MAX,
                           .summary = "the power fails for an instant, this long from now", count_from_now},
    [SETTING_RTC] = {"rtc", "2026-01-31T12:00:00", parse_date, 0, INT64_MAX, true, "sets the real-time clock",
                     set_clock},
    [SETTING_TRACE] = {"trace", SWITCH, true, "whether the library reports each frame as an event"},
    [SETTING_AUDIO] = {"audio", SWITCH, true, "whether sound events carry their samples"},
    [SETTING_CAPTURE] = {"capture", SWITCH, true,
                         "whether the input holds both directions, so that a panel's frames are only described"},
    [SETTING_IGNORE] = {"ignore", "NAME[,NAME...]", parse_diagnostics, 0, 1, true,
                        "switches diagnostics off; may be repeated", ignore},
    [SETTING_PREFER] = {"prefer", "FILE", parse_name, 0, 1, true,
                        "the file to use where several compete; may be repeated", prefer},
};

static void refuse_key(const char *key, Error *error)
{
    Buffer keys = {0};
    for (int i = 0; i < SETTING_COUNT; i++)
        buffer_printf(&keys, "%s%s", i ? ", " : "", rows[i].key);
    error_set(error, "there is no setting called \"%.40s\"; the settings are %s", key, buffer_text(&keys));
    buffer_free(&keys);
}

static const SettingRow *parse(const char *key, const char *text, bool is_running, int64_t *value, Error *error)
{
    const SettingRow *row = rows;
    while (row < rows + SETTING_COUNT && !text_equal_nocase(key, row->key))
        row++;
    if (row == rows + SETTING_COUNT)
        refuse_key(key, error);
    else if (is_running && row == &rows[SETTING_PREFER])
        error_set(error, "setting %s: it can only be given at the start, before the card is copied", row->key);
    else if (!row->parse(row, text, value, error))
        error_set(error, "setting %s: %s", row->key, error->message);
    else
        return row;
    return NULL;
}

bool settings_check(const char *key, const char *value, Error *error)
{
    return parse(key, value, true, &(int64_t){0}, error) != NULL;
}

bool settings_set(Panel *panel, const char *key, const char *value, Error *error)
{
    int64_t parsed = 0;
    const SettingRow *row = parse(key, value, panel->machine != NULL, &parsed, error);
    if (!row)
        return false;
    if (row->apply && !row->apply(panel, value, &parsed, error))
        return FAIL(error, "setting %s: %s", row->key, error->message);
    Setting setting = (Setting)(row - rows);
    panel->settings.given[setting] = true;
    panel->settings.values[setting] = parsed;
    if (setting == SETTING_POWER_CUT)
        uart_expect_power_cut(panel);
    panel_apply_setting(panel, setting);
    return true;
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
