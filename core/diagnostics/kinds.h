// The catalogue of diagnostics. Each row of the lists included here gives the identifier, the stable name and the
// severity; docs/diagnostics.md explains each.
#pragma once

typedef enum DiagnosticKind {
#define DIAGNOSTIC(identifier, name, severity) identifier,
#include "core/diagnostics/all.def"
#undef DIAGNOSTIC
    DIAGNOSTIC_KIND_COUNT
} DiagnosticKind;
