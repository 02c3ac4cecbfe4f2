// --trace: each frame in either direction, timed and decoded.
#pragma once

#include <stdio.h>

#include "assets/base/buffer.h"
#include "emulator/session.h"

// Appends the line for an event, without a line feed. Returns false if the event is not one that a trace shows.
bool trace_format(Buffer *line, const DwinemuEvent *event, int main_uart);

// The part of that line which has a frame's bytes and their meaning.
void trace_format_frame(Buffer *line, const DwinemuEvent *event, int main_uart);

// The panel needs the setting trace=on. The stream stays the caller's.
bool trace_attach(Session *session, FILE *stream, Error *error);
