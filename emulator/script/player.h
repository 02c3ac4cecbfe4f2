// Plays a script file in a session: prints its answers, reports its failure, and ends the run when it should.
#pragma once

#include "emulator/script/runner.h"

// If `ends_run`, the session ends with the script; otherwise only `quit` ends it. The script stays the caller's.
bool player_attach(Session *session, const Script *script, bool ends_run, Error *error);
