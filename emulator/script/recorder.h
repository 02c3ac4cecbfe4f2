// Writes all that goes into the panel as a script, with the time between, so that running it gives the same pixels.
#pragma once

#include "emulator/session.h"

// May be called in mid-run. Whenever the panel is in a state that booting its project would not give, that state is
// saved beside the script as PATH.N.state, and the script loads it.
bool recorder_start(Session *session, const char *path, Error *error);

// Fails if any of the recording could not be written.
bool recorder_stop(Session *session, Error *error);

// NULL while nothing is being recorded.
const char *recorder_path(const Session *session);
