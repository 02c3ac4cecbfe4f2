// DGUS II: T5L and T5 panels. On top of the shared machine it has a CFG file and system variables.
#pragma once

#include "assets/dgus/cfg.h"
#include "core/dgus/dgus.h"
#include "core/dgus2/system/state.h"
#include "core/dgus2/system/system.h"

enum { FIRST_USER_VP = 0x1000 };

struct Dgus2 {
    Dgus dgus;
    Cfg cfg;
    bool kernel_acknowledges;

    SystemQueue queue;
    Switches switches;
    Clock clock;
    Pwm pwm[PWM_CHANNELS];
    uint16_t inputs[INPUT_WORDS];
    Player player;
    Sampler sampler;
    Download download;
    Painting painting;
    Backdrop backdrop;
    Timer mailbox_marker;
};

static inline Dgus2 *dgus2_of(const Dgus *dgus)
{
    return (Dgus2 *)dgus;
}

static inline Panel *panel_of(const Dgus2 *machine)
{
    return machine->dgus.panel;
}

static inline bool is_t5l(const Dgus2 *machine)
{
    return panel_is(panel_of(machine), MODEL_T5L);
}

// Copies the card to the flash, reads its CFG and sizes the screen.
bool dgus2_load_card(Dgus2 *machine, Error *error);

extern const DgusCommand dgus2_commands[];
extern const Family dgus2_family;
