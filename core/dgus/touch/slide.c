#include "core/dgus/touch/slide.h"

#include <stdlib.h>

#include "core/dgus/dgus.h"

int slide_span(const Dgus *dgus, bool vertical)
{
    const Surface *screen = &dgus->panel->screen.surface;
    return vertical ? screen->height : screen->width;
}

void slide_advance(Dgus *dgus)
{
    Slide *slide = &dgus->touch.slide;
    int step = slide->speed > 0 ? slide->speed : abs(slide->offset);
    slide->offset -= clamp_int(slide->offset, -step, step);
    if (slide->offset != 0)
        dgus_wake_at(dgus, 0);
}

static void add_page(Scene *scene, Dgus *dgus, int page, int distance)
{
    const Slide *slide = &dgus->touch.slide;
    Point offset = slide->vertical ? (Point){0, distance} : (Point){distance, 0};
    Rect clip = rect_intersection(slide->band, rect_shifted(scene->screen, offset.x, offset.y));
    if (rect_is_empty(clip))
        return;
    scene_add_picture(scene, dgus, page, offset, clip);
    scene_add_controls(scene, dgus, page, offset, clip, false);
}

void slide_add_layers(Scene *scene, Dgus *dgus)
{
    const Slide *slide = &dgus->touch.slide;
    if (slide->offset == 0 || rect_is_empty(slide->band))
        return;
    int span = slide_span(dgus, slide->vertical);
    add_page(scene, dgus, dgus->page, slide->offset);
    add_page(scene, dgus, slide->other_page, slide->offset + (slide->offset > 0 ? -span : span));
    // The overlay belongs to neither page, so it stays where it is.
    scene_add_controls(scene, dgus, dgus->overlay_page, (Point){0, 0}, slide->band, false);
}

void slide_sync(Slide *slide, Archive *archive)
{
    archive_enter(archive, "slide");
    archive_rect(archive, "band", &slide->band);
    archive_bool(archive, "vertical", &slide->vertical);
    archive_int(archive, "offset", &slide->offset, -UINT16_MAX, UINT16_MAX);
    archive_int(archive, "other page", &slide->other_page, NO_PAGE, UINT16_MAX);
    archive_int(archive, "speed", &slide->speed, 0, UINT8_MAX);
    archive_leave(archive);
}
