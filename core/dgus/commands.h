// The commands that both generations have, as handlers for their tables.
#pragma once

#include "core/dgus/link.h"

enum {
    COMMAND_WRITE_REGISTERS = 0x80,
    COMMAND_READ_REGISTERS = 0x81,
    COMMAND_WRITE = 0x82,
    COMMAND_READ = 0x83,
    COMMAND_APPEND_CURVES = 0x84
};

// VP (2), bytes
void command_write(Dgus *dgus, const uint8_t *data, size_t size);

// VP (2), number of words
void command_read(Dgus *dgus, const uint8_t *data, size_t size);

// Mask of channels, then words dealt to them in turn
void command_append_curves(Dgus *dgus, const uint8_t *data, size_t size);

// How much of a run from `vp` the panel has RAM for; the rest raises a diagnostic. A full bank wraps instead of ending.
size_t command_bytes_in_ram(const Dgus *dgus, uint32_t vp, size_t size);

void commands_list(const DgusCommand *commands, const char *table, CoverageVisitor *visit, void *context);
