// The DWIN OS machine, which DWIN's kernel interprets: byte registers in pages, port registers, and instructions of
// four bytes.
#pragma once

#include "core/oscore/board.h"

enum { OS_PORTS_AT = (OS_REGISTER_PAGES - 1) * OS_REGISTER_PAGE_SIZE, OS_STACK_DEPTH = 127 };
enum { OS_COUNTERS = 4, OS_INTERRUPTS = 3, OS_RECEIVE_BUFFER = 255 };

// What a program's next step depends on, apart from the outside and the time.
typedef struct OsState {
    uint8_t registers[OS_REGISTER_PAGES * OS_REGISTER_PAGE_SIZE];
    uint16_t stack[OS_STACK_DEPTH]; // of instruction numbers
    int depth;
    bool in_interrupt;
} OsState;

typedef struct OsCounter {
    Time step, counted_to;
} OsCounter;

typedef struct OsInterrupt {
    Time due;
    bool is_requested;
} OsInterrupt;

typedef struct OsReceiver {
    Buffer bytes;
    uint64_t last_byte_at; // by the clock; NEVER if there has been none
} OsReceiver;

// Its clock counts nanoseconds.
typedef struct OsMachine {
    Cpu cpu;
    OsState state;
    Buffer image;
    Time step;
    uint32_t next_pc;
    size_t extra_steps; // that the present instruction takes
    Buffer scratch;
    OsCounter counters[OS_COUNTERS];
    OsInterrupt interrupts[OS_INTERRUPTS];
    OsReceiver receivers[UART_COUNT];
    uint64_t stale_at;        // when a port register that the program has read will change
    const Dgus1Access *dgus1; // NULL on other panels
    bool has_ended;           // the pass, on DGUS I
    OsState snapshot;
} OsMachine;

typedef struct OsOperands {
    uint8_t a, b, c;
} OsOperands;

typedef void OsHandler(OsMachine *os, OsOperands o);

// The registers that instructions use without naming them.
enum { SOURCE_VP = 0, TARGET_VP = 2, FLASH_POINTER = 4, CONSTANTS_POINTER = 5, LENGTH = 9 };

static inline uint16_t os_word(uint8_t high, uint8_t low)
{
    return (uint16_t)(high << 8 | low);
}

static inline OsMachine *os_of(Cpu *cpu)
{
    return (OsMachine *)cpu;
}

static inline uint8_t *os_ports(OsMachine *os)
{
    return os->state.registers + OS_PORTS_AT;
}

// A register of the page that DR0 selects. Numbers past 255 run on into the next page.
static inline uint8_t *os_register(OsMachine *os, size_t number)
{
    return &os->state.registers[((size_t)os_ports(os)[0] * OS_REGISTER_PAGE_SIZE + number) % OS_PORTS_AT];
}

// machine.c
bool os_start(OsCore *core);
void os_destroy(OsMachine *os);
void os_run_pass(OsMachine *os, const Dgus1Access *access);

// registers.c. Values are big-endian.
void os_load(OsMachine *os, size_t first, uint8_t *bytes, size_t size);
void os_store(OsMachine *os, size_t first, const uint8_t *bytes, size_t size);
uint64_t os_value(OsMachine *os, size_t first, size_t size);
int64_t os_signed_value(OsMachine *os, size_t first, size_t size);
void os_set_value(OsMachine *os, size_t first, size_t size, uint64_t value);

// instructions.c. An instruction whose form is not known halts the program.
void os_execute(Cpu *cpu);
void os_halt_on_unknown(OsMachine *os);

// flow.c
void os_push(OsMachine *os, uint32_t address);
uint32_t os_entry(const OsMachine *os);

// ports.c
void os_reset_ports(OsMachine *os);
void os_refresh_ports(OsMachine *os, size_t first, size_t count);
void os_write_port(OsMachine *os, uint8_t port, uint8_t value);
uint64_t os_attend(Cpu *cpu);
void os_sync_ports(OsMachine *os, Archive *archive);

// gpio.c
void os_set_outputs(OsMachine *os, uint8_t port, uint8_t outputs);

// serial.c
void os_reset_serial(OsMachine *os);
bool os_receive(Cpu *cpu, int uart, uint8_t byte);

#define OS_INSTRUCTION(code, name, handler) OsHandler handler;
#include "core/oscore/os/instructions.def"
#undef OS_INSTRUCTION
