// A panel with a state folder on the bench.
#pragma once

#include "core/panel.h"
#include "tests/support/bench.h"

// Gives the bench a state folder that does not exist yet.
void use_new_folder(void);
const char *journal_path(void);
size_t journal_size(void);

void shut_down(void);
void write_flash(Region region, uint64_t address, const char *hex);

#define expect_flash(region, address, hex) expect_flash_at(HERE, region, address, hex)
void expect_flash_at(Where where, Region region, uint64_t address, const char *hex);

// Another panel cannot start on the folder, and the reason contains `part`.
#define expect_refusal(panel, part) expect_refusal_at(HERE, panel, part)
void expect_refusal_at(Where where, const char *panel, const char *part);
