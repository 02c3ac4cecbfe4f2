#include "core/dgus/touch/gesture.h"

#include "core/dgus/dgus.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

TouchPage touches_in_reach(const Dgus *dgus)
{
    const Entry *entry = &dgus->touch.entry;
    if (entry_is_open(entry))
        return entry_keys(dgus, entry->shift);
    bool overlay_has_it = dgus->overlay_page != NO_PAGE && dgus->overlay_takes_touch;
    return touches_of_page(&dgus->touch, overlay_has_it ? dgus->overlay_page : dgus->page);
}

// The design tool gives the record for key k an area from FF(k-1) to FFk, so its left edge belongs to another key.
static bool stands_for_key(const TouchControl *control, uint8_t key)
{
    Rect area = touch_area(control);
    if (touch_is_dgus1(control))
        return area.left == 0xFFFF && area.top >> 8 == key;
    int x = place_of_key(key).x;
    return x == area.right - 1 || (x > area.left && x < area.right);
}

static bool is_under(const Entry *entry, const TouchControl *control, Point at)
{
    if (at.x >= place_of_key(0).x)
        return at.y == place_of_key(0).y && stands_for_key(control, (uint8_t)at.x);
    return rect_contains(entry_area_on_screen(entry, control), at) &&
           (!control->kind->covers || control->kind->covers(control, at));
}

static bool takes_press(const Dgus *dgus, const TouchControl *control, Point at)
{
    const Entry *entry = &dgus->touch.entry;
    return !control->disabled && is_under(entry, control, at) &&
           (!entry_is_open(entry) || entry_uses(dgus, entry->control, control));
}

TouchControl *touch_hit_on(const Dgus *dgus, TouchPage page, Point at)
{
    for (size_t i = 0; i < page.count; i++)
        if (page.controls[i].kind != &page_swipe_touch && takes_press(dgus, &page.controls[i], at))
            return &page.controls[i];
    return NULL;
}

TouchControl *touch_hit(const Dgus *dgus, Point at)
{
    return touch_hit_on(dgus, touches_in_reach(dgus), at);
}

// A swipe sees the press only if it comes before the control that takes it, which may be NULL.
static TouchControl *find_swipe(const Dgus *dgus, const TouchControl *taker, Point at)
{
    TouchPage page = touches_in_reach(dgus);
    for (size_t i = 0; i < page.count && &page.controls[i] != taker; i++)
        if (takes_press(dgus, &page.controls[i], at))
            return &page.controls[i];
    return NULL;
}

static void play_sound(Dgus *dgus, int sound)
{
    if (dgus->touch.sounds && dgus->kernel->touch_sound)
        dgus->kernel->touch_sound(dgus, sound);
}

static void press(Dgus *dgus, Gesture *gesture)
{
    play_sound(dgus, touch_sound(gesture->control));
    if (gesture->control->kind->press)
        gesture->control->kind->press(dgus, gesture);
}

static void release(Dgus *dgus, Gesture *gesture)
{
    TouchControl *control = gesture->control;
    if (control->kind->release)
        control->kind->release(dgus, gesture);
    if (gesture->abandoned || gesture->spent)
        return;
    if (entry_is_open(&dgus->touch.entry) && !touch_record_is_function(control->record)) {
        entry_key(dgus, touch_key_code(control));
        return;
    }
    entry_confirm(dgus); // if this was a return key in a menu
    if (control->kind->entry)
        entry_open(dgus, control);
    else
        touch_go_to_next_page(dgus, control);
}

void gesture_click(Dgus *dgus, Gesture gesture)
{
    press(dgus, &gesture);
    release(dgus, &gesture);
}

void gestures_begin(Dgus *dgus, Point at)
{
    Touch *touch = &dgus->touch;
    touch->slide = (Slide){0};
    if (entry_press_echo(dgus, at)) {
        play_sound(dgus, 0);
        return;
    }
    Gesture fresh = {.start = at, .at = at, .pressed_at = panel_now(dgus->panel)};
    touch->gesture = touch->swipe = fresh;
    touch->gesture.control = touch_hit(dgus, at);
    touch->swipe.control = find_swipe(dgus, touch->gesture.control, at);
    if (touch->gesture.control)
        press(dgus, &touch->gesture);
    else if (touch->swipe.control)
        press(dgus, &touch->swipe);
}

void gestures_move(Dgus *dgus, Point at)
{
    Touch *touch = &dgus->touch;
    const TouchControl *control = touch->gesture.control;
    touch->gesture.at = touch->swipe.at = at;
    if (control && !control->kind->follows_finger && !takes_press(dgus, control, at))
        gesture_abandon(&touch->gesture);
}

static void hold(Dgus *dgus, Gesture *gesture)
{
    const TouchControl *control = gesture->control;
    if (control && control->kind->hold && !gesture->abandoned)
        control->kind->hold(dgus, gesture);
}

// The swipe goes first, here and at the end, because it may take the finger from the other control.
void gestures_hold(Dgus *dgus)
{
    hold(dgus, &dgus->touch.swipe);
    if (dgus->touch.gesture.pressed_at < panel_now(dgus->panel))
        hold(dgus, &dgus->touch.gesture);
}

static void end(Dgus *dgus, Gesture *gesture)
{
    Gesture ended = *gesture;
    gesture->control = NULL;
    if (ended.control)
        release(dgus, &ended);
}

void gestures_end(Dgus *dgus)
{
    end(dgus, &dgus->touch.swipe);
    end(dgus, &dgus->touch.gesture);
}

void gesture_abandon(Gesture *gesture)
{
    gesture->abandoned = true;
    if (gesture->control && !gesture->control->kind->always_releases)
        gesture->control = NULL;
}

void gestures_abandon(Touch *touch)
{
    gesture_abandon(&touch->gesture);
    gesture_abandon(&touch->swipe);
}

void gestures_forget(Touch *touch)
{
    touch->gesture.control = touch->swipe.control = NULL;
}

bool gesture_has_been_held(const Dgus *dgus, const Gesture *gesture)
{
    return gesture->by_key || panel_now(dgus->panel) - gesture->pressed_at >= touch_facts(gesture->control).hold;
}

static void sync_gesture(Touch *touch, Archive *archive, const char *name, Gesture *gesture)
{
    archive_enter(archive, name);
    touch_sync_control(touch, archive, "control", &gesture->control);
    archive_point(archive, "start", &gesture->start);
    archive_point(archive, "at", &gesture->at);
    archive_u64(archive, "pressed at", &gesture->pressed_at);
    archive_u64(archive, "next at", &gesture->next_at);
    archive_int(archive, "memo", &gesture->memo, -(1 << 24), 1 << 24);
    archive_bool(archive, "spent", &gesture->spent);
    archive_bool(archive, "abandoned", &gesture->abandoned);
    archive_leave(archive);
}

void gestures_sync(Touch *touch, Archive *archive)
{
    sync_gesture(touch, archive, "gesture", &touch->gesture);
    sync_gesture(touch, archive, "swipe", &touch->swipe);
}
