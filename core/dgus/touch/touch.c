#include "core/dgus/touch/touch.h"

#include "core/dgus/dgus.h"
#include "core/dgus/touch/result.h"

#define USUAL_REPORT_INTERVAL MILLISECONDS(100)

void touch_reset(Touch *touch)
{
    *touch = (Touch){.report_interval = USUAL_REPORT_INTERVAL, .controls = touch->controls, .count = touch->count};
}

TouchPage touches_in_reach(const Dgus *dgus)
{
    const Entry *entry = &dgus->touch.entry;
    if (entry_is_open(entry))
        return touches_of_page(&dgus->touch, entry->keyboard.page);
    return touches_of_page(&dgus->touch, dgus->overlay_page != NO_PAGE && dgus->overlay_takes_touch ? dgus->overlay_page
                                                                                                    : dgus->page);
}

static bool takes_press(const Entry *entry, const TouchControl *control, Point at)
{
    return !control->disabled && rect_contains(entry_area_on_screen(entry, control), at);
}

TouchControl *touch_hit(const Dgus *dgus, Point at)
{
    TouchPage page = touches_in_reach(dgus);
    for (size_t i = 0; i < page.count; i++)
        if (takes_press(&dgus->touch.entry, &page.controls[i], at))
            return &page.controls[i];
    return NULL;
}

static void begin_gesture(Dgus *dgus, TouchControl *control, Point at)
{
    Touch *touch = &dgus->touch;
    touch->gesture = (Gesture){.control = control, .start = at, .at = at, .pressed_at = panel_now(dgus->panel)};
    if (touch->sounds && dgus->kernel->touch_sound)
        dgus->kernel->touch_sound(dgus, touch_sound(control));
    if (control->kind->press)
        control->kind->press(dgus, &touch->gesture);
}

static void end_gesture(Dgus *dgus)
{
    Gesture gesture = dgus->touch.gesture;
    TouchControl *control = gesture.control;
    dgus->touch.gesture.control = NULL;
    if (!control)
        return;
    if (entry_is_open(&dgus->touch.entry)) {
        entry_key(dgus, touch_key_code(control));
        return;
    }
    if (control->kind->release)
        control->kind->release(dgus, &gesture);
    if (control->kind->entry)
        entry_open(dgus, control);
    else if (!gesture.spent)
        touch_go_to_next_page(dgus, control);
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
    TouchControl *control = !only_wakes && controls_are_live(dgus) ? touch_hit(dgus, at) : NULL;
    if (control)
        begin_gesture(dgus, control, at);
}

static void move(Dgus *dgus, Point at)
{
    Gesture *gesture = &dgus->touch.gesture;
    gesture->at = at;
    if (gesture->control && !gesture->control->kind->follows_finger &&
        !takes_press(&dgus->touch.entry, gesture->control, at))
        gesture->control = NULL;
}

void touch_apply(Dgus *dgus, bool down, Point at)
{
    Touch *touch = &dgus->touch;
    bool was_down = touch->finger.down;
    touch->finger = (TouchSample){down, at};
    if (was_down)
        move(dgus, at);
    else if (down)
        press(dgus, at);
    if (was_down && !down) {
        sample(dgus, TOUCH_LIFTED);
        end_gesture(dgus);
    }
    if (down)
        dgus_wake_at(dgus, 0);
}

static bool is_keyed(const Dgus *dgus, const TouchControl *control, uint8_t key)
{
    if (panel_is(dgus->panel, MODELS_DGUS1))
        return be16(control->record + 0x02) == 0xFFFF && control->record[0x04] == key;
    return rect_contains(touch_area(control), (Point){0xFF00 | key, 1});
}

void touch_fire_keyed(Dgus *dgus, uint8_t key)
{
    TouchPage page = touches_in_reach(dgus);
    for (size_t i = 0; i < page.count && controls_are_live(dgus); i++) {
        if (!page.controls[i].disabled && is_keyed(dgus, &page.controls[i], key)) {
            begin_gesture(dgus, &page.controls[i], rect_corner(touch_area(&page.controls[i])));
            end_gesture(dgus);
            return;
        }
    }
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
    Touch *touch = &dgus->touch;
    Gesture *gesture = &touch->gesture;
    backlight_touch(&dgus->panel->backlight);
    if (panel_now(dgus->panel) >= touch->next_report)
        sample(dgus, TOUCH_HELD);
    if (gesture->control && gesture->control->kind->hold && gesture->pressed_at < panel_now(dgus->panel))
        gesture->control->kind->hold(dgus, gesture);
    dgus_wake_at(dgus, 0);
}

void touch_advance(Dgus *dgus)
{
    Touch *touch = &dgus->touch;
    if (!controls_are_live(dgus))
        touch->gesture.control = NULL;
    for (size_t i = 0; i < touch->queued; i++)
        touch_apply(dgus, touch->queue[i].down, touch->queue[i].at);
    touch->queued = 0;
    if (touch->finger.down)
        hold(dgus);
    entry_advance(dgus);
}

void touch_page_changed(Dgus *dgus)
{
    dgus->touch.gesture.control = NULL;
    entry_cancel(dgus);
}

static void sync_sample(TouchSample *finger, Archive *archive)
{
    archive_bool(archive, "down", &finger->down);
    archive_point(archive, "at", &finger->at);
}

static void sync_gesture(Touch *touch, Archive *archive)
{
    Gesture *gesture = &touch->gesture;
    archive_enter(archive, "gesture");
    touch_sync_control(touch, archive, "control", &gesture->control);
    archive_point(archive, "start", &gesture->start);
    archive_point(archive, "at", &gesture->at);
    archive_u64(archive, "pressed at", &gesture->pressed_at);
    archive_u64(archive, "next at", &gesture->next_at);
    archive_int(archive, "memo", &gesture->memo, -(1 << 20), 1 << 20);
    archive_bool(archive, "spent", &gesture->spent);
    archive_leave(archive);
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
    sync_gesture(touch, archive);
    entry_sync(dgus, archive);
    archive_leave(archive);
}
