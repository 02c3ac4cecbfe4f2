// What the program prints. Answers go to standard output and messages to standard error, a line at a time.
#pragma once

#include <stdio.h>

#include "assets/base/buffer.h"
#include "core/dwinemu.h"

enum { EXIT_OK = 0, EXIT_FAILED = 1, EXIT_UNUSABLE = 2 };

// For when standard output is a serial port.
void output_avoid_stdout(void);

// Control codes in the text are escaped, since it may come from a host or a file name.
void print_answer(const char *format, ...) PRINTF_LIKE(1, 2);
void print_message(const char *format, ...) PRINTF_LIKE(1, 2);

// The same for a text of several lines.
void print_lines(const char *text);

// Appends untrusted text made safe, but for its line feeds.
void append_printable_lines(Buffer *buffer, const char *text);

// Prints "error: ..." and returns EXIT_UNUSABLE.
int print_error(const char *format, ...) PRINTF_LIKE(1, 2);

void print_diagnostic(const DwinemuDiagnostic *diagnostic);
