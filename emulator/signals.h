// The signals that ask the program to stop, turned into something that a loop can wait for.
#pragma once

// From now on, each also writes a byte to the descriptor; -1 for none. A broken pipe becomes an error, not a signal.
void signals_catch(int descriptor);

// The signal that was caught, or 0.
int signal_caught(void);

// Ends the program as that signal would have, if there was one.
void signals_reraise(void);
