// The 256 control registers, which commands 0x80 and 0x81 and a DWIN OS program reach.
//
// A write only stores. Its registers act once it is whole, since hosts put a trigger before its arguments.
#pragma once

#include "core/dgus1/dgus1.h"

// A run of registers ends at 0xFF: past that, reads give 0 and writes are dropped.
void registers_read(Dgus *dgus, uint8_t first, uint8_t *bytes, size_t size);
void registers_store(Dgus *dgus, uint8_t first, const uint8_t *bytes, size_t size);

// Lets the registers that were written act: those that need no cycle, or all.
void registers_react(Dgus *dgus);
void registers_cycle(Dgus *dgus);

// For the hardware-operation touch: all registers to the low bytes of as many words, or back.
void registers_copy(Dgus *dgus, uint32_t vp, bool to_ram);

// For the trace: the names of the registers in a run.
void registers_name(const Dgus *dgus, uint8_t first, size_t size, Buffer *text);

// Names a write by the host that cannot have the effect it seems to ask for.
void registers_check_write(Dgus *dgus, uint8_t first, const uint8_t *bytes, size_t size);

void registers_publish_page(Dgus *dgus);
void registers_power_on(Dgus1 *machine);
void registers_sync(Dgus1 *machine, Archive *archive);
void registers_list(CoverageVisitor *visit, void *context);
