// DGUS II: T5L and T5 panels. On top of the shared machine it has a CFG file and system variables.
#pragma once

#include "assets/dgus/cfg.h"
#include "core/dgus/dgus.h"
#include "core/dgus2/system/system.h"

enum { FIRST_USER_VP = 0x1000 };

struct Dgus2 {
    Dgus dgus;
    Cfg cfg;
    bool kernel_acknowledges;
    System system;
};

static inline Dgus2 *dgus2_of(const Dgus *dgus)
{
    return (Dgus2 *)dgus;
}

// Copies the card to the flash, reads its CFG and sizes the screen.
bool dgus2_load_card(Dgus2 *machine, Error *error);

extern const DgusCommand dgus2_commands[];
extern const Family dgus2_family;
