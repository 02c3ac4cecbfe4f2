// The instructions for UARTs. The kernel buffers both directions, and keeps the receiver of the host's port to itself.
#include "core/oscore/os/machine.h"

enum { T5L_UART_CLOCK = 25804800, T5_UART_CLOCK = 15667200, DGUS1_UART_CLOCK = 6250000, PLAIN_FRAME_BITS = 10 };

static void set_rate(Port *port, uint32_t baud, unsigned frame_bits)
{
    port_set_rate(port, baud, SECONDS(frame_bits) / baud);
}

void os_reset_serial(OsMachine *os)
{
    for (int uart = 0; uart < UART_COUNT; uart++) {
        buffer_truncate(&os->receivers[uart].bytes, 0);
        os->receivers[uart].last_byte_at = NEVER;
        Port *port = board_port(os->cpu.core, uart);
        if (port) {
            set_rate(port, UART_USUAL_BAUD, PLAIN_FRAME_BITS);
            port_resume(port);
        }
    }
}

bool os_receive(Cpu *cpu, int uart, uint8_t byte)
{
    OsReceiver *receiver = &os_of(cpu)->receivers[uart];
    receiver->last_byte_at = cpu->clock;
    if (receiver->bytes.size < OS_RECEIVE_BUFFER)
        buffer_append_byte(&receiver->bytes, byte);
    else
        diagnose(cpu->panel, DIAGNOSTIC_PROGRAM_OVERRUN,
                 "a byte is lost on UART%d, since the program has not taken the %d before it", uart, OS_RECEIVE_BUFFER);
    return true;
}

// DGUS I counts its ports from 0. Returns -1 if there is no such UART.
static int find_uart(OsMachine *os, int operand)
{
    Panel *panel = os->cpu.panel;
    int uart = panel_is(panel, MODELS_DGUS1) ? operand + 1 : operand;
    if (uart < UART_COUNT && panel->model->uarts >> uart & 1)
        return uart;
    cpu_blame(&os->cpu, DIAGNOSTIC_PROGRAM_PORT_OFF, "uses UART%d, which a %s panel does not have", uart,
              panel->model->name);
    return -1;
}

static uint32_t uart_clock(const Panel *panel)
{
    return panel_is(panel, MODEL_T5L) ? T5L_UART_CLOCK : panel_is(panel, MODEL_T5) ? T5_UART_CLOCK : DGUS1_UART_CLOCK;
}

// Without a divisor, the operands are in registers. Every format but the first has a parity bit or a second stop bit.
void os_set_uart(OsMachine *os, OsOperands o)
{
    uint32_t divisor = os_word(o.b, o.c);
    uint8_t mode = divisor ? o.a : *os_register(os, o.a);
    divisor = divisor ? divisor : (uint32_t)os_value(os, o.a + 1U, 2);
    int uart = find_uart(os, mode >> 4);
    if (uart < 0)
        return;
    if (divisor == 0) {
        cpu_blame(&os->cpu, DIAGNOSTIC_PROGRAM_PORT_OFF, "gives UART%d a divisor of 0, which is ignored", uart);
        return;
    }
    uint32_t baud = uart_clock(os->cpu.panel) / divisor;
    Port *port = board_port(os->cpu.core, uart);
    if (port)
        set_rate(port, baud, PLAIN_FRAME_BITS + ((mode & 0x0F) != 0));
    else
        os->cpu.panel->uarts[uart].baud = baud;
    cpu_disturb(&os->cpu);
}

void os_send(OsMachine *os, OsOperands o)
{
    uint8_t bytes[UINT8_MAX];
    size_t size = *os_register(os, o.c);
    int uart = find_uart(os, o.a);
    if (uart < 0 || size == 0)
        return;
    os_load(os, o.b, bytes, size);
    cpu_act(&os->cpu);
    Port *port = board_port(os->cpu.core, uart);
    if (!port)
        uart_send(&os->cpu.panel->uarts[uart], bytes, size, "from the program");
    else if (!port_send(port, bytes, size))
        cpu_blame(&os->cpu, DIAGNOSTIC_PROGRAM_OVERRUN, "sends faster than UART%d can, so bytes are dropped", uart);
}

static Buffer *find_received(OsMachine *os, uint8_t operand)
{
    int uart = find_uart(os, operand);
    if (uart >= 0 && !board_port(os->cpu.core, uart))
        cpu_blame(&os->cpu, DIAGNOSTIC_NOT_EMULATED, "reads UART%d, where the emulator gives every byte to the kernel",
                  uart);
    return uart >= 0 ? &os->receivers[uart].bytes : NULL;
}

void os_count_received(OsMachine *os, OsOperands o)
{
    const Buffer *received = find_received(os, o.a);
    *os_register(os, o.b) = received ? (uint8_t)received->size : 0;
}

// Registers beyond the bytes that there are keep their values.
void os_take_received(OsMachine *os, OsOperands o)
{
    Buffer *received = find_received(os, o.a);
    size_t size = received ? min_size(*os_register(os, o.c), received->size) : 0;
    if (size == 0)
        return;
    os_store(os, o.b, received->data, size);
    buffer_drop_front(received, size);
    cpu_disturb(&os->cpu);
}
