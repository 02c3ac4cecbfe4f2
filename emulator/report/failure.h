// A failure explains itself: what went wrong, what the screen says, what the panel raised and what it last heard.
// With --artifacts, the screen and the trace are kept as files too.
#pragma once

#include "emulator/session.h"

// Prints the report and keeps it in the session, whose status it sets. It does not end the run.
void report_failure(Session *session, int status, const char *what, bool shows_screen);

// Fails the session if it has a warning that no script expected or ignored.
void report_warnings(Session *session);

// Keeps the latest of the trace for the report. The panel needs the setting trace=on.
bool report_keep_trace(Session *session, Error *error);

// Appends where a piece of evidence goes: "ARTIFACTS/RUN.name".
void append_artifact_path(Buffer *path, const Session *session, const char *name);

// Appends a path's last part without its extension.
void append_stem(Buffer *text, const char *path);
