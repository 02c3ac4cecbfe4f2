// Touch control 0x0C: drags the icon of a JPEG pan, and passes taps on to the buttons that the icon has.
#include "core/dgus/touch/icon_slide.h"

#include <stdlib.h>

#include "core/dgus/dgus.h"
#include "core/dgus/touch/gesture.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

// The words of the display control.
enum { ORIGIN_X, ORIGIN_Y, MOVEMENT, RESERVED, PAN_WORDS };

// A finger that goes no further than this is tapping.
enum { TAP_SLOP = 8 };

static void describe(const TouchControl *control, TouchFacts *facts)
{
    (void)control;
    facts->words = PAN_WORDS;
}

TouchPage icon_slide_buttons(const Dgus *dgus, const TouchControl *slide)
{
    int page = be16(slide->record + 0x14);
    return page == 0 ? (TouchPage){0} : touches_of_page(&dgus->touch, page);
}

Point icon_slide_corner(const Dgus *dgus, const TouchControl *slide)
{
    Rect window = touch_area(slide);
    return (Point){window.left - vram_word(&dgus->ram, vp_plus(touch_vp(slide), ORIGIN_X)),
                   window.top - vram_word(&dgus->ram, vp_plus(touch_vp(slide), ORIGIN_Y))};
}

TouchControl *icon_slide_button_at(const Dgus *dgus, const TouchControl *slide, Point at)
{
    Point corner = icon_slide_corner(dgus, slide);
    TouchControl *button =
        touch_hit_on(dgus, icon_slide_buttons(dgus, slide), (Point){at.x - corner.x, at.y - corner.y});
    return button && !button->kind->follows_finger ? button : NULL;
}

// `spent` marks a drag, and `memo` is how much of it has been passed on. The window moves against the finger.
static void follow(Dgus *dgus, Gesture *gesture)
{
    int travel = gesture_travel(gesture, gesture->control->record[0x13] != 0);
    uint32_t vp = vp_plus(touch_vp(gesture->control), MOVEMENT);
    gesture->spent = gesture->spent || abs(travel) > TAP_SLOP;
    if (!gesture->spent || travel == gesture->memo)
        return;
    int movement = gesture->memo - travel;
    gesture->memo = travel;
    touch_store_part(dgus, vp, MODE_WORD, touch_read_part(dgus, vp, MODE_WORD) + movement);
}

static void report_speed(Dgus *dgus, const TouchControl *slide)
{
    if (slide->record[0x16] != 0)
        diagnose(dgus->panel, DIAGNOSTIC_NOT_EMULATED,
                 "the icon slide for 0x%04X on page %d has a speed, whose effect is not documented; the icon follows "
                 "the finger and stops with it",
                 touch_vp(slide), slide->page);
}

static void release(Dgus *dgus, Gesture *gesture)
{
    follow(dgus, gesture);
    if (gesture->spent)
        report_speed(dgus, gesture->control);
    Gesture tap = *gesture;
    tap.control = gesture->spent ? NULL : icon_slide_button_at(dgus, gesture->control, gesture->start);
    gesture->spent = true;
    if (tap.control)
        gesture_click(dgus, tap);
}

const TouchKind icon_slide_touch = {
    .code = 0x0C,
    .name = "icon slide",
    .models = MODEL_T5L,
    .describe = describe,
    .hold = follow,
    .release = release,
    .follows_finger = true,
};
