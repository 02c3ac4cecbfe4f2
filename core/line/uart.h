// A serial port of the panel, and the wire to whatever is at its other end.
#pragma once

#include "core/line/faults.h"
#include "core/line/wire.h"

typedef struct Dwinemu Panel;

enum { UART_COUNT = 8, UART_USUAL_BAUD = 115200 };

typedef void UartReceiver(void *context, const uint8_t *bytes, size_t size);

typedef struct Lane {
    Wire wire;
    Faults faults;
} Lane;

typedef struct Uart {
    Panel *panel;
    int number;
    uint32_t baud;      // 0 while the port is switched off
    uint32_t host_baud; // 0 if unknown
    UartReceiver *receiver;
    void *context;

    // The user's program has this port, and paces it and traces it itself. Its CPU sets and restores both fields.
    bool self_paced;
    Time self_drained_at; // when the program will have been given all that was fed

    Lane in, out;
    Timer timer;
    Fifo output;               // has reached the host's end, and is yet to be taken
    Time boot_began, ready_at; // it is deaf in between
    Time host_busy_until;      // when a wire would have carried all that was fed
    bool told_of_boot, told_of_rate, told_of_flood;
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

// Call when the setting power-cut has changed.
void uart_expect_power_cut(Panel *panel);

void uart_sync(Uart *uart, Archive *archive);
