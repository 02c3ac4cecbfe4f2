// CONFIG.TXT, the settings file of DGUS I and TA panels: lines of "R1=07 ;comment", and a few keywords.
//
// The families share the syntax and give the registers different meanings, which are not known here.
#pragma once

#include "assets/base/source.h"

enum { CONFIG_REGISTER_COUNT = 0x20 };

typedef enum ConfigKeyword {
    CONFIG_RUN_DWIN_OS = 1 << 0, // of these two, the later line stands
    CONFIG_STOP_DWIN_OS = 1 << 1,
    CONFIG_TP_CORRECT = 1 << 2,
    CONFIG_TP_LOCK = 1 << 3,
    CONFIG_TP_UNLOCK = 1 << 4,
    CONFIG_SD_LOCK = 1 << 5,
    CONFIG_SD_UNLOCK = 1 << 6,
} ConfigKeyword;

typedef struct ConfigTxt {
    uint8_t values[CONFIG_REGISTER_COUNT];
    uint32_t named;    // bit n is set if the file gives Rn
    unsigned keywords; // of ConfigKeyword
} ConfigTxt;

// Told of each line that is skipped, as a sentence that is safe to print: `line 3, "R1=7": ...`.
typedef void (*ConfigComplaint)(void *context, const char *message);

// An empty source names nothing. `complain` may be NULL.
ConfigTxt config_txt_read(const Source *file, ConfigComplaint complain, void *context);

// A register that the file does not name keeps what the panel had: `otherwise`.
static inline uint8_t config_register(const ConfigTxt *config, unsigned number, uint8_t otherwise)
{
    return config->named >> number & 1 ? config->values[number] : otherwise;
}

// The rate that R1 selects, which for code 11 is set by the divisor R5:R9. 0 if they select none.
uint32_t config_baud(uint8_t r1, uint8_t r5, uint8_t r9);
