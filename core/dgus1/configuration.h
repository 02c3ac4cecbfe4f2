// The settings R0 to RC: from CONFIG.TXT, from the host, and as kept in flash.
#pragma once

#include "core/dgus1/dgus1.h"

// Bits of R2.
enum {
    MODE_TURN_90 = 0x80,
    MODE_TURN_180 = 0x40,
    MODE_STANDBY = 0x20,
    MODE_CRC = 0x10,
    MODE_AUTO_UPLOAD = 0x08,
    MODE_LOAD_INITIAL_RAM = 0x04,
    MODE_CYCLE = 0x03,
    MINI_MODE_FAST = 0x02,
    MINI_MODE_SILENT = 0x01,
};

// Bits of RC.
enum { MORE_RUN_PROGRAM = 0x40, MORE_SILENT = 0x20, MORE_128_CONTROLS = 0x10, MORE_CONFIRM_CRC = 0x08 };

enum { FULL_BRIGHTNESS = 0x40 };

// What the file says, over the factory's settings.
Configuration configuration_of_file(const ConfigTxt *file);

// What the panel starts with: the card's settings, but for those that a host has saved since.
Configuration configuration_at_power_on(Dgus1 *machine);
void configuration_save(Dgus1 *machine);

// Puts `in_force` into effect, and shows it in the registers.
void configuration_apply(Dgus1 *machine);

Time configuration_cycle_time(const Dgus1 *machine);

static inline int configuration_degrees(const Configuration *configuration)
{
    return (configuration->r[R_MODE] & MODE_TURN_90 ? 90 : 0) + (configuration->r[R_MODE] & MODE_TURN_180 ? 180 : 0);
}
