#include "core/line/uart.h"

#include <string.h>

#include "core/panel.h"

enum { MAX_UNTAKEN = 16 << 20, BAUD_TOLERANCE_PERCENT = 3 };

void uart_init(Uart *uart, Panel *panel, int number)
{
    *uart = (Uart){.panel = panel, .number = number};
}

void uart_free(Uart *uart)
{
    buffer_free(&uart->output);
}

void uart_listen(Uart *uart, UartReceiver *receiver, void *context)
{
    uart->receiver = receiver;
    uart->context = context;
}

void uart_boot(Uart *uart, Time duration)
{
    (void)uart;
    (void)duration;
}

void uart_send(Uart *uart, const uint8_t *bytes, size_t size, const char *meaning)
{
    trace_sent(uart->panel, uart->number, bytes, size, meaning);
    if (uart->output.size - uart->taken + size > MAX_UNTAKEN)
        diagnose(uart->panel, DIAGNOSTIC_OUTPUT_UNREAD,
                 "%d MB sent on UART%d have not been taken, so further bytes are dropped", MAX_UNTAKEN >> 20,
                 uart->number);
    else
        buffer_append(&uart->output, bytes, size);
}

size_t uart_take(Uart *uart, uint8_t *bytes, size_t capacity)
{
    size_t size = min_size(capacity, uart->output.size - uart->taken);
    if (size > 0)
        memcpy(bytes, uart->output.data + uart->taken, size);
    uart->taken += size;
    // Closing the gap only now and then keeps taking a byte at a time linear.
    if (uart->taken > uart->output.size / 2) {
        buffer_drop_front(&uart->output, uart->taken);
        uart->taken = 0;
    }
    return size;
}

static bool rates_agree(const Uart *uart)
{
    uint64_t difference = uart->baud > uart->host_baud ? uart->baud - uart->host_baud : uart->host_baud - uart->baud;
    return uart->baud == 0 || uart->host_baud == 0 || 100 * difference <= (uint64_t)BAUD_TOLERANCE_PERCENT * uart->baud;
}

void uart_feed(Uart *uart, const uint8_t *bytes, size_t size)
{
    if (!rates_agree(uart))
        diagnose(
            uart->panel, DIAGNOSTIC_BAUD_MISMATCH,
            "the host sends at %u baud but UART%d runs at %u, so a real panel would not understand it; make them agree",
            (unsigned)uart->host_baud, uart->number, (unsigned)uart->baud);
    if (uart->receiver)
        uart->receiver(uart->context, bytes, size);
}

Time uart_drained_at(const Uart *uart)
{
    return panel_now(uart->panel);
}

void uart_sync(Uart *uart, Archive *archive)
{
    buffer_drop_front(&uart->output, uart->taken);
    uart->taken = 0;
    archive_enter_item(archive, "uart", (uint64_t)uart->number);
    archive_u32(archive, "baud", &uart->baud);
    archive_buffer(archive, "output", &uart->output, MAX_UNTAKEN);
    archive_leave(archive);
}
