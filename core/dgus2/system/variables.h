// The handlers of the system variables, by the file that has them.
#pragma once

#include "core/dgus2/dgus2.h"

enum {
    VP_RESET = 0x0004,
    VP_VERSION = 0x000E,
    VP_PAGE = 0x0014,
    VP_TOUCH = 0x0016,
    VP_BACKLIGHT_NOW = 0x0031,
    VP_RESOLUTION = 0x007A,
    VP_CONFIGURATION = 0x0080,
    VP_BACKLIGHT = 0x0082
};

// status.c
void status_power_on(Dgus2 *machine);
void restore_version(Dgus2 *machine, const uint8_t *bytes);
void restore_page(Dgus2 *machine, const uint8_t *bytes);
void restore_resolution(Dgus2 *machine, const uint8_t *bytes);
void publish_page(Dgus *dgus);
void publish_touch(Dgus *dgus, TouchPhase phase, Point at);

// control.c
bool is_reset_requested(const Dgus *dgus);
void run_reset(Dgus2 *machine, const uint8_t *bytes);
void run_page_switch(Dgus2 *machine, const uint8_t *bytes);

// configuration.c
void configuration_power_on(Dgus2 *machine);
void publish_configuration(Dgus2 *machine);
void run_configuration(Dgus2 *machine, const uint8_t *bytes);
void run_brightness(Dgus2 *machine, const uint8_t *bytes);
void run_idle_time(Dgus2 *machine, const uint8_t *bytes);
void restore_backlight_now(Dgus2 *machine, const uint8_t *bytes);
