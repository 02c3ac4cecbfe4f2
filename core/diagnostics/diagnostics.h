// What a real panel never tells: the emulator behaves as the panel would, and names the mistake on the side.
#pragma once

#include "assets/base/error.h"
#include "core/diagnostics/kinds.h"
#include "core/dwinemu.h"

typedef struct Dwinemu Panel;

typedef struct Diagnostics {
    DwinemuDiagnostic *raised; // they own their messages
    size_t count;
    bool ignored[DIAGNOSTIC_KIND_COUNT];
} Diagnostics;

// Raises a diagnostic. The message says what happened, where, and how to mend it; untrusted text in it is made safe.
// A message that was raised before is counted, not repeated.
void diagnose(Panel *panel, DiagnosticKind kind, const char *format, ...) PRINTF_LIKE(3, 4);

// Switches off the diagnostics in a list of names separated by commas.
bool diagnostics_ignore(Diagnostics *diagnostics, const char *names, Error *error);

void diagnostics_free(Diagnostics *diagnostics);

const char *diagnostic_name(DiagnosticKind kind);
DwinemuSeverity diagnostic_severity(DiagnosticKind kind);

// "note", "unsupported", "warning" or "error".
const char *severity_name(DwinemuSeverity severity);
