// What the tests of DGUS II share: a host's ways with the panel, and its CFG.
#pragma once

#include <jansson.h>

#include "tests/support/bench.h"

#define ACK "5A A5 03 82 4F 4B "

// A return key on page 0 from 10,10 to 50,50, which stores 7 at 0x5000 and uploads it.
#define RETURN_KEY "0000 000A 000A 0032 0032 FF00 FF00 FE05 FE50 0000 0007"
#define RETURN_KEY_UPLOAD "5A A5 06 83 5000 01 0007"

// CFGs at 115200 baud. `hex` overwrites the bytes from `offset` on.
void add_t5l_cfg(size_t offset, const char *hex);
void add_t5_cfg(size_t offset, const char *hex);

// Writes in a frame, lets the panel react, and drops the acknowledgement.
void host_writes(uint32_t vp, const char *hex, ...) PRINTF_LIKE(2, 3);

// Any number of bytes, in frames of 240.
void host_stages(uint32_t vp, const uint8_t *bytes, size_t size);

// Stages the file at 0x8000 and writes it block by block, with this pause after each.
void host_downloads(int slot, const Buffer *file, unsigned pause_ms);

void host_resets(void);

// The library flash, read behind the panel's back.
#define expect_flash(address, bytes, size) expect_flash_at(HERE, address, bytes, size)
void expect_flash_at(Where where, uint64_t address, const void *bytes, size_t size);

// A field of the status as compact JSON, valid until the next call.
const char *status_field(const char *key);
