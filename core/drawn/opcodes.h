// Opcode tables. One row says how a command is recognised, how long it must be, how the trace words it, which panels
// have it and what it does.
#pragma once

#include "core/drawn/operands.h"
#include "core/model.h"

// A command with several forms has a row for each. A frame takes the first that it fits exactly, or else,
// if it is too short for none of them, the first.
typedef struct Opcode {
    uint32_t code; // with any sub-codes, as the manuals write it: 0xC10701
    const char *name;
    const char *layout;
    Models models;
    void (*run)(Drawn *drawn, Operands *in); // NULL if there is nothing to do
} Opcode;

// Tables end with a row that has no name, and a list of them with NULL.
typedef const Opcode *const *OpcodeTables;

// The rows that share a first byte must be side by side.
typedef struct OpcodeIndex {
    const Opcode *first_rows[256];
} OpcodeIndex;

OpcodeIndex opcodes_index(OpcodeTables tables);

// Runs an opcode and its data, from the host or from the panel's own memory. `size` is at least 1.
void opcodes_run(Drawn *drawn, const uint8_t *command, size_t size);

void opcodes_list(OpcodeTables tables, const char *title, CoverageVisitor *visit, void *context);

// Appends "0xC10701".
void opcode_append_code(Buffer *text, const Opcode *opcode);
