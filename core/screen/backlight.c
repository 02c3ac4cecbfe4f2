#include "core/screen/backlight.h"

#include "core/panel.h"

static void set_dimmed(Backlight *backlight, bool dimmed)
{
    backlight->dimmed = dimmed;
    if (backlight->standby_enabled && !dimmed && backlight->idle_time > 0)
        timer_start(&backlight->timer, panel_now(backlight->panel) + backlight->idle_time);
    else
        timer_stop(&backlight->timer);
    if (backlight->on_change)
        backlight->on_change(backlight->panel);
}

static void fall_idle(void *context)
{
    set_dimmed(context, true);
}

void backlight_init(Backlight *backlight, Panel *panel)
{
    *backlight = (Backlight){.panel = panel, .full = 100, .normal = 100};
    scheduler_add(&panel->scheduler, &backlight->timer, "backlight", fall_idle, backlight);
}

void backlight_reset(Backlight *backlight, int full)
{
    backlight->full = full;
    backlight->standby_enabled = false;
    backlight_set(backlight, full);
}

void backlight_set(Backlight *backlight, int level)
{
    backlight->normal = clamp_int(level, 0, backlight->full);
    set_dimmed(backlight, false);
}

void backlight_configure_standby(Backlight *backlight, bool enabled, int level, Time idle_time)
{
    backlight->standby_enabled = enabled;
    backlight->standby = clamp_int(level, 0, backlight->full);
    backlight->idle_time = idle_time;
    set_dimmed(backlight, backlight->dimmed);
}

bool backlight_touch(Backlight *backlight)
{
    bool wakes = backlight->dimmed && backlight->standby_enabled;
    if (backlight->standby_enabled)
        set_dimmed(backlight, false);
    return wakes;
}

int backlight_level(const Backlight *backlight)
{
    return backlight->dimmed ? backlight->standby : backlight->normal;
}

int backlight_percent(const Backlight *backlight)
{
    return (100 * backlight_level(backlight) + backlight->full / 2) / backlight->full;
}

void backlight_sync(Backlight *backlight, Archive *archive)
{
    archive_enter(archive, "backlight");
    archive_int(archive, "normal", &backlight->normal, 0, backlight->full);
    archive_int(archive, "standby", &backlight->standby, 0, backlight->full);
    archive_bool(archive, "standby enabled", &backlight->standby_enabled);
    archive_u64(archive, "idle time", &backlight->idle_time);
    archive_bool(archive, "dimmed", &backlight->dimmed);
    archive_leave(archive);
}
