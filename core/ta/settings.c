// The handshake, and the commands that set the panel up.
#include <string.h>

#include "assets/config/config_txt.h"
#include "core/ta/machine.h"

// Stands for the panel's own glass, which the host cannot change. A real panel was seen to give this.
enum { TFT_ID = 0x02 };

enum { FULL_LEVEL = 0x3F, T5L_FULL_LEVEL = 0x40 };
#define LIT_TIME_UNIT MILLISECONDS(500)

// The addresses of what the settings flash holds. Each part is SAVED_FORMAT, the card's values then, and the host's.
typedef enum Part { PART_MODE = 0x00, PART_BACKLIGHT = 0x10, PART_KEYS = 0x20 } Part;
enum { SAVED_FORMAT = 1, MODE_SIZE = 3, BACKLIGHT_SIZE = 3 };

TaSettings ta_factory_settings(void)
{
    TaSettings settings = {.baud_code = USUAL_BAUD_CODE,
                           .para2 = 0xFF,
                           .lit_level = FULL_LEVEL,
                           .lit_time = 20,
                           .boot_level = T5L_FULL_LEVEL,
                           .touch_interval = MILLISECONDS(100)};
    for (int key = 0; key < KEYPAD_KEYS; key++)
        settings.key_codes[key] = (uint8_t)key;
    return settings;
}

uint32_t ta_settings_baud(const TaSettings *settings)
{
    return settings->t5l_baud ? settings->t5l_baud
                              : config_baud(settings->baud_code, settings->baud_divisor[0], settings->baud_divisor[1]);
}

int ta_settings_rotation(const TaSettings *settings)
{
    return (settings->t5l_mode & T5L_ROTATION) + (settings->para1 & PARA1_TURNED ? 1 : 0) +
           (settings->para2 & PARA2_UPRIGHT ? 0 : 2);
}

// Appends a part's values as they stand in the settings.
static void append_part(Buffer *record, const TaSettings *settings, Part part)
{
    if (part == PART_MODE)
        buffer_append(record, (const uint8_t[]){settings->baud_code, settings->para1, settings->para2}, MODE_SIZE);
    else if (part == PART_BACKLIGHT)
        buffer_append(record, (const uint8_t[]){settings->lit_level, settings->dim_level, settings->lit_time},
                      BACKLIGHT_SIZE);
    else
        buffer_append(record, settings->key_codes, KEYPAD_KEYS);
}

static Buffer record_header(const Ta *ta, Part part)
{
    Buffer record = {0};
    buffer_append_byte(&record, SAVED_FORMAT);
    append_part(&record, &ta->card_settings, part);
    return record;
}

static void save(Ta *ta, Part part)
{
    Buffer record = record_header(ta, part);
    append_part(&record, &ta->settings, part);
    drawn_spend(&ta->drawn, FLASH_WRITE_TIME * FLASH_SECTOR_SIZE);
    if (!record.failed)
        storage_write(ta->drawn.panel, REGION_SETTINGS, part, record.data, record.size);
    buffer_free(&record);
}

// False if nothing is saved, or if the card has been edited since, which is like inserting it again.
static bool recall(Ta *ta, Part part, uint8_t *values, size_t size)
{
    Buffer header = record_header(ta, part);
    uint8_t stored[1 + KEYPAD_KEYS];
    storage_read(ta->drawn.panel, REGION_SETTINGS, part, stored, 1 + size);
    bool is_saved = !header.failed && memcmp(stored, header.data, header.size) == 0;
    if (is_saved)
        storage_read(ta->drawn.panel, REGION_SETTINGS, part + header.size, values, size);
    buffer_free(&header);
    return is_saved;
}

static void take_mode(TaSettings *settings, const uint8_t mode[MODE_SIZE])
{
    if (config_baud(mode[0], settings->baud_divisor[0], settings->baud_divisor[1]) != 0)
        settings->baud_code = mode[0];
    settings->para1 = mode[1];
    settings->para2 = mode[2];
}

static void take_backlight(TaSettings *settings, const uint8_t values[BACKLIGHT_SIZE])
{
    settings->lit_level = values[0];
    settings->dim_level = values[1];
    settings->lit_time = values[2];
}

