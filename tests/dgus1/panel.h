// A DGUS I panel on the bench.
#pragma once

#include "tests/support/bench.h"

// Adds CONFIG.TXT with this text, the control files and the standard pages, and boots. NULL infers the panel.
void boot_dgus1(const char *panel, const char *config);

// Asks for as many registers as the hex has bytes, and expects those.
#define expect_registers(first, hex) expect_registers_at(HERE, first, hex)
void expect_registers_at(Where where, unsigned first, const char *hex);
