// The instructions that decide which comes next.
#include <string.h>

#include "core/oscore/os/image.h"
#include "core/oscore/os/machine.h"

enum { BACKWARDS = 0x80 };

uint32_t os_entry(const OsMachine *os)
{
    return os->cpu.is_scheduled ? OS_ENTRY : 0;
}

// The distance is sign and magnitude, in instructions.
static void branch_if(OsMachine *os, bool taken, uint8_t distance)
{
    uint32_t bytes = OS_INSTRUCTION_SIZE * (distance & (BACKWARDS - 1U));
    if (taken)
        os->next_pc += distance & BACKWARDS ? -bytes : bytes;
}

void os_nothing(OsMachine *os, OsOperands o)
{
    (void)os;
    (void)o;
}

void os_branch_if_unequal(OsMachine *os, OsOperands o)
{
    branch_if(os, *os_register(os, o.a) != *os_register(os, o.b), o.c);
}

void os_branch_unless_value(OsMachine *os, OsOperands o)
{
    branch_if(os, *os_register(os, o.a) != o.b, o.c);
}

void os_branch_if_less(OsMachine *os, OsOperands o)
{
    branch_if(os, os_signed_value(os, o.a, 2) < os_signed_value(os, o.b, 2), o.c);
}

void os_branch_if_below(OsMachine *os, OsOperands o)
{
    branch_if(os, os_value(os, o.a, 2) < os_value(os, o.b, 2), o.c);
}

void os_count_down(OsMachine *os, OsOperands o)
{
    uint16_t rest = (uint16_t)(os_value(os, o.a, 2) - o.b);
    os_set_value(os, o.a, 2, rest);
    branch_if(os, rest != 0, o.c);
}

void os_jump(OsMachine *os, OsOperands o)
{
    os->next_pc = OS_INSTRUCTION_SIZE * (uint32_t)os_word(o.b, o.c);
}

// A full stack forgets its oldest address, which a program that leaks them never wants back.
void os_push(OsMachine *os, uint32_t address)
{
    OsState *state = &os->state;
    if (state->depth == OS_STACK_DEPTH) {
        cpu_blame(&os->cpu, DIAGNOSTIC_PROGRAM_ADDRESS,
                  "is more than %d calls deep, so a return address is lost; look for a subroutine that is left by GOTO",
                  OS_STACK_DEPTH);
        memmove(state->stack, state->stack + 1, sizeof state->stack - sizeof *state->stack);
        state->depth--;
    }
    state->stack[state->depth++] = (uint16_t)(address / OS_INSTRUCTION_SIZE);
}

void os_call_subroutine(OsMachine *os, OsOperands o)
{
    os_push(os, os->next_pc);
    os->next_pc = OS_INSTRUCTION_SIZE * (uint32_t)os_word(o.a, o.b);
}

void os_end(OsMachine *os, OsOperands o)
{
    (void)o;
    os->next_pc = os_entry(os);
    os->state.depth = 0;
    os->state.in_interrupt = false;
    os->has_ended = true;
    cpu_yield(&os->cpu);
}

// A shipped program returns with nothing on the stack, and works.
void os_return(OsMachine *os, OsOperands o)
{
    if (os->state.depth == 0)
        os_end(os, o);
    else
        os->next_pc = OS_INSTRUCTION_SIZE * (uint32_t)os->state.stack[--os->state.depth];
}

void os_return_from_interrupt(OsMachine *os, OsOperands o)
{
    os_return(os, o);
    os->state.in_interrupt = false;
    cpu_yield(&os->cpu);
}
