// The instructions that work the pins.
#include "core/oscore/os/machine.h"

// The low nibble of the second operand; the high one is a pin.
enum { WHOLE_PORT, PORT_FROM_REGISTER, ONE_PIN, SHIFTED };

static const PinPort *find_port(OsMachine *os, uint8_t port)
{
    if (port < PIN_PORTS)
        return &os->cpu.core->pins.ports[port];
    cpu_blame(&os->cpu, DIAGNOSTIC_PROGRAM_ADDRESS, "uses port %d, and there are only 0 to %d", port, PIN_PORTS - 1);
    return NULL;
}

// The latches are no part of the machine's state, so even a change that does not show must end a sleep.
static void set_pins(OsMachine *os, uint8_t port, unsigned latch, uint8_t outputs)
{
    if (latch != os->cpu.core->pins.ports[port].latch)
        cpu_disturb(&os->cpu);
    board_set_pins(os->cpu.core, port, (uint8_t)latch, outputs);
}

void os_set_outputs(OsMachine *os, uint8_t port, uint8_t outputs)
{
    const PinPort *pins = find_port(os, port);
    if (pins)
        set_pins(os, port, pins->latch, outputs);
}

void os_output(OsMachine *os, OsOperands o)
{
    unsigned mode = o.b & 0x0FU;
    unsigned pin = o.b >> 4 & 7U;
    uint8_t *source = os_register(os, o.c);
    if (mode > SHIFTED) {
        os_halt_on_unknown(os);
        return;
    }
    if (mode == SHIFTED)
        *source = (uint8_t)(*source << 1 | *source >> 7);
    const PinPort *pins = find_port(os, o.a);
    if (pins && mode >= ONE_PIN)
        set_pins(os, o.a, (pins->latch & ~(1U << pin)) | (*source & 1U) << pin, pins->outputs);
    else if (pins)
        set_pins(os, o.a, mode == WHOLE_PORT ? o.c : *source, pins->outputs);
}

void os_input(OsMachine *os, OsOperands o)
{
    unsigned mode = o.b & 0x0FU;
    uint8_t *target = os_register(os, o.c);
    if (mode != WHOLE_PORT && mode != SHIFTED) {
        os_halt_on_unknown(os);
        return;
    }
    uint8_t levels = find_port(os, o.a) ? pins_levels(&os->cpu.core->pins, o.a) : 0;
    *target = (uint8_t)(mode == WHOLE_PORT ? levels : *target << 1 | (levels >> (o.b >> 4 & 7) & 1));
}