static void configure_backlight(Ta *ta)
{
    const TaSettings *settings = &ta->settings;
    backlight_configure_standby(&ta->drawn.panel->backlight, settings->para1 & PARA1_TOUCH_BACKLIGHT,
                                settings->dim_level, (Time)max_int(settings->lit_time, 1) * LIT_TIME_UNIT);
}

void ta_settings_set_checks(Ta *ta, bool checks)
{
    ta->drawn.framer.checks = checks;
    ta->settings.para2 = (uint8_t)(checks ? ta->settings.para2 & ~PARA2_NO_SUM : ta->settings.para2 | PARA2_NO_SUM);
}

void ta_settings_note_baud(Ta *ta)
{
    int64_t baud = setting_or(&ta->drawn.panel->settings, SETTING_BAUD, 0);
    for (uint8_t code = 0; config_baud(code, 0, 0) != 0; code++)
        if (config_baud(code, 0, 0) == baud)
            ta->settings.baud_code = code;
}

void ta_settings_power_on(Ta *ta)
{
    Panel *panel = ta->drawn.panel;
    TaSettings *settings = &ta->settings;
    uint8_t values[MODE_SIZE];
    *settings = ta->card_settings;
    if (recall(ta, PART_MODE, values, MODE_SIZE))
        take_mode(settings, values);
    if (recall(ta, PART_BACKLIGHT, values, BACKLIGHT_SIZE))
        take_backlight(settings, values);
    recall(ta, PART_KEYS, settings->key_codes, KEYPAD_KEYS);
    panel_main_uart(panel)->baud = ta_settings_baud(settings);
    ta_settings_note_baud(ta);
    ta_settings_set_checks(ta, setting_or(&panel->settings, SETTING_CRC, !(settings->para2 & PARA2_NO_SUM)));
    backlight_reset(&panel->backlight, ta_is_t5l(ta) ? T5L_FULL_LEVEL : FULL_LEVEL);
    backlight_set(&panel->backlight,
                  settings->para1 & PARA1_TOUCH_BACKLIGHT ? settings->lit_level : settings->boot_level);
    configure_backlight(ta);
}

void ta_settings_sync(TaSettings *settings, Archive *archive)
{
    archive_enter(archive, "settings");
    archive_u8(archive, "baud code", &settings->baud_code);
    archive_u8(archive, "para1", &settings->para1);
    archive_u8(archive, "para2", &settings->para2);
    archive_u8(archive, "lit level", &settings->lit_level);
    archive_u8(archive, "dim level", &settings->dim_level);
    archive_u8(archive, "lit time", &settings->lit_time);
    archive_bytes(archive, "key codes", settings->key_codes, KEYPAD_KEYS);
    archive_leave(archive);
}

static void answer_handshake(Drawn *drawn, const char *version, const uint8_t *parameters, size_t count)
{
    Buffer reply = {0};
    buffer_append_text(&reply, version);
    buffer_append(&reply, parameters, count);
    buffer_append_be(&reply, (uint64_t)drawn->picture, 2);
    drawn_reply(drawn, 0x00, reply.data, reply.size, "%s, showing picture %d", version, drawn->picture);
    buffer_free(&reply);
}

static void handshake(Drawn *drawn, Operands *in)
{
    const TaSettings *settings = &ta_of(drawn)->settings;
    const uint8_t parameters[] = {TFT_ID, settings->baud_code, settings->para1, settings->para2};
    answer_handshake(drawn, "OK_V6.7", parameters, has_more(in) ? 4 : 3);
}

static void t5l_handshake(Drawn *drawn, Operands *in)
{
    (void)in;
    uint8_t mode = (uint8_t)((ta_of(drawn)->settings.t5l_mode & ~T5L_CRC) | (drawn->framer.checks ? T5L_CRC : 0));
    answer_handshake(drawn, "OK_V1.0", (const uint8_t[]){0, 0, mode}, 3);
}

