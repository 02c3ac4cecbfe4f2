// Twelve sources in six groups, each group on one of four levels.
#include "core/oscore/8051/chip.h"

enum { IEN0_EA = 0x80, ENTRY_CLOCKS = 3, SOURCES_IN_A_GROUP = 2 };

typedef struct InterruptSource {
    uint8_t flag_sfr, flags;
    uint8_t enable_sfr, enable;
    uint8_t vector;
    bool cleared_on_entry;
} InterruptSource;

// Within a level, the first wins.
static const InterruptSource sources[] = {
    {SFR_TCON, TCON_IE0, SFR_IEN0, 0x01, 0x03, true},    // EX0
    {SFR_SCON1, 0x03, SFR_IEN2, 0x01, 0x83, false},      // UART3
    {SFR_TCON, TCON_TF0, SFR_IEN0, 0x02, 0x0B, true},    // timer 0
    {SFR_CAN_IR, 0xFC, SFR_IEN1, 0x02, 0x4B, false},     // CAN
    {SFR_TCON, TCON_IE1, SFR_IEN0, 0x04, 0x13, true},    // EX1
    {SFR_SCON2T, 0x01, SFR_IEN1, 0x04, 0x53, false},     // UART4 sent
    {SFR_TCON, TCON_TF1, SFR_IEN0, 0x08, 0x1B, true},    // timer 1
    {SFR_SCON2R, 0x01, SFR_IEN1, 0x08, 0x5B, false},     // UART4 received
    {SFR_SCON0, 0x03, SFR_IEN0, 0x10, 0x23, false},      // UART2
    {SFR_SCON3T, 0x01, SFR_IEN1, 0x10, 0x63, false},     // UART5 sent
    {SFR_IRCON, IRCON_TF2, SFR_IEN0, 0x20, 0x2B, false}, // timer 2
    {SFR_SCON3R, 0x01, SFR_IEN1, 0x20, 0x6B, false},     // UART5 received
};

// A bit for each source that asks and is enabled.
static unsigned requests(const uint8_t *ram)
{
    unsigned asking = 0;
    if (!(ram[SFR_IEN0] & IEN0_EA))
        return 0;
    for (unsigned i = 0; i < COUNT_OF(sources); i++)
        if (ram[sources[i].flag_sfr] & sources[i].flags && ram[sources[i].enable_sfr] & sources[i].enable)
            asking |= 1U << i;
    return asking;
}

// As a bit, so that it is greater than `levels_in_service` exactly when it may pre-empt them.
static unsigned level_of(const uint8_t *ram, const InterruptSource *source)
{
    size_t group = (size_t)(source - sources) / SOURCES_IN_A_GROUP;
    return 1U << (2 * (ram[SFR_IP1] >> group & 1) + (ram[SFR_IP0] >> group & 1));
}

static const InterruptSource *winner(const ChipState *state)
{
    const InterruptSource *best = NULL;
    const InterruptSource *source = sources;
    unsigned level = state->levels_in_service;
    for (unsigned asking = requests(state->ram); asking; asking >>= 1, source++) {
        if (asking & 1 && level_of(state->ram, source) > level) {
            best = source;
            level = level_of(state->ram, source);
        }
    }
    return best;
}

static void enter(Chip *chip, const InterruptSource *source)
{
    uint8_t *ram = chip->state.ram;
    ram[indirect_index(++ram[SFR_SP])] = (uint8_t)chip->cpu.pc;
    ram[indirect_index(++ram[SFR_SP])] = (uint8_t)(chip->cpu.pc >> 8);
    chip->state.levels_in_service |= (uint8_t)level_of(ram, source);
    chip->cpu.pc = source->vector;
    if (source->cleared_on_entry) {
        timers_catch_up(chip);
        ram[source->flag_sfr] &= (uint8_t)~source->flags;
        gpio_sample_interrupt_pins(chip);
        timers_plan(chip);
    }
    chip->cpu.clock += ENTRY_CLOCKS;
}

uint64_t interrupts_attend(Chip *chip)
{
    const InterruptSource *source = winner(&chip->state);
    if (!source)
        return NEVER;
    cpu_disturb(&chip->cpu);
    if (chip->cpu.instructions == chip->no_interrupt_after)
        return chip->cpu.clock + 1;
    enter(chip, source);
    return chip->cpu.clock;
}

// As on any 8051, the instruction that follows is executed first.
static void allow_after_next(Chip *chip)
{
    chip->no_interrupt_after = chip->cpu.instructions + 1;
    if (requests(chip->state.ram))
        cpu_yield(&chip->cpu);
}

void interrupts_return(Chip *chip)
{
    uint8_t highest = 0x08;
    while (highest > chip->state.levels_in_service)
        highest >>= 1;
    chip->state.levels_in_service ^= highest;
    allow_after_next(chip);
}

void interrupts_write(Chip *chip, uint8_t address, uint8_t value)
{
    chip->state.ram[address] = value;
    allow_after_next(chip);
}
