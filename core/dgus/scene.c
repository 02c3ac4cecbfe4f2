#include "core/dgus/scene.h"

#include <assert.h>
#include <stdlib.h>

#include "core/dgus/dgus.h"
#include "core/dgus/display/icons.h"
#include "core/dgus/touch/layers.h"
#include "render/shapes.h"

static_assert(sizeof(Layer) == 2 * sizeof(void *) + sizeof(Point) + sizeof(Rect) + sizeof(Descriptor) + sizeof(Patch) +
                                   sizeof(uint32_t),
              "layers are compared as bytes");

enum { POP_UP_RECORD_MARK = 0x5F, POINTER_FILTER_STRENGTH = 8 };

void scene_free(Scene *scene)
{
    free(scene->layers);
    *scene = (Scene){0};
}

void scene_add(Scene *scene, Layer layer)
{
    if (scene->count == scene->capacity) {
        size_t capacity = 2 * scene->capacity + 64;
        Layer *layers = realloc(scene->layers, capacity * sizeof *layers);
        if (!layers)
            return;
        scene->layers = layers;
        scene->capacity = capacity;
    }
    if (rect_equal(layer.clip, (Rect){0}))
        layer.clip = scene->screen;
    scene->layers[scene->count++] = layer;
}

static void draw_picture(Brush *brush, const Layer *layer)
{
    const Image *picture = gallery_image(brush->panel, layer->patch.library, layer->patch.image);
    Rect screen = surface_bounds(&brush->panel->screen.surface);
    Rect covered = picture ? rect_intersection(surface_bounds(&picture->surface), screen) : (Rect){0};
    if (!rect_equal(covered, screen))
        fill_rect(&brush->canvas, screen, PEN(COLOUR_BLACK));
    if (picture)
        blit(&brush->canvas, (Point){0, 0}, &picture->surface, covered, BLEND_COPY);
}

static void draw_patch(Brush *brush, const Layer *layer)
{
    const Patch *patch = &layer->patch;
    const Image *picture = gallery_image(brush->panel, patch->library, patch->image);
    Blend blend = {.weighted = patch->transparency > 0,
                   .source_weight = (uint16_t)(256 - patch->transparency),
                   .beneath_weight = (uint16_t)patch->transparency};
    if (picture)
        blit(&brush->canvas, patch->at, &picture->surface, patch->source, blend);
}

static void draw_control(Brush *brush, const Layer *layer)
{
    brush->page = layer->patch.image;
    layer->kind->draw(brush, &layer->control);
}

static void draw_pointer(Brush *brush, const Layer *layer)
{
    IconStyle style = {.library = layer->patch.library, .filter_strength = POINTER_FILTER_STRENGTH};
    icon_draw(brush, style, layer->patch.image, layer->patch.at);
}

void scene_add_picture(Scene *scene, const Dgus *dgus, int page, Point offset, Rect clip)
{
    Patch patch = {.library = gallery_library_of_page(dgus->panel, page), .image = page};
    scene_add(scene, (Layer){.draw = draw_picture, .offset = offset, .clip = clip, .patch = patch});
}

void scene_add_patch(Scene *scene, const Dgus *dgus, int page, Rect source, Point at, int transparency)
{
    if (page == NO_PAGE)
        scene_add(scene, (Layer){0});
    else
        scene_add(scene,
                  (Layer){.draw = draw_patch,
                          .patch = {gallery_library_of_page(dgus->panel, page), page, source, at, transparency}});
}

void scene_add_controls(Scene *scene, Dgus *dgus, int page, Point offset, Rect clip, bool only_pop_up_controls)
{
    DisplayPage displays = displays_of_page(&dgus->displays, page);
    RamView ram = vram_latched(&dgus->ram, NULL);
    for (size_t i = 0; i < displays.count; i++) {
        const DisplayControl *control = &displays.controls[i];
        if (!control->kind->draw || (only_pop_up_controls && control->record[0] != POP_UP_RECORD_MARK))
            continue;
        Descriptor descriptor = display_descriptor(control, &ram);
        scene_add(scene, (Layer){.draw = descriptor_is_hidden(&descriptor) ? NULL : draw_control,
                                 .kind = control->kind,
                                 .offset = offset,
                                 .clip = clip,
                                 .control = descriptor,
                                 .patch = {.image = page}});
    }
}

static void begin(Scene *scene, const Dgus *dgus, int page)
{
    scene->count = 0;
    scene->screen = surface_bounds(&dgus->panel->screen.surface);
    scene_add_picture(scene, dgus, page, (Point){0, 0}, scene->screen);
}

void scene_of_page(Scene *scene, Dgus *dgus, int page)
{
    begin(scene, dgus, page);
    scene_add_controls(scene, dgus, page, (Point){0, 0}, scene->screen, false);
}

void scene_of_screen(Scene *scene, Dgus *dgus)
{
    begin(scene, dgus, dgus->page);
    const Slideshow *slideshow = &dgus->displays.slideshow;
    if (slideshow->running && slideshow->shown >= 0 && scene->count > 0)
        scene->layers[0].patch = (Patch){.library = slideshow->library, .image = slideshow->shown};
    if (dgus->kernel->add_lower_layers)
        dgus->kernel->add_lower_layers(scene, dgus);
    touch_add_lower_layers(scene, dgus);
    scene_add_controls(scene, dgus, dgus->page, (Point){0, 0}, scene->screen, false);
    scene_add_controls(scene, dgus, dgus->overlay_page, (Point){0, 0}, scene->screen, false);
    if (dgus->kernel->add_upper_layers)
        dgus->kernel->add_upper_layers(scene, dgus);
    touch_add_upper_layers(scene, dgus);
    const PointerIcon *pointer = &dgus->pointer;
    if (pointer->shown)
        scene_add(scene, (Layer){.draw = draw_pointer,
                                 .patch = {.library = pointer->library, .image = pointer->icon, .at = pointer->at}});
}
