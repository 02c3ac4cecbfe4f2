// The second UART, which the panel passes through to the host and back.
#include "core/t5uic1/machine.h"

// What the second UART receives goes to the host when this many byte times pass in silence, or a frame is full.
enum { RELAY_IDLE_BYTES = 3, RELAY_LONGEST = 247, BITS_A_BYTE = 10 };

enum { SECOND_UART_CLOCK = 15667200, LARGEST_DIVISOR = 0x3FF, RELAYED = 0x3A };

static void set_second_baud(Drawn *drawn, Operands *in)
{
    int divisor = take_number(in);
    if (drawn_in_range(drawn, "divisor", divisor, 1, LARGEST_DIVISOR))
        drawn->panel->uarts[SECOND_UART].baud = (uint32_t)(SECOND_UART_CLOCK / divisor);
}

static void send_on_second_uart(Drawn *drawn, Operands *in)
{
    Bytes data = take_rest(in);
    if (data.size > 0)
        uart_send(&drawn->panel->uarts[SECOND_UART], data.data, data.size, "passed on from the host");
}

// The first byte of the buffer is kept for the length.
static void flush_relay(void *context)
{
    T5uic1 *machine = context;
    Buffer *relayed = &machine->relayed;
    if (relayed->size > 1) {
        relayed->data[0] = (uint8_t)(relayed->size - 1);
        drawn_reply(&machine->drawn, RELAYED, relayed->data, relayed->size, "%zu bytes from the second UART",
                    relayed->size - 1);
    }
    buffer_free(relayed);
}

static void relay(void *context, const uint8_t *bytes, size_t size)
{
    T5uic1 *machine = context;
    Panel *panel = machine->drawn.panel;
    for (size_t i = 0; i < size; i++) {
        buffer_pad(&machine->relayed, 1, 0);
        buffer_append_byte(&machine->relayed, bytes[i]);
        if (machine->relayed.size > RELAY_LONGEST)
            flush_relay(machine);
    }
    Time idle = SECONDS(RELAY_IDLE_BYTES * BITS_A_BYTE) / max_size(panel->uarts[SECOND_UART].baud, 1);
    timer_start(&machine->relay_timer, panel_now(panel) + idle);
}

void t5uic1_relay_init(T5uic1 *machine)
{
    scheduler_add(&machine->drawn.panel->scheduler, &machine->relay_timer, "second uart", flush_relay, machine);
}

void t5uic1_relay_reset(T5uic1 *machine)
{
    Uart *uart = &machine->drawn.panel->uarts[SECOND_UART];
    uart->baud = UART_USUAL_BAUD;
    uart_listen(uart, relay, machine);
    buffer_free(&machine->relayed);
}

void t5uic1_relay_sync(T5uic1 *machine, Archive *archive)
{
    archive_buffer(archive, "relayed", &machine->relayed, RELAY_LONGEST);
}

const Opcode t5uic1_relay_opcodes[] = {
    {0x38, "second UART's baud rate", "15667200 / %w", MODEL_T5UIC1, set_second_baud},
    {0x39, "send on the second UART", "%*", MODEL_T5UIC1, send_on_second_uart},
    {0},
};
