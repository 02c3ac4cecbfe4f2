// How the panel is set up: by its card, by what it has saved, and by the host.
#pragma once

#include "core/scheduler.h"

typedef struct Ta Ta;

enum {
    PARA1_NO_RELEASE = 0x80,
    PARA1_NO_REPEATS = 0x40,
    PARA1_TOUCH_FILE = 0x20,
    PARA1_TOUCH_BACKLIGHT = 0x10,
    PARA1_SILENT = 0x08,
    PARA1_TURNED = 0x04,
    PARA1_BUTTONS_BEEP = 0x02,
    PARA1_REPORTS_PRESS = 0x01, // of a button
};

enum {
    PARA2_SLOW_REFRESH = 0x80,
    PARA2_TOUCH_TURNS = 0x40,
    PARA2_UPRIGHT = 0x20,
    PARA2_KEEPS_BACKDROP = 0x10, // text does not first restore the picture behind it
    PARA2_AUTO_REFRESH = 0x04,
    PARA2_NO_SUM = 0x02,
};

// Byte 0x05 of a T5L's CFG.
enum {
    T5L_CRC = 0x80,
    T5L_TOUCH_FILE = 0x40,
    T5L_NO_REPEATS = 0x20,
    T5L_RESTORES = 0x10,
    T5L_NO_PRESSES = 0x08,
    T5L_ROTATION = 0x03,
};

enum { KEYPAD_KEYS = 64, USUAL_BAUD_CODE = 0x07 };

// A T5L's CFG is put into the same terms.
typedef struct TaSettings {
    uint8_t baud_code, para1, para2;
    uint8_t lit_level, dim_level, lit_time; // of a backlight that follows the touch; the time in half seconds
    uint8_t key_codes[KEYPAD_KEYS];

    // No command changes these.
    uint8_t baud_divisor[2];
    uint32_t t5l_baud;
    uint8_t t5l_mode; // byte 0x05 of the CFG
    int boot_level;
    bool hides_presses;
    Time touch_interval;
} TaSettings;

// As the panel leaves the factory.
TaSettings ta_factory_settings(void);

void ta_settings_power_on(Ta *ta);
void ta_settings_set_checks(Ta *ta, bool checks);

// Makes the handshake tell of a rate that the setting baud gives.
void ta_settings_note_baud(Ta *ta);

void ta_settings_sync(TaSettings *settings, Archive *archive);

uint32_t ta_settings_baud(const TaSettings *settings);

// How the panel is mounted, in quarter turns.
int ta_settings_rotation(const TaSettings *settings);
