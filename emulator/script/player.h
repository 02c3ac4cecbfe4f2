// Plays a script file in a session: prints its answers, reports its failure, and ends the run when it should.
#pragma once

#include "emulator/script/runner.h"

// If `ends_run`, the session ends with the script; otherwise only `quit` ends it. The script stays the caller's.
bool player_attach(Session *session, const Script *script, bool ends_run, Error *error);

// Fails the script where it stands, for a cause outside it. False if none is running.
bool player_abort(Session *session, const char *cause);
