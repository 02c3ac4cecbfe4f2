// What the 8051 and the DWIN OS machine have in common: a clock of their own that is kept level with the panel's time.
//
// The scheduler gives the CPU the time between its timers. The CPU executes exactly the instructions that start in it,
// and an instruction acts on the panel at the moment when it starts, so it does not matter how time is divided.
#pragma once

#include <jansson.h>

#include "core/oscore/repeat.h"
#include "core/panel.h"

typedef struct OsCore OsCore;
typedef struct Cpu Cpu;

enum { NO_ANCHOR = 0x7FFFFFFF, CPU_ADDRESSES = 0x20000 };

typedef struct CpuKind {
    const char *name;
    uint64_t nanoseconds, ticks; // so many ticks of its clock take so long

    // Lets the machine's own timers and interrupts act, and returns the clock at which they next will.
    uint64_t (*attend)(Cpu *cpu);
    // Executes one instruction, then more until the clock reaches `limit` or the program counter comes to `anchor`.
    void (*execute)(Cpu *cpu);

    // A byte has come in; false holds it back until port_resume. Or one has gone out.
    bool (*receive)(Cpu *cpu, int uart, uint8_t byte);
    void (*sent)(Cpu *cpu, int uart);
    // A pin, a setting or the CAN bus may have changed.
    void (*surroundings_changed)(Cpu *cpu);

    void (*describe_registers)(Cpu *cpu, json_t *registers);
    void (*sync)(Cpu *cpu, Archive *archive);
} CpuKind;

// A machine starts with this.
struct Cpu {
    const CpuKind *kind;
    OsCore *core;
    Panel *panel;
    uint32_t pc;
    uint64_t clock, instructions;
    uint64_t limit;
    uint32_t anchor;

    Time started_at;   // when the clock read 0, but for the time that it has stood still
    bool stopped;      // by the panel
    bool halted;       // by a fault
    bool is_scheduled; // or else it is run in bursts, and the panel's time stands still for it
    bool has_acted;
    uint64_t due; // what `attend` last returned
    void (*errand)(Cpu *cpu);
    Repeat repeat;
    uint8_t blamed[CPU_ADDRESSES / 8];
};

// Runs from the panel's present time to `until`, or less far, and moves that time with it.
void cpu_run(Cpu *cpu, Time until);

// When the program may next do something that shows; NEVER if it is waiting for the outside.
Time cpu_next_event(const Cpu *cpu);

// The time at which the present instruction started.
Time cpu_time(const Cpu *cpu);

// For a CPU that has just been reset: its first instruction comes so much later.
void cpu_hold_back(Cpu *cpu, Time duration);

// The present instruction does, or depends on, something that the machine's state does not show.
static inline void cpu_disturb(Cpu *cpu)
{
    repeat_disturb(&cpu->repeat, cpu->clock);
}

// Has `attend` called after the present instruction.
static inline void cpu_yield(Cpu *cpu)
{
    cpu->limit = 0;
}

// Must come before an instruction touches the rest of the panel: it brings the panel's time up to the instruction's,
// and gives any timer that is then started its turn.
void cpu_act(Cpu *cpu);

// For what may restart this very CPU: the errand is run once the present instruction is over.
void cpu_defer(Cpu *cpu, void (*errand)(Cpu *cpu));
void cpu_run_errand(Cpu *cpu);

// Raises a diagnostic about the present instruction, with its address. Each instruction is blamed only once.
void cpu_blame(Cpu *cpu, DiagnosticKind kind, const char *format, ...) PRINTF_LIKE(3, 4);

void cpu_describe(Cpu *cpu, json_t *status);
void cpu_sync(Cpu *cpu, Archive *archive);

// How long so many ticks take, rounded down.
static inline Time cpu_duration(const Cpu *cpu, uint64_t ticks)
{
    const CpuKind *kind = cpu->kind;
    return ticks / kind->ticks * kind->nanoseconds + ticks % kind->ticks * kind->nanoseconds / kind->ticks;
}
