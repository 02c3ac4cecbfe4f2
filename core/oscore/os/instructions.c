// The interpreter's loop.
#include "core/oscore/os/image.h"
#include "core/oscore/os/machine.h"

static OsHandler *const handlers[256] = {
#define OS_INSTRUCTION(code, handler) [code] = (handler),
#include "core/oscore/os/instructions.def"
#undef OS_INSTRUCTION
};

void os_halt_on_unknown(OsMachine *os)
{
    const uint8_t *code = os->image.data + os->cpu.pc;
    os_halt(os);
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
        os_halt(os);
        cpu_blame(cpu, DIAGNOSTIC_PROGRAM_ADDRESS, "has left its code, so it is stopped; the panel runs on");
        return;
    }
    const uint8_t *code = os->image.data + cpu->pc;
    os->next_pc = cpu->pc + OS_INSTRUCTION_SIZE;
    if (handlers[code[0]])
        handlers[code[0]](os, (OsOperands){code[1], code[2], code[3]});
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
