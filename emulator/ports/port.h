// A port joins one of the panel's UARTs to the outside. This is what all transports share: moving bytes without ever
// blocking, and dropping the panel's output while nobody is there to hear it, as a loose cable would.
#pragma once

#include "core/line/fifo.h"
#include "emulator/session.h"

typedef struct Port Port;

// Any function may be NULL.
typedef struct Transport {
    // Bytes have been read and are about to be fed: the moment to see who sent them, and at what rate.
    void (*before_feed)(Port *port);
    // Called in each turn of the loop.
    void (*tend)(Port *port);
    // Reading or writing has met an error; or the stream has ended, and what it held has been answered.
    void (*hang_up)(Port *port);
    void (*close)(Port *port);
    // Its descriptors would block, and nothing sent to it may be lost: a slow reader holds up the input instead.
    bool may_block;
} Transport;

// A transport's own structure starts with this.
struct Port {
    Part part;
    const Transport *transport;
    int uart;
    bool is_main;
    char *name;    // the path or address that a host should use
    bool attached; // a host is there
    uint32_t host_baud;
    Watch input, output;
    Fifo unsent;
    bool has_overflowed;
    bool has_input_ended;
    // From then on, by the wall clock: when to stop waiting for answers, and the latest that this may become.
    DwinemuTime quiet_at, linger_limit;
};

// Opens the port that --serial or --uart describes, and prints its name. "none" succeeds and opens nothing.
bool port_open(Session *session, int uart, const char *description, Error *error);

// The port of a UART, or NULL.
Port *port_of(const Session *session, int uart);

// For transports. This makes a zeroed port of `size` bytes that belongs to the session; NULL if memory has run out.
Port *port_create(Session *session, int uart, const Transport *transport, size_t size);

// The descriptors stay the transport's. -1 for none.
void port_use(Port *port, int input, int output);

// What was waiting for a host that has gone is dropped.
void port_set_attached(Port *port, bool attached);

// The rate that the host has chosen; 0 if it has not.
void port_set_host_baud(Port *port, uint32_t baud);

// For `tend`, while the other end is away: true now and then, when it is time to try again.
bool port_may_retry(Port *port, DwinemuTime *retry_at);
