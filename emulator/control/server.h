// --control: script commands from other processes, several at once.
#pragma once

#include "emulator/session.h"

// Call before the panel boots, so that clients can ask what it raised then.
bool control_open(Session *session, const char *path, Error *error);
