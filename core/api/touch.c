// The public functions for the finger and the keypad.
#include "core/panel.h"

#define USUAL_TAP MILLISECONDS(100)

// The most keys that can be needed to bring the wanted one onto the keyboard: pinyin turns pages of candidates.
enum { MAX_KEYBOARD_CHANGES = 100 };

static bool require_touch(Panel *panel)
{
    return panel->model->family->touch || FAIL(&panel->error, "a %s panel has no touch screen", panel->model->name);
}

static bool require_on_screen(Panel *panel, Point at)
{
    const Surface *surface = &panel->screen.surface;
    return rect_contains(surface_bounds(surface), at) ||
           FAIL(&panel->error, "%d,%d is outside the screen, which is %dx%d", at.x, at.y, surface->width,
                surface->height);
}

bool dwinemu_press(Dwinemu *panel, int x, int y)
{
    Point at = {x, y};
    if (!require_touch(panel) || !require_on_screen(panel, at))
        return false;
    panel->finger_down = true;
    panel->finger = at;
    panel->model->family->touch(panel, true, at);
    return true;
}

void dwinemu_release(Dwinemu *panel)
{
    if (!panel->finger_down)
        return;
    panel->finger_down = false;
    panel->model->family->touch(panel, false, panel->finger);
}

bool dwinemu_key(Dwinemu *panel, int code)
{
    if (!panel->model->family->key)
        return FAIL(&panel->error, "a %s panel has no keypad", panel->model->name);
    return panel->model->family->key(panel, code, &panel->error);
}

bool dwinemu_locate(Dwinemu *panel, DwinemuTarget target, DwinemuSpot *spot)
{
    *spot = (DwinemuSpot){.hold = USUAL_TAP};
    if (!require_touch(panel))
        return false;
    if (target.kind == DWINEMU_AT_POINT) {
        spot->x = target.first;
        spot->y = target.second;
        if (!require_on_screen(panel, (Point){spot->x, spot->y}))
            return false;
    }
    if (panel->model->family->locate)
        return panel->model->family->locate(panel, target, spot, &panel->error);
    return target.kind == DWINEMU_AT_POINT ||
           FAIL(&panel->error, "a %s panel can only be tapped by coordinates", panel->model->name);
}

bool dwinemu_tap(Dwinemu *panel, DwinemuTarget target)
{
    dwinemu_release(panel);
    dwinemu_settle(panel);
    for (int taps = 0; taps <= MAX_KEYBOARD_CHANGES; taps++) {
        DwinemuSpot spot;
        if (!dwinemu_locate(panel, target, &spot) || !dwinemu_press(panel, spot.x, spot.y))
            return false;
        dwinemu_advance(panel, spot.hold);
        dwinemu_release(panel);
        dwinemu_settle(panel);
        if (!spot.again)
            return true;
    }
    return FAIL(&panel->error, "the keyboard never came to show that key");
}
