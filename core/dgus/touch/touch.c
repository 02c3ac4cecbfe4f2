#include "core/dgus/touch/touch.h"

#include "core/dgus/dgus.h"
#include "core/dgus/touch/gesture.h"

#define USUAL_REPORT_INTERVAL MILLISECONDS(100)

void touch_reset(Touch *touch)
{
    *touch = (Touch){.report_interval = USUAL_REPORT_INTERVAL, .controls = touch->controls, .count = touch->count};
}

static void sample(Dgus *dgus, TouchPhase phase)
{
    Touch *touch = &dgus->touch;
    touch->next_report = panel_now(dgus->panel) + touch->report_interval;
    if (dgus->kernel->touch_sampled)
        dgus->kernel->touch_sampled(dgus, phase, touch->finger.at);
}

static bool controls_are_live(const Dgus *dgus)
{
    return !dgus->touch.stopped && !dgus->refresh_stopped;
}

static void press(Dgus *dgus, Point at)
{
    sample(dgus, TOUCH_FIRST);
    bool only_wakes = backlight_touch(&dgus->panel->backlight);
    if (!only_wakes && controls_are_live(dgus))
        gestures_begin(dgus, at);
}

void touch_apply(Dgus *dgus, bool down, Point at)
{
    Touch *touch = &dgus->touch;
    bool was_down = touch->finger.down;
    touch->finger = (TouchSample){down, at};
    if (!controls_are_live(dgus))
        gestures_forget(touch);
    if (was_down)
        gestures_move(dgus, at);
    else if (down)
        press(dgus, at);
    if (was_down && !down) {
        sample(dgus, TOUCH_LIFTED);
        gestures_end(dgus);
    }
    if (down)
        dgus_wake_at(dgus, 0);
}

void touch_fire_keyed(Dgus *dgus, uint8_t key)
{
    TouchControl *control = controls_are_live(dgus) ? touch_hit(dgus, place_of_key(key)) : NULL;
    if (!control)
        return;
    Point corner = rect_corner(touch_area(control));
    gesture_click(dgus, (Gesture){.control = control, .start = corner, .at = corner, .by_key = true});
}

void touch_send_key(Dgus *dgus, uint16_t code)
{
    if (controls_are_live(dgus) && entry_is_open(&dgus->touch.entry))
        entry_key(dgus, code);
}

void touch_report(Dgus *dgus, bool down, Point at)
{
    Touch *touch = &dgus->touch;
    // Only the latest of a run of moves matters. When the queue is full, the finger's last state does.
    size_t count = touch->queued;
    bool is_move =
        count > 0 && touch->queue[count - 1].down && (count > 1 ? touch->queue[count - 2].down : touch->finger.down);
    if ((down && is_move) || count == TOUCH_QUEUE_SIZE)
        touch->queued--;
    touch->queue[touch->queued++] = (TouchSample){down, at};
    dgus_wake(dgus);
}

static void hold(Dgus *dgus)
{
    backlight_touch(&dgus->panel->backlight);
    if (panel_now(dgus->panel) >= dgus->touch.next_report)
        sample(dgus, TOUCH_HELD);
    gestures_hold(dgus);
    dgus_wake_at(dgus, 0);
}

void touch_advance(Dgus *dgus)
{
    Touch *touch = &dgus->touch;
    if (!controls_are_live(dgus))
        gestures_forget(touch);
    for (size_t i = 0; i < touch->queued; i++)
        touch_apply(dgus, touch->queue[i].down, touch->queue[i].at);
    touch->queued = 0;
    if (touch->finger.down)
        hold(dgus);
    if (!touch->swipe.control)
        slide_advance(dgus);
    entry_advance(dgus);
}

void touch_page_changed(Dgus *dgus)
{
    gestures_abandon(&dgus->touch);
    dgus->touch.slide = (Slide){0};
    entry_cancel(dgus);
}

static void sync_sample(TouchSample *finger, Archive *archive)
{
    archive_bool(archive, "down", &finger->down);
    archive_point(archive, "at", &finger->at);
}

void touch_sync(Dgus *dgus, Archive *archive)
{
    Touch *touch = &dgus->touch;
    archive_enter(archive, "touch");
    touch_sync_table(dgus, archive);
    archive_bool(archive, "auto upload", &touch->auto_upload);
    archive_bool(archive, "sounds", &touch->sounds);
    archive_bool(archive, "stopped", &touch->stopped);
    archive_u64(archive, "next report", &touch->next_report);
    sync_sample(&touch->finger, archive);
    archive_size(archive, "queued", &touch->queued, TOUCH_QUEUE_SIZE);
    for (size_t i = 0; i < touch->queued; i++) {
        archive_enter_item(archive, "sample", i);
        sync_sample(&touch->queue[i], archive);
        archive_leave(archive);
    }
    gestures_sync(touch, archive);
    slide_sync(&touch->slide, archive);
    entry_sync(dgus, archive);
    archive_leave(archive);
}
