// The second CPU's general-purpose pins: what the program puts on them, what drives them from outside, and the level
// that results.
#pragma once

#include "core/oscore/clock_chip.h"

enum { PIN_PORTS = 4, PINS_OF_LAST_PORT = 4 };

// Where DWIN's boards have their clock chip.
enum { I2C_PORT = 3, I2C_SCL = 1 << 2, I2C_SDA = 1 << 3 };

// Each has a bit for each pin.
typedef struct PinPort {
    uint8_t latch, outputs;      // set by the program
    uint8_t driven, driven_high; // from outside, so a reset leaves them alone
} PinPort;

typedef struct Pins {
    Panel *panel;
    PinPort ports[PIN_PORTS];
    ClockChip clock_chip;
} Pins;

// Makes every pin an input.
void pins_reset(Pins *pins);

uint8_t pins_levels(const Pins *pins, int port);

// For the program's side.
void pins_set(Pins *pins, int port, uint8_t latch, uint8_t outputs);

// For the outside. A negative level lets the pin go.
void pins_drive(Pins *pins, int port, int bit, int level);

void pins_sync(Pins *pins, Archive *archive);
