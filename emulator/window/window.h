// The window: the panel's screen with the mouse as the finger, a status line, an inspector, and sound.
#pragma once

#include "emulator/session.h"

// False, with the reason, if there is no display or no SDL2.
bool window_is_possible(Error *error);

// Call before the panel boots, for the window to hear what it says and plays as it does.
bool window_attach(Session *session, Error *error);

// Shows the session until the window is closed or the session ends. The session's loop runs on a thread of its own, so
// that no reply waits for the window to be painted.
bool window_run(Session *session, Error *error);
