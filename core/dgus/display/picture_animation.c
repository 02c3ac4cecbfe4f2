// Display control 0x04: entering its page plays a run of pages, and stays on the last.
#include "core/dgus/display/picture_animation.h"

#include "core/dgus/dgus.h"
#include "core/dgus/display/kinds.h"

#define FRAME_TIME_UNIT MILLISECONDS(8)

typedef struct PictureAnimation {
    int first, last;
    Time frame_time;
} PictureAnimation;

static PictureAnimation decode(const uint8_t *record)
{
    return (PictureAnimation){
        .first = be16(record + 0x08), .last = be16(record + 0x0A), .frame_time = record[0x0C] * FRAME_TIME_UNIT};
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    PictureAnimation animation = decode(record);
    facts->shows_pages = true;
    facts->pages = (ImageRange){.first = min_int(animation.first, animation.last),
                                .last = max_int(animation.first, animation.last)};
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

static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    PictureAnimation animation = decode(record);
    Slideshow *slideshow = &dgus->displays.slideshow;
    int next = animation.first == dgus->page ? towards(animation.first, animation.last) : animation.first;
    if (control->entered && !slideshow->running && next != dgus->page) {
        *slideshow =
            (Slideshow){.running = true, .next = next, .last = animation.last, .frame_time = animation.frame_time};
        wait_a_frame(dgus, slideshow);
    }
    return false;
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
    int page = slideshow->next;
    slideshow->running = page != slideshow->last;
    slideshow->next = towards(page, slideshow->last);
    slideshow->stepping = true;
    if (gallery_has_picture(dgus->panel, page) || page == slideshow->last)
        dgus_switch_page(dgus, page, "a picture animation");
    slideshow->stepping = false;
    if (slideshow->running)
        wait_a_frame(dgus, slideshow);
}

void slideshow_sync(Slideshow *slideshow, Archive *archive)
{
    archive_enter(archive, "slideshow");
    archive_bool(archive, "running", &slideshow->running);
    archive_int(archive, "next", &slideshow->next, 0, UINT16_MAX);
    archive_int(archive, "last", &slideshow->last, 0, UINT16_MAX);
    archive_u64(archive, "frame time", &slideshow->frame_time);
    archive_u64(archive, "due", &slideshow->due);
    archive_leave(archive);
}

const DisplayKind picture_animation_display = {0x04, "picture animation", MODELS_DGUS, describe, .advance = advance};
