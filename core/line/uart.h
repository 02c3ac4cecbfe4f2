// A serial port of the panel, and the wire to whatever is at its other end.
#pragma once

#include "assets/base/buffer.h"
#include "core/scheduler.h"

typedef struct Dwinemu Panel;

enum { UART_COUNT = 8, UART_USUAL_BAUD = 115200 };

typedef void UartReceiver(void *context, const uint8_t *bytes, size_t size);

typedef struct Uart {
    Panel *panel;
    int number;
    uint32_t baud;      // 0 while the port is switched off
    uint32_t host_baud; // 0 if unknown
    UartReceiver *receiver;
    void *context;
    Buffer output; // sent by the panel; the first `taken` bytes have been collected
    size_t taken;
} Uart;

void uart_init(Uart *uart, Panel *panel, int number);
void uart_free(Uart *uart);

// For the panel's side. The receiver gets bytes in pieces of any size; with none, they are dropped.
void uart_listen(Uart *uart, UartReceiver *receiver, void *context);

// Sends one frame; `meaning` is for the trace.
void uart_send(Uart *uart, const uint8_t *bytes, size_t size, const char *meaning);

// Under timing=real the port hears nothing for this long.
void uart_boot(Uart *uart, Time duration);

// For the host's side.
void uart_feed(Uart *uart, const uint8_t *bytes, size_t size);
size_t uart_take(Uart *uart, uint8_t *bytes, size_t capacity);

// When all that has been fed will have arrived.
Time uart_drained_at(const Uart *uart);

void uart_sync(Uart *uart, Archive *archive);
