// A UART that the program has taken over. Programs find the ends of frames by silence, so bytes take their time on the
// wire in both directions, whatever the setting timing says.
#pragma once

#include "core/line/uart.h"

typedef struct OsCore OsCore;

typedef struct Port {
    OsCore *core;
    Uart *uart;
    UartReceiver *kernel_receiver; // these three are kept to be given back
    void *kernel_context;
    uint32_t kernel_baud;

    Time frame_time;
    bool is_open; // until the program first listens, what the host sends waits for it
    bool is_held; // the program has no room for the next byte
    Buffer incoming, outgoing;
    size_t delivered; // of the incoming bytes
    Timer arrival, departure;
    Buffer burst_in, burst_out; // for the trace
} Port;

void port_init(Port *port, OsCore *core, Uart *uart);
void port_free(Port *port);

void port_take(Port *port);
void port_give_back(Port *port);

// A rate of 0 means that the port does not reach its pins.
void port_set_rate(Port *port, uint32_t baud, Time frame_time);

// The program is listening, and has room for a byte.
void port_resume(Port *port);

// Queues bytes behind those that are going out. False if there is no room for them.
bool port_send(Port *port, const uint8_t *bytes, size_t size);

// True if more than a stop bit has yet to go out.
bool port_is_busy(const Port *port);

// A burst is one line of the trace, which is written when it ends. This writes those that have not ended yet.
void port_finish_trace(Port *port);

void port_sync(Port *port, Archive *archive);
