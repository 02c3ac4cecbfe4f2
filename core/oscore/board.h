// What surrounds the second CPU, whichever kind of program it runs.
#pragma once

#include "core/oscore/can_queue.h"
#include "core/oscore/cpu.h"
#include "core/oscore/oscore.h"
#include "core/oscore/pins.h"
#include "core/oscore/port.h"

// A command may move a megabyte or wait for the disk, and a tight loop could give millions of them a second.
#define PROGRAM_COMMAND_TIME MILLISECONDS(5)

struct OsCore {
    Dgus *dgus;
    Pins pins;
    CanQueue can_in, can_out;
    struct OsMachine *machine; // the host can use its registers with no program

    // A panel that has never had a program has none of the rest.
    Cpu *cpu; // the machine that is running, or NULL
    struct Chip *chip;
    bool is_wired;
    Port ports[UART_COUNT];
    Time commands_done_at; // when the program's commands so far would be done, if each took PROGRAM_COMMAND_TIME
    Timer look;            // only tells dwinemu_next_event when the program may act
};

// Something that the program can see has changed.
void board_wake(OsCore *core);

// The same for a pin, a setting or the CAN bus.
void board_changed(OsCore *core);

// NULL unless the program has that UART.
Port *board_port(OsCore *core, int uart);

// Sets a port's pins for the present instruction.
void board_set_pins(OsCore *core, int port, uint8_t latch, uint8_t outputs);

// False if writing those bytes to variable RAM would have no effect, so that the program may be left asleep.
bool board_store_matters(const OsCore *core, uint32_t vp, const uint8_t *bytes, size_t size);

// An errand for after a store to a system variable or a control register. The commands of a program that gives them
// faster than any panel could take them wait for the next cycle, as they would on a panel.
void board_run_commands(Cpu *cpu);

// Puts a machine that has just been reset to work, on the UARTs in a set of bits. Or takes it off again.
void board_start(OsCore *core, Cpu *cpu, unsigned uarts);
void board_stop(OsCore *core);
