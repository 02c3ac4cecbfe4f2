// The table of instructions, and the interpreter's loop.
#include <stdio.h>

#include "core/oscore/os/image.h"
#include "core/oscore/os/machine.h"

static const struct {
    const char *name;
    OsHandler *run;
} instructions[256] = {
#define OS_INSTRUCTION(code, name, handler) [code] = {name, handler},
#include "core/oscore/os/instructions.def"
#undef OS_INSTRUCTION
};

void oscore_list_coverage(CoverageVisitor *visit, void *context)
{
    for (unsigned opcode = 0; opcode < COUNT_OF(instructions); opcode++) {
        char code[8];
        snprintf(code, sizeof code, "0x%02X", opcode);
        Models models = instructions[opcode].run == os_move_flash ? MODELS_DGUS1 : MODELS_DGUS1 | MODELS_DGUS2;
        if (instructions[opcode].name)
            visit(context, "DWIN OS instructions", code, instructions[opcode].name, models);
    }
}

static void halt(OsMachine *os)
{
    cpu_act(&os->cpu);
    os->cpu.halted = true;
}

void os_halt_on_unknown(OsMachine *os)
{
    const uint8_t *code = os->image.data + os->cpu.pc;
    halt(os);
    cpu_blame(
        &os->cpu, DIAGNOSTIC_PROGRAM_OPCODE,
        "meets %02X %02X %02X %02X, which is no DWIN OS instruction that the emulator knows, so it is stopped; the "
        "panel runs on",
        code[0], code[1], code[2], code[3]);
}

static void step(OsMachine *os)
{
    Cpu *cpu = &os->cpu;
    if ((size_t)cpu->pc + OS_INSTRUCTION_SIZE > os->image.size) {
        halt(os);
        cpu_blame(cpu, DIAGNOSTIC_PROGRAM_ADDRESS, "has left its code, so it is stopped; the panel runs on");
        return;
    }
    const uint8_t *code = os->image.data + cpu->pc;
    os->next_pc = cpu->pc + OS_INSTRUCTION_SIZE;
    if (instructions[code[0]].run)
        instructions[code[0]].run(os, (OsOperands){code[1], code[2], code[3]});
    else
        os_halt_on_unknown(os);
    if (!cpu->halted)
        cpu->pc = os->next_pc;
}

void os_execute(Cpu *cpu)
{
    OsMachine *os = os_of(cpu);
    do {
        os->extra_steps = 0;
        step(os);
        cpu->clock += os->step * (1 + os->extra_steps);
        cpu->instructions++;
    } while (cpu->clock < cpu->limit && cpu->pc != cpu->anchor);
}
