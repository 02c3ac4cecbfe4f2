// A port joins one of the panel's UARTs to the outside. This is what all transports share: moving bytes without ever
// blocking, and dropping the panel's output while nobody is there to hear it, as a loose cable would.
#pragma once

#include "assets/base/buffer.h"
#include "emulator/session.h"

typedef struct Port Port;

// Any function may be NULL.
typedef struct Transport {
    // Bytes have been read and are about to be fed: the moment to see who sent them, and at what rate.
    void (*before_feed)(Port *port);
    // Reading or writing has met the end of the stream, or an error.
    void (*hang_up)(Port *port);
    void (*close)(Port *port);
} Transport;

// A transport's own structure starts with this.
struct Port {
    Part part;
    const Transport *transport;
    int uart;
    char *name;    // the path or address that a host should use
    bool attached; // a host is there
    Watch input, output;
    Buffer unsent;
    bool has_overflowed;
};

// Opens the port that --serial or --uart describes, and prints its name. "none" succeeds and opens nothing.
bool port_open(Session *session, int uart, const char *description, Error *error);

// The port of a UART, or NULL.
Port *port_of(const Session *session, int uart);

// For transports. This makes a zeroed port of `size` bytes that belongs to the session; NULL if memory has run out.
Port *port_create(Session *session, int uart, const Transport *transport, size_t size);

// The descriptors stay the transport's, and must not block. -1 for none.
void port_use(Port *port, int input, int output);

// What was waiting for a host that has gone is dropped.
void port_set_attached(Port *port, bool attached);
