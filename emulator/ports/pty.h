// A pseudo-terminal that a host opens as its serial port.
#pragma once

#include "emulator/session.h"

// `link` is a symbolic link to make to it, or NULL.
bool pty_open(Session *session, int uart, const char *link, Error *error);
