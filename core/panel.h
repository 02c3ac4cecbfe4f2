// A panel: the hardware that every family has, and the family's own machine.
#pragma once

#include "core/diagnostics/diagnostics.h"
#include "core/diagnostics/trace.h"
#include "core/line/uart.h"
#include "core/model.h"
#include "core/rtc.h"
#include "core/screen/backlight.h"
#include "core/screen/fonts.h"
#include "core/screen/gallery.h"
#include "core/screen/screen.h"
#include "core/speaker.h"
#include "core/storage/storage.h"

// What the public functions lend to their caller.
typedef struct Loans {
    Buffer document; // JSON, or a saved state
    DwinemuScreen screen;
    Surface preview;
    DwinemuText *texts;
    size_t text_count;
} Loans;

struct Dwinemu {
    const Model *model;
    void *machine;
    Card card;
    Settings settings;
    Size given_size, glass; // from --size and from a part number; 0x0 if not given

    Scheduler scheduler;
    Uart uarts[UART_COUNT];
    Storage storage;
    Rtc rtc;
    Screen screen;
    Backlight backlight;
    Gallery gallery;
    Fonts fonts;
    bool finger_down;
    Point finger;

    DwinemuListener *listener;
    void *user;
    bool quiet; // while a state is loaded, the power-on that it replaces must go unnoticed
    Diagnostics diagnostics;
    Trace trace;
    Error error;
    Loans loans;
};

Panel *panel_create(const DwinemuOptions *options, Error *error);
void panel_destroy(Panel *panel);

// Starts the panel again from its flash. A family may call this to reset itself.
void panel_reset(Panel *panel);

// Makes a setting that has just been given take effect.
void panel_apply_setting(Panel *panel, Setting setting);

// Tells the listener; the time is filled in here.
void panel_emit(Panel *panel, DwinemuEvent event);

static inline Time panel_now(const Panel *panel)
{
    return panel->scheduler.now;
}

static inline bool panel_is(const Panel *panel, Models models)
{
    return panel->model->id & models;
}

static inline Uart *panel_main_uart(Panel *panel)
{
    return &panel->uarts[panel->model->main_uart];
}

static inline bool panel_has_real_timing(const Panel *panel)
{
    return setting_or(&panel->settings, SETTING_TIMING, TIMING_IDEAL) == TIMING_REAL;
}