// The reply goes out in the old mode and at the old rate.
static void change_mode(Ta *ta, Operands *in, bool lasts)
{
    Drawn *drawn = &ta->drawn;
    TaSettings *settings = &ta->settings;
    uint8_t reply[1 + MODE_SIZE] = {TFT_ID, 0, 0, settings->para2};
    size_t size = 1;
    for (take_number(in); has_more(in); size++)
        reply[size] = (uint8_t)take_number(in);
    take_mode(settings, reply + 1);
    if (settings->baud_code != reply[1])
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "baud code 0x%02X selects no rate, so the rate stays", reply[1]);
    if (settings->para1 & PARA1_TOUCH_FILE && settings->para1 & PARA1_NO_RELEASE)
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "with bit 5 of Para1 set, bit 7 must be 0, or no 0x78 is sent");
    drawn_reply(drawn, (uint8_t)drawn->running->code, reply, size, "baud code 0x%02X, Para1 0x%02X, Para2 0x%02X",
                reply[1], reply[2], reply[3]);
    if (lasts)
        save(ta, PART_MODE);
    panel_main_uart(drawn->panel)->baud = ta_settings_baud(settings);
    drawn->framer.checks = !(settings->para2 & PARA2_NO_SUM);
    configure_backlight(ta);
    ta_display_follow_settings(ta);
}

static void set_mode(Drawn *drawn, Operands *in)
{
    change_mode(ta_of(drawn), in, false);
}

static void save_mode(Drawn *drawn, Operands *in)
{
    change_mode(ta_of(drawn), in, true);
}

// A backlight that the host has switched off must not come on by itself, at its dim level.
static void force_backlight(Backlight *backlight, int level)
{
    backlight_set(backlight, level);
    if (level == 0)
        timer_stop(&backlight->timer);
}

static void backlight_off(Drawn *drawn, Operands *in)
{
    (void)in;
    force_backlight(&drawn->panel->backlight, 0);
}

static void backlight_on(Drawn *drawn, Operands *in)
{
    Backlight *backlight = &drawn->panel->backlight;
    force_backlight(backlight, has_more(in) ? take_number(in) : backlight->full);
}

static void set_touch_backlight(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    uint8_t values[BACKLIGHT_SIZE];
    for (size_t i = 0; i < BACKLIGHT_SIZE; i++)
        values[i] = (uint8_t)take_number(in);
    take_backlight(&ta->settings, values);
    save(ta, PART_BACKLIGHT);
    if (ta->settings.para1 & PARA1_TOUCH_BACKLIGHT)
        backlight_set(&drawn->panel->backlight, ta->settings.lit_level);
    configure_backlight(ta);
}

static void set_key_codes(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    Bytes codes = take_rest(in);
    if (!drawn_in_range(drawn, "number of codes", (int)codes.size, KEYPAD_KEYS, KEYPAD_KEYS))
        return;
    memcpy(ta->settings.key_codes, codes.data, KEYPAD_KEYS);
    save(ta, PART_KEYS);
}

#define MODE_LAYOUT KEY "for TFT %x: baud code %x, Para1 %x"

const Opcode ta_setting_opcodes[] = {
    {0x00, "handshake", "with Para2 (%x)", MODEL_TA, handshake},
    {0x00, "handshake", "", MODEL_TA, handshake},
    {0x00, "handshake", "", MODEL_T5L_TA, t5l_handshake},
    {0x5E, "touch backlight", KEY "lit at %b, then dimmed to %b after %b half seconds", MODEL_TA, set_touch_backlight},
    {0x5E, "backlight off", "", MODELS_TA, backlight_off},
    {0x5F, "backlight on", "at %b", MODELS_TA, backlight_on},
    {0x5F, "backlight on", "", MODELS_TA, backlight_on},
    {0xE0, "set mode", MODE_LAYOUT ", Para2 %x", MODEL_TA, set_mode},
    {0xE0, "set mode", MODE_LAYOUT, MODEL_TA, set_mode},
    {0xE3, "set and save mode", MODE_LAYOUT ", Para2 %x", MODEL_TA, save_mode},
    {0xE3, "set and save mode", MODE_LAYOUT, MODEL_TA, save_mode},
    {0xE5, "keypad codes", KEY "%*", MODEL_TA, set_key_codes},
    {0},
};
