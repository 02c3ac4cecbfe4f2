// The T5L's 8051: an MCS-51 that takes one clock for most instructions, and the peripherals behind its SFRs.
#pragma once

#include "core/oscore/8051/sfr.h"
#include "core/oscore/board.h"

enum { CLOCK_HZ = 206438400, CODE_SIZE = 0x10000, XRAM_START = 0x8000, XRAM_SIZE = 0x8000 };
enum { EXTENDED_SFRS = 0x40, CELL_SIZE = 4, CELLS = 0x10000, CAN_CELLS = 12 };

// What a program's next step depends on, apart from the outside and the time.
typedef struct ChipState {
    // The first 256 are what direct addresses reach: low RAM, then the SFRs. High RAM follows.
    uint8_t ram[0x180];
    uint8_t levels_in_service; // a bit for each
    uint8_t interrupt_pins;    // the levels of EX0 and EX1
    uint8_t extended[EXTENDED_SFRS];
    uint8_t can[CAN_CELLS * CELL_SIZE];
    uint8_t xram[XRAM_SIZE];
} ChipState;

// A timer that is running, as its mode makes it count.
typedef struct Counter {
    uint8_t low, high; // SFRs; `high` is 0 if there is only one
    uint8_t low_bits;
    uint8_t flag_sfr, flag;
    uint8_t prescale;
    uint32_t reload;
} Counter;

typedef struct Timers {
    Counter counters[4];
    size_t count;
    uint64_t counted_to; // the SFRs are right as of this clock
    uint64_t due;        // when one will next set a flag that is clear
} Timers;

// What the program has written since it claimed variable RAM. The rest of the panel sees it all at once.
typedef struct RamClaim {
    Buffer writes;
    uint32_t position[CELLS]; // of each cell in `writes`, from 1; 0 if it is not there
    uint64_t overdue_at;
} RamClaim;

typedef struct CanController {
    bool was_enabled; // until then, frames wait for the program
    Timer arrival, departure;
} CanController;

typedef struct Chip {
    Cpu cpu;
    ChipState state;
    uint8_t code[CODE_SIZE];
    uint64_t no_interrupt_after; // that many instructions
    uint64_t fed_at;             // the watchdog
    Timers timers;
    CanController can;
    RamClaim claim;
    ChipState snapshot;
} Chip;

static inline Chip *chip_of(Cpu *cpu)
{
    return (Chip *)cpu;
}

// Where an indirect address is in ChipState.ram.
static inline unsigned indirect_index(uint8_t address)
{
    return address + (address & 0x80U);
}

// An SFR that has no function is plain storage.
typedef struct Sfr {
    const char *name;
    uint8_t (*read)(Chip *chip, uint8_t address);
    void (*write)(Chip *chip, uint8_t address, uint8_t value);
} Sfr;

extern const Sfr sfr_table[256];

// chip.c. If the flash holds something that cannot be run, a diagnostic says so.
bool chip_has_program(Panel *panel);
bool chip_start(OsCore *core);
void chip_destroy(Chip *chip);

// instructions.c
void chip_execute(Cpu *cpu);
uint8_t psw_read(Chip *chip, uint8_t address);

// interrupts.c. `attend` returns when it must be called again.
uint64_t interrupts_attend(Chip *chip);
void interrupts_return(Chip *chip);
void interrupts_write(Chip *chip, uint8_t address, uint8_t value);

// timers.c
void timers_catch_up(Chip *chip);
void timers_plan(Chip *chip);
uint8_t timers_read(Chip *chip, uint8_t address);
void timers_write(Chip *chip, uint8_t address, uint8_t value);
uint64_t timer1_period(const Chip *chip); // in clocks; 0 if it is stopped

// watchdog.c
uint64_t watchdog_attend(Chip *chip);
void watchdog_control(Chip *chip, uint8_t old_mux, uint8_t new_mux);

// gpio.c
uint8_t gpio_read(Chip *chip, uint8_t address);
void gpio_write(Chip *chip, uint8_t address, uint8_t value);
void gpio_sample_interrupt_pins(Chip *chip);
void gpio_inputs_changed(Chip *chip);

// serial.c
void serial_follow_timer1(Chip *chip);
void serial_write_control(Chip *chip, uint8_t address, uint8_t value);
void serial_write_data(Chip *chip, uint8_t address, uint8_t value);
bool serial_receive(Cpu *cpu, int uart, uint8_t byte);
void serial_sent(Cpu *cpu, int uart);

// variables.c
void variables_reset(Chip *chip);
uint64_t variables_attend(Chip *chip);
void variables_write_mode(Chip *chip, uint8_t address, uint8_t value);
void variables_sync(Chip *chip, Archive *archive);

// mdu.c
uint8_t extended_read(Chip *chip, uint8_t address);
void extended_write(Chip *chip, uint8_t address, uint8_t value);
void mdu_multiply(Chip *chip, uint8_t address, uint8_t value);
void mdu_divide(Chip *chip, uint8_t address, uint8_t value);

// can.c
void can_init(Chip *chip, Panel *panel);
void can_write_control(Chip *chip, uint8_t address, uint8_t value);
void can_listen(Chip *chip);
