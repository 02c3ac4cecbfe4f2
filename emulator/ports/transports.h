// The ways in which a port can reach the outside. `place` is what follows the transport's name and its colon.
#pragma once

#include "emulator/ports/port.h"

// A pseudo-terminal that a host opens as its serial port. `link` is a symbolic link to make to it, or NULL.
bool pty_open(Session *session, int uart, const char *link, Error *error);

// A serial port that exists already.
bool device_open(Session *session, int uart, const char *path, Error *error);

bool tcp_listen(Session *session, int uart, const char *place, Error *error);
bool tcp_connect(Session *session, int uart, const char *place, Error *error);

bool stdio_open(Session *session, int uart, Error *error);
