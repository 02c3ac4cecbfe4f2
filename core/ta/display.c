#include "core/screen/size.h"
#include "core/ta/machine.h"
#include "render/shapes.h"

#define SLOW_REFRESH MILLISECONDS(200)
#define FAST_REFRESH MILLISECONDS(30)
#define REFRESH_PUT_OFF MILLISECONDS(30)
#define STARVED SECONDS(1)

// False if there was none.
static bool take_painting(Ta *ta)
{
    Rect painted = drawn_take_painted(&ta->drawn);
    ta->display.dirty = rect_union(ta->display.dirty, painted);
    return !rect_is_empty(painted);
}

void ta_display_refresh(Ta *ta)
{
    Display *display = &ta->display;
    take_painting(ta);
    timer_stop(&display->refresh);
    if (rect_is_empty(display->dirty))
        return;
    copy_changes(&display->front, &display->back, display->dirty);
    display->dirty = (Rect){0};
    display->is_stale = true;
}

// Each command puts a refresh that is due off, so a host that never pauses sees nothing. Under timing=ideal, where a
// host has no wire to slow it, that can cost one period at most.
static void schedule_refresh(Ta *ta)
{
    Display *display = &ta->display;
    Time now = panel_now(ta->drawn.panel);
    Time period = ta->settings.para2 & PARA2_SLOW_REFRESH ? SLOW_REFRESH : FAST_REFRESH;
    if (!timer_is_running(&display->refresh))
        display->owed_since = now - now % period + period;
    Time due = now + REFRESH_PUT_OFF > display->owed_since ? now + REFRESH_PUT_OFF : display->owed_since;
    if (!panel_has_real_timing(ta->drawn.panel) && due - display->owed_since > period)
        due = display->owed_since + period;
    if (due - display->owed_since > STARVED)
        diagnose(ta->drawn.panel, DIAGNOSTIC_REFRESH_STARVED,
                 "nothing new has been shown for a second, because each command puts the refresh off by 30 ms; pause, "
                 "or send 0xD0");
    timer_start(&display->refresh, due);
}

void ta_display_note_painting(Ta *ta)
{
    if (!take_painting(ta))
        return;
    if (ta_is_t5l(ta))
        timer_start(&ta->display.refresh, panel_now(ta->drawn.panel));
    else if (ta->settings.para2 & PARA2_AUTO_REFRESH)
        schedule_refresh(ta);
}

void ta_display_overlays_changed(Ta *ta)
{
    ta->display.is_stale = true;
    timer_start(&ta->display.overlays.timer, ta_overlays_next_change(ta));
}

static void on_refresh_due(void *context)
{
    ta_display_refresh(context);
}

static void on_overlay_change(void *context)
{
    ta_display_overlays_changed(context);
}

void ta_display_present(Panel *panel)
{
    Ta *ta = panel->machine;
    Display *display = &ta->display;
    if (display->refresh.due <= panel_now(panel))
        ta_display_refresh(ta);
    if (!display->is_stale)
        return;
    display->is_stale = false;
    copy_changes(&panel->screen, &display->front, surface_bounds(&display->front.surface));
    Canvas canvas = screen_canvas(&panel->screen);
    ta_overlays_draw(ta, &canvas);
}

Time ta_display_settled_at(const Display *display)
{
    Time refreshed = timer_is_running(&display->refresh) ? display->refresh.due : 0;
    return refreshed > display->overlays.transition.ends_at ? refreshed : display->overlays.transition.ends_at;
}

// Pictures are stored as the glass is scanned, so those of a turned panel are turned to be seen upright. One that
// already has the shape of the upright screen is left alone; on a square screen, no shape tells that.
static void adopt_buffers(Ta *ta)
{
    Gallery *gallery = &ta->drawn.panel->gallery;
    if (gallery->sideways_turns != ta->display.is_turned)
        gallery_flush(gallery);
    const Surface *screen = &ta->display.back.surface;
    gallery->sideways_turns = ta->display.is_turned;
    gallery->turns = screen->width == screen->height ? ta->display.is_turned : 0;
    ta->drawn.canvas = screen_canvas(&ta->display.back);
    ta->display.is_stale = true;
}

