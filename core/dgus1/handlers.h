// What the rows of the register table do. A handler is given the first address of its row.
#pragma once

#include "core/dgus1/dgus1.h"
#include "core/oscore/oscore.h"

enum {
    REGISTER_VERSION = 0x00,
    REGISTER_BRIGHTNESS = 0x01,
    REGISTER_PAGE = 0x03,
    REGISTER_TOUCH_FLAG = 0x05,
    REGISTER_TOUCH_ENABLE = 0x0B,
    REGISTER_SETTINGS = 0x10,
    REGISTER_APPLY_SETTINGS = 0x1D,
    REGISTER_CLOCK = 0x20,
    REGISTER_COUNTDOWNS = 0x4A,
    REGISTER_KEY = 0x4F,
    REGISTER_VOLUME = 0x53,
};

enum { TRIGGER = 0x5A, APPLY_AND_SAVE = 0x5A, APPLY_ONLY = 0xA5, FULL_VOLUME = 0x40 };

typedef void RegisterHandler(Dgus1 *machine, uint8_t address);

// Returns a register and clears it, which is how a host sees that the panel has taken its command.
static inline uint8_t take_trigger(Dgus1 *machine, uint8_t address)
{
    uint8_t value = machine->registers[address];
    machine->registers[address] = 0;
    return value;
}

// control.c
RegisterHandler read_version, read_brightness_now, read_keyboard_state;
RegisterHandler write_brightness, write_page, write_touch_enable, write_key, write_keyboard_state, write_calibrate,
    write_clear_curves, write_reset;
void publish_touch_registers(Dgus *dgus, TouchPhase phase, Point at);

// configuration.c
RegisterHandler write_settings, write_apply_settings;

// clock.c
RegisterHandler read_run_time, read_clock, read_countdown, write_set_clock, write_countdown;
void publish_clock_copy(Dgus *dgus);

// memory.c
RegisterHandler write_library_access, write_database_access;
bool move_flash(Dgus *dgus, FlashMove move);

// sound.c
RegisterHandler write_buzzer, write_play, write_volume;
