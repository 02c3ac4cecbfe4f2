// The backlight, which can dim by itself when nobody touches the panel.
#pragma once

#include "core/scheduler.h"

typedef struct Dwinemu Panel;

// Levels are in the family's own steps, from 0 to `full`.
typedef struct Backlight {
    int full;
    int normal, standby;
    bool standby_enabled;
    Time idle_time;
    bool dimmed;
    Timer timer;
    Panel *panel;
    void (*on_change)(Panel *panel); // for a family that publishes the level; may be NULL
} Backlight;

void backlight_init(Backlight *backlight, Panel *panel);

// Fully on, with no standby.
void backlight_reset(Backlight *backlight, int full);

// Sets the normal level, and leaves standby.
void backlight_set(Backlight *backlight, int level);

// The idle time counts from now. Switching standby off leaves a dimmed panel dim, as on hardware.
void backlight_configure_standby(Backlight *backlight, bool enabled, int level, Time idle_time);

// A finger is on the panel. Returns true if that woke it, in which case the touch does nothing else.
bool backlight_touch(Backlight *backlight);

int backlight_level(const Backlight *backlight);
int backlight_percent(const Backlight *backlight);
void backlight_sync(Backlight *backlight, Archive *archive);
