// Touch control 0x0B: a band of the page follows the finger, and a flick or a long drag turns to a neighbouring page.
#include <stdlib.h>

#include "core/dgus/dgus.h"
#include "core/dgus/touch/gesture.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

enum { VERTICAL = 0x80, PAGE_VP = 0x0014 };

typedef struct Swipe {
    int previous_page, next_page;
    int band_start, band_end; // across the direction of the swipe
    Time longest_flick;
    int shortest_flick;
    bool vertical, uploads;
    int speed;
} Swipe;

static Swipe decode(const uint8_t *record)
{
    return (Swipe){
        .previous_page = field_page(record + 0x11),
        .next_page = field_page(record + 0x13),
        .band_start = be16(record + 0x15),
        .band_end = be16(record + 0x17),
        .longest_flick = record[0x19] * MILLISECONDS(40),
        .shortest_flick = max_int(be16(record + 0x1A), 1),
        .vertical = record[0x1C] & VERTICAL,
        .uploads = record[0x1C] & ~VERTICAL,
        .speed = record[0x1D],
    };
}

// The band stays still where there is no page to turn to. A control under the finger keeps it until it has gone as far
// as a flick.
static void follow(Dgus *dgus, Gesture *gesture)
{
    Touch *touch = &dgus->touch;
    Swipe swipe = decode(gesture->control->record);
    int span = slide_span(dgus, swipe.vertical), across = slide_span(dgus, !swipe.vertical) - 1;
    int travel = clamp_int(gesture_travel(gesture, swipe.vertical), -span, span);
    int other_page = travel > 0 ? swipe.previous_page : swipe.next_page;
    if (other_page != NO_PAGE && abs(travel) >= swipe.shortest_flick)
        gesture_abandon(&touch->gesture);
    bool is_free = !touch->gesture.control || touch->gesture.abandoned;
    int start = swipe.band_start, end = min_int(swipe.band_end, across);
    touch->slide = (Slide){
        .band = swipe.vertical ? rect_inclusive(start, 0, end, span - 1) : rect_inclusive(0, start, span - 1, end),
        .vertical = swipe.vertical,
        .offset = other_page != NO_PAGE && is_free ? travel : 0,
        .other_page = other_page,
        .speed = swipe.speed,
    };
}

static bool turns_page(const Dgus *dgus, const Gesture *gesture, const Swipe *swipe)
{
    int distance = abs(dgus->touch.slide.offset);
    bool is_quick = panel_now(dgus->panel) - gesture->pressed_at <= swipe->longest_flick;
    return (is_quick && distance >= swipe->shortest_flick) || distance > slide_span(dgus, swipe->vertical) / 2;
}

// The new page is current at once, and slides the rest of the way in.
static void release(Dgus *dgus, Gesture *gesture)
{
    const TouchControl *control = gesture->control;
    Swipe swipe = decode(control->record);
    gesture->spent = true;
    follow(dgus, gesture);
    dgus_wake_at(dgus, 0); // a simulated touch comes after the band has had its turn in this cycle
    Slide slide = dgus->touch.slide;
    int old_page = dgus->page;
    if (!turns_page(dgus, gesture, &swipe) || !touch_go_to_page(dgus, control, slide.other_page))
        return;
    slide.offset += (slide.offset > 0 ? -1 : 1) * slide_span(dgus, slide.vertical);
    slide.other_page = old_page;
    dgus->touch.slide = slide;
    uint8_t page[2];
    put_be16(page, (unsigned)dgus->page);
    if (swipe.uploads)
        touch_upload(dgus, control, PAGE_VP, page, 1);
}

bool page_swipe_leads_to(const TouchControl *control, int page)
{
    Swipe swipe = decode(control->record);
    return control->kind == &page_swipe_touch && (swipe.previous_page == page || swipe.next_page == page);
}

const TouchKind page_swipe_touch = {
    .code = 0x0B,
    .name = "page swipe",
    .models = MODELS_DGUS2,
    .hold = follow,
    .release = release,
    .follows_finger = true,
};
