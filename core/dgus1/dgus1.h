// DGUS I and Mini DGUS panels. On top of the shared machine they have CONFIG.TXT and a file of control registers.
#pragma once

#include "assets/config/config_txt.h"
#include "core/dgus/dgus.h"

enum { REGISTER_COUNT = 256, COUNTDOWN_COUNT = 4, LIBRARY_COUNT = 128 };

// Data sheets give the Mini half of this or less; it is what a real one was found to have.
enum { K600_RAM_WORDS = 0x7000, MINI_RAM_WORDS = 0x2000 };

// The settings R0 to RC of CONFIG.TXT.
enum {
    R_BAUD = 0x1,
    R_MODE = 0x2,
    R_HEADER_FIRST = 0x3,
    R_DIVISOR_HIGH = 0x5,
    R_BRIGHTNESS = 0x6,
    R_STANDBY_BRIGHTNESS = 0x7,
    R_IDLE_SECONDS = 0x8,
    R_DIVISOR_LOW = 0x9,
    R_HEADER_SECOND = 0xA,
    R_ERASE = 0xB,
    R_MORE_MODE = 0xC,
    R_COUNT,
};

typedef struct Configuration {
    uint8_t r[R_COUNT];
} Configuration;

typedef struct Dgus1 {
    Dgus dgus;
    Configuration on_card, in_force;
    uint8_t registers[REGISTER_COUNT];
    uint32_t written; // a bit for each row of the register table that has yet to act
    uint8_t volume;
    Time countdown_ends[COUNTDOWN_COUNT];
} Dgus1;

static inline Dgus1 *dgus1_of(const Dgus *dgus)
{
    return (Dgus1 *)dgus;
}

// Where the shared machine finds what a DGUS I host cannot address.
enum { CLOCK_VP = VRAM_BANK_WORDS, CURVE_STATUS_VP = VRAM_BANK_WORDS + 0x10, CURVE_RINGS_VP = VRAM_BANK_WORDS + 0x100 };

// Copies the card to the flash, reads its CONFIG.TXT and sizes the screen.
bool dgus1_load_card(Dgus1 *machine, Error *error);

extern const DgusCommand dgus1_commands[];
extern const Family dgus1_family;
