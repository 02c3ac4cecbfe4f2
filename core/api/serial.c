// The public functions for serial ports.
#include "core/panel.h"

int dwinemu_uart(const Dwinemu *panel, int uart)
{
    if (uart == DWINEMU_MAIN_UART)
        return panel->model->main_uart;
    return uart > 0 && uart < UART_COUNT && panel->model->uarts >> uart & 1 ? uart : -1;
}

void dwinemu_feed(Dwinemu *panel, int uart, const void *bytes, size_t size)
{
    int number = dwinemu_uart(panel, uart);
    if (number >= 0 && size > 0)
        uart_feed(&panel->uarts[number], bytes, size);
}

size_t dwinemu_take(Dwinemu *panel, int uart, void *bytes, size_t capacity)
{
    int number = dwinemu_uart(panel, uart);
    return number >= 0 ? uart_take(&panel->uarts[number], bytes, capacity) : 0;
}

uint32_t dwinemu_baud(const Dwinemu *panel, int uart)
{
    int number = dwinemu_uart(panel, uart);
    return number >= 0 ? panel->uarts[number].baud : 0;
}

void dwinemu_set_host_baud(Dwinemu *panel, int uart, uint32_t baud)
{
    int number = dwinemu_uart(panel, uart);
    if (number >= 0)
        panel->uarts[number].host_baud = baud;
}