// A half turn reverses the scan, so whoever holds the panel the right way up sees no difference.
void ta_display_follow_settings(Ta *ta)
{
    Display *display = &ta->display;
    int turns = (ta->settings.para1 & PARA1_TURNED ? 1 : 0) - display->is_turned;
    if (turns != 0) {
        turn_screen(&display->back, turns);
        turn_screen(&display->front, turns);
        turn_screen(&ta->drawn.panel->screen, turns);
        display->is_turned = !display->is_turned;
        display->dirty = surface_bounds(&display->back.surface);
        adopt_buffers(ta);
    }
    if (!(ta->settings.para2 & PARA2_AUTO_REFRESH))
        timer_stop(&display->refresh);
    else if (!rect_is_empty(display->dirty))
        schedule_refresh(ta);
}

bool ta_display_create(Ta *ta, Error *error)
{
    Panel *panel = ta->drawn.panel;
    Display *display = &ta->display;
    Size size = surface_size(&panel->screen.surface);
    scheduler_add(&panel->scheduler, &display->refresh, "refresh", on_refresh_due, ta);
    scheduler_add(&panel->scheduler, &display->overlays.timer, "overlays", on_overlay_change, ta);
    if (!screen_resize(&display->back, size) || !screen_resize(&display->front, size))
        return FAIL_NO_MEMORY(error);
    display->is_turned = ta->card_settings.para1 & PARA1_TURNED;
    adopt_buffers(ta);
    return true;
}

void ta_display_free(Display *display)
{
    screen_free(&display->back);
    screen_free(&display->front);
    ta_overlays_clear(&display->overlays);
}

void ta_display_power_on(Ta *ta)
{
    ta_overlays_clear(&ta->display.overlays);
    ta_display_follow_settings(ta);
    fill_rect(&ta->drawn.canvas, ta->drawn.canvas.clip, PEN(COLOUR_BLACK));
    ta_display_refresh(ta);
}

void ta_display_sync(Ta *ta, Archive *archive)
{
    Display *display = &ta->display;
    Screen *screen = &ta->drawn.panel->screen;
    archive_enter(archive, "display");
    screen_sync(&display->back, archive, "back");
    screen_sync(&display->front, archive, "front");
    archive_bool(archive, "turned", &display->is_turned);
    archive_rect(archive, "dirty", &display->dirty);
    archive_u64(archive, "owed since", &display->owed_since);
    ta_overlays_sync(&display->overlays, archive);
    archive_leave(archive);
    if (!archive->loading)
        return;
    Size size = surface_size(&display->back.surface);
    if (!size_equal(surface_size(&display->front.surface), size) ||
        (!size_equal(surface_size(&screen->surface), size) && !screen_resize(screen, size)))
        archive_reject(archive, "display");
    adopt_buffers(ta);
}

Size ta_display_scanned_size(const Display *display)
{
    Size size = surface_size(&display->back.surface);
    return display->is_turned ? size_transposed(size) : size;
}

Point ta_display_to_scanned(const Display *display, Point upright)
{
    return display->is_turned ? (Point){upright.y, display->back.surface.width - 1 - upright.x} : upright;
}

Point ta_display_from_scanned(const Display *display, Point scanned)
{
    return display->is_turned ? (Point){display->back.surface.width - 1 - scanned.y, scanned.x} : scanned;
}

Surface ta_display_scan(const Display *display)
{
    Surface copy;
    surface_create(&copy, surface_size(&display->back.surface));
    Canvas canvas = canvas_on(&copy, NULL);
    blit(&canvas, (Point){0, 0}, &display->back.surface, canvas.clip, BLEND_COPY);
    surface_turn(&copy, -display->is_turned);
    return copy;
}
