// An RX8130 real-time clock, as a program sees it that works an I2C bus by hand. Its time is the panel's Rtc.
#pragma once

#include "core/rtc.h"

enum { CLOCK_CHIP_REGISTERS = 0x40 };

// What the byte on the bus is. The numbers are part of saved states.
typedef enum I2cPhase { I2C_IDLE, I2C_DEVICE, I2C_REGISTER, I2C_WRITING, I2C_READING } I2cPhase;

typedef struct ClockChip {
    bool scl, sda; // as the master last left them
    bool pulls_sda;
    int phase;
    int pulses; // of SCL, in this byte; the ninth is the acknowledgement
    uint8_t byte;
    uint8_t pointer;
    uint8_t registers[CLOCK_CHIP_REGISTERS];
    bool time_written; // the time registers hold what the Rtc has yet to take
} ClockChip;

void clock_chip_release_bus(ClockChip *chip);

// The master may have changed the lines.
void clock_chip_watch(ClockChip *chip, Panel *panel, bool scl, bool sda);

void clock_chip_sync(ClockChip *chip, Archive *archive);
