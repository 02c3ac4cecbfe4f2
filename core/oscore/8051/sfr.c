#include "core/oscore/8051/chip.h"

static void write_request(Chip *chip, uint8_t address, uint8_t value)
{
    chip->state.ram[address] = value;
    cpu_yield(&chip->cpu);
}

static void write_mux(Chip *chip, uint8_t address, uint8_t value)
{
    watchdog_control(chip, chip->state.ram[address], value);
    serial_write_control(chip, address, value & (uint8_t)~MUX_FEED);
}

// DWIN's headers disagree on where the low byte of UART4's divisor is, and programs of both kinds work.
static void write_divisor_twins(Chip *chip, uint8_t address, uint8_t value)
{
    (void)address;
    chip->state.ram[SFR_BODE2_DIV_L_TWIN] = value;
    serial_write_control(chip, SFR_BODE2_DIV_L, value);
}

const Sfr sfr_table[256] = {
#define SFR(name, address, read, write) [address] = {#name, read, write},
#include "core/oscore/8051/sfr.def"
#undef SFR
};
