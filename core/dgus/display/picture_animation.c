// Display control 0x04: entering its page plays a run of pages, and stays on the last. On T5L the pictures may instead
// come from another library, with a page to go to after them.
#include "core/dgus/display/picture_animation.h"

#include "core/dgus/dgus.h"
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"

#define FRAME_TIME_UNIT MILLISECONDS(8)

typedef struct PictureAnimation {
    int first, last;
    Time frame_time;
    int library, final_page;
} PictureAnimation;

static PictureAnimation decode(const uint8_t *record)
{
    return (PictureAnimation){
        .first = be16(record + 0x08),
        .last = be16(record + 0x0A),
        .frame_time = record[0x0C] * FRAME_TIME_UNIT,
        .library = record[0x0D],
        .final_page = be16(record + 0x0E),
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    PictureAnimation animation = decode(record);
    facts->shows_pages = animation.library == 0;
    facts->pages = (ImageRange){.first = min_int(animation.first, animation.last),
                                .last = max_int(animation.first, animation.last)};
    if (animation.library != 0)
        facts_add_icons(facts, (IconStyle){.library = animation.library}, animation.first, animation.last);
}

static int towards(int from, int to)
{
    return from + (to > from) - (to < from);
}

static void wait_a_frame(Dgus *dgus, Slideshow *slideshow)
{
    slideshow->due = panel_now(dgus->panel) + slideshow->frame_time;
    dgus_wake_at(dgus, slideshow->due);
}

static bool has_own_library(const Panel *panel, const PictureAnimation *animation)
{
    return panel_is(panel, MODEL_T5L) && animation->library != 0 &&
           animation->library != panel->gallery.picture_library;
}

static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    PictureAnimation animation = decode(record);
    Slideshow *slideshow = &dgus->displays.slideshow;
    if (!control->entered || slideshow->running)
        return false;
    *slideshow = (Slideshow){.last = animation.last, .shown = -1, .frame_time = animation.frame_time};
    if (has_own_library(dgus->panel, &animation)) {
        slideshow->library = animation.library;
        slideshow->shown = animation.first;
        slideshow->final_page = animation.final_page;
    } else {
        slideshow->next = animation.first == dgus->page ? towards(animation.first, animation.last) : animation.first;
    }
    slideshow->running = slideshow->library != 0 || slideshow->next != dgus->page;
    if (slideshow->running)
        wait_a_frame(dgus, slideshow);
    return false;
}

static void step_through_pages(Dgus *dgus, Slideshow *slideshow)
{
    int page = slideshow->next;
    slideshow->running = page != slideshow->last;
    slideshow->next = towards(page, slideshow->last);
    slideshow->stepping = true;
    if (gallery_has_picture(dgus->panel, page) || page == slideshow->last)
        dgus_switch_page(dgus, page, "a picture animation");
    slideshow->stepping = false;
}

static void step_through_library(Dgus *dgus, Slideshow *slideshow)
{
    slideshow->running = slideshow->shown != slideshow->last;
    slideshow->shown = towards(slideshow->shown, slideshow->last);
    if (!slideshow->running)
        dgus_switch_page(dgus, slideshow->final_page, "a picture animation");
}

void slideshow_advance(Dgus *dgus)
{
    Slideshow *slideshow = &dgus->displays.slideshow;
    if (!slideshow->running)
        return;
    if (panel_now(dgus->panel) < slideshow->due) {
        dgus_wake_at(dgus, slideshow->due);
        return;
    }
    if (slideshow->library != 0)
        step_through_library(dgus, slideshow);
    else
        step_through_pages(dgus, slideshow);
    if (slideshow->running)
        wait_a_frame(dgus, slideshow);
}

void slideshow_sync(Slideshow *slideshow, Archive *archive)
{
    archive_enter(archive, "slideshow");
    archive_bool(archive, "running", &slideshow->running);
    archive_int(archive, "next", &slideshow->next, 0, UINT16_MAX);
    archive_int(archive, "last", &slideshow->last, 0, UINT16_MAX);
    archive_int(archive, "library", &slideshow->library, 0, UINT8_MAX);
    archive_int(archive, "shown", &slideshow->shown, -1, UINT16_MAX);
    archive_int(archive, "final page", &slideshow->final_page, 0, UINT16_MAX);
    archive_u64(archive, "frame time", &slideshow->frame_time);
    archive_u64(archive, "due", &slideshow->due);
    archive_leave(archive);
}

const DisplayKind picture_animation_display = {0x04, "picture animation", MODELS_DGUS, describe, .advance = advance};
