// The host command: the program after "--", which runs for as long as the session does.
#pragma once

#include "emulator/session.h"

// The ports must be open.
bool host_start(Session *session, Error *error);

// True once the host, and all that it started, have exited.
bool host_is_gone(const Session *session);
