// What the program prints. Answers go to standard output and messages to standard error, a line at a time.
#pragma once

#include <stdio.h>

#include "assets/base/buffer.h"
#include "core/dwinemu.h"

enum { EXIT_OK = 0, EXIT_FAILED = 1, EXIT_UNUSABLE = 2 };

// For when standard output is a serial port.
void output_avoid_stdout(void);

// True if an answer could not be written for want of room.
bool output_was_lost(void);

// Control codes in the text are escaped, since it may come from a host or a file name.
void print_answer(const char *format, ...) PRINTF_LIKE(1, 2);
void print_notice(const char *format, ...) PRINTF_LIKE(1, 2);

// An answer that is a document, and already safe to print. A line feed is added.
void print_document(const char *text);

// As a notice, a text of several lines.
void print_lines(const char *text);

// Appends untrusted text made safe, but for its line feeds.
void append_printable_lines(Buffer *buffer, const char *text);

// Prints "error: ..." and returns EXIT_UNUSABLE.
int print_refusal(const char *format, ...) PRINTF_LIKE(1, 2);

void print_diagnostic(const DwinemuDiagnostic *diagnostic);
