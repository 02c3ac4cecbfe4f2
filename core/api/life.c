// The public functions that create a panel, set it up and move its time.
#include <stdio.h>
#include <string.h>

#include "assets/base/text.h"
#include "core/panel.h"

const char *dwinemu_version(void)
{
    return DWINEMU_VERSION_TEXT;
}

Dwinemu *dwinemu_create(const DwinemuOptions *options, char *why, size_t why_size)
{
    Error error = {{0}};
    Panel *panel = panel_create(options ? options : &(DwinemuOptions){0}, &error);
    if (why && why_size > 0) {
        Buffer printable = {0};
        append_printable(&printable, error.message, panel ? 0 : strlen(error.message));
        snprintf(why, why_size, "%s", buffer_text(&printable));
        buffer_free(&printable);
    }
    return panel;
}

void dwinemu_destroy(Dwinemu *panel)
{
    if (panel)
        panel_destroy(panel);
}

const char *dwinemu_error(const Dwinemu *panel)
{
    return panel->error.message;
}

bool dwinemu_set(Dwinemu *panel, const char *key, const char *value)
{
    return settings_set(panel, key, value, &panel->error);
}

void dwinemu_power_cycle(Dwinemu *panel)
{
    panel_reset(panel);
}

void dwinemu_inherit(Dwinemu *panel, Dwinemu *old)
{
    storage_inherit(panel, old);
    // Starting again at the old panel's time keeps every timer in step, without living through the time between.
    if (panel_now(old) > panel_now(panel))
        panel->scheduler.now = panel_now(old);
    panel->rtc = old->rtc;
    panel->quiet = true;
    panel_reset(panel);
    panel->quiet = false;
    if (panel->model != old->model)
        return;
    if (panel->model->family->inherit)
        panel->model->family->inherit(panel, old);
    else if (gallery_has_picture(panel, dwinemu_page(old)))
        panel->model->family->show_page(panel, dwinemu_page(old));
}

const DwinemuDiagnostic *dwinemu_diagnostic(Dwinemu *panel, size_t index)
{
    return index < panel->diagnostics.count ? &panel->diagnostics.raised[index] : NULL;
}

void dwinemu_check(Dwinemu *panel)
{
    if (panel->model->family->check)
        panel->model->family->check(panel);
}

DwinemuTime dwinemu_now(const Dwinemu *panel)
{
    return panel_now(panel);
}

void dwinemu_advance(Dwinemu *panel, DwinemuTime duration)
{
    scheduler_advance(&panel->scheduler, duration);
}

DwinemuTime dwinemu_next_event(const Dwinemu *panel)
{
    return scheduler_next(&panel->scheduler);
}

DwinemuTime dwinemu_settled_at(const Dwinemu *panel)
{
    const Family *family = panel->model->family;
    Time drained = later(panel_now(panel), uart_drained_at(&panel->uarts[panel->model->main_uart]));
    return family->settled_at ? later(drained, family->settled_at(panel)) : drained;
}

bool dwinemu_is_busy(const Dwinemu *panel)
{
    const Family *family = panel->model->family;
    return uart_drained_at(&panel->uarts[panel->model->main_uart]) > panel_now(panel) ||
           (family->is_busy && family->is_busy(panel));
}

void dwinemu_settle(Dwinemu *panel)
{
    for (bool was_busy = true; was_busy && panel_now(panel) < END_OF_TIME;) {
        was_busy = dwinemu_is_busy(panel);
        dwinemu_advance(panel, dwinemu_settled_at(panel) - panel_now(panel));
    }
}
