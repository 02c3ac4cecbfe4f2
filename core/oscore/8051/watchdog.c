#include <stdlib.h>
#include <string.h>

#include "core/oscore/8051/chip.h"

enum { PATIENCE = CLOCK_HZ };

typedef struct Survivors {
    uint8_t xram[XRAM_SIZE];
    uint8_t second_bank[2 * VRAM_BANK_WORDS];
} Survivors;

static void reset_panel(Cpu *cpu)
{
    Chip *chip = chip_of(cpu);
    Vram *ram = &cpu->core->dgus->ram;
    diagnose(
        cpu->panel, DIAGNOSTIC_WATCHDOG_RESET,
        "at PC 0x%04X the program has not fed the watchdog for a second, so the panel resets; set bit 0 of MUX_SEL "
        "more often",
        (unsigned)cpu->pc);
    Survivors *survivors = malloc(sizeof *survivors);
    if (survivors) {
        memcpy(survivors->xram, chip->state.xram, XRAM_SIZE);
        vram_read(ram, VRAM_BANK_WORDS, survivors->second_bank, sizeof survivors->second_bank);
    }
    panel_reset(cpu->panel);
    if (survivors) {
        memcpy(chip->state.xram, survivors->xram, XRAM_SIZE);
        vram_write(ram, VRAM_BANK_WORDS, survivors->second_bank, sizeof survivors->second_bank);
    }
    free(survivors);
}

// A program that is asleep in a loop that feeds the watchdog is safe for as long as it sleeps.
static bool is_fed_in_sleep(const Chip *chip)
{
    return chip->cpu.repeat.phase == REPEAT_FOUND && chip->fed_at > chip->cpu.repeat.taken.clock;
}

uint64_t watchdog_attend(Chip *chip)
{
    if (!(chip->state.ram[SFR_MUX_SEL] & MUX_WATCHDOG) || is_fed_in_sleep(chip))
        return NEVER;
    if (chip->cpu.clock >= chip->fed_at + PATIENCE)
        cpu_defer(&chip->cpu, reset_panel);
    return chip->fed_at + PATIENCE;
}

void watchdog_control(Chip *chip, uint8_t old_mux, uint8_t new_mux)
{
    bool is_switched_on = new_mux & ~old_mux & MUX_WATCHDOG;
    if (is_switched_on || new_mux & MUX_FEED)
        chip->fed_at = chip->cpu.clock;
    if (is_switched_on)
        cpu_yield(&chip->cpu);
}
