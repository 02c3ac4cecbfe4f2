#include "core/dgus/compositor.h"

#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "core/dgus/dgus.h"

enum { MAX_DAMAGE_AREAS = 16 };

typedef struct Damage {
    Rect areas[MAX_DAMAGE_AREAS];
    size_t count;
} Damage;

void compositor_free(Compositor *compositor)
{
    for (size_t i = 0; i < compositor->capacity; i++)
        buffer_free(&compositor->drawn[i].reads);
    free(compositor->drawn);
    scene_free(&compositor->scene);
    *compositor = (Compositor){0};
}

static Brush brush_for(Dgus *dgus, Canvas canvas, RamView ram)
{
    return (Brush){.dgus = dgus, .panel = dgus->panel, .canvas = canvas, .ram = ram};
}

// Returns the brush, which knows what was touched.
static Brush draw_layer(Dgus *dgus, const Layer *layer, Canvas canvas, Buffer *log)
{
    Brush brush = brush_for(dgus, canvas, vram_latched(&dgus->ram, log));
    canvas_narrow(&brush.canvas, layer->clip);
    brush.canvas.origin = layer->offset;
    if (layer->draw)
        layer->draw(&brush, layer);
    return brush;
}

static Canvas canvas_through(Dgus *dgus, Rect window)
{
    Canvas canvas = canvas_on(&dgus->panel->screen.surface, NULL);
    canvas.window = window;
    return canvas;
}

static void draw_and_remember(Dgus *dgus, DrawnLayer *drawn, const Layer *layer, Rect window)
{
    buffer_truncate(&drawn->reads, 0);
    Brush brush = draw_layer(dgus, layer, canvas_through(dgus, window), &drawn->reads);
    drawn->layer = *layer;
    drawn->bounds = brush.canvas.touched;
    drawn->reads_screen = brush.reads_screen;
}

static void add_damage(Damage *damage, Rect area)
{
    if (rect_is_empty(area))
        return;
    for (size_t i = 0; i < damage->count; i++) {
        if (rect_overlaps(damage->areas[i], area) || i == MAX_DAMAGE_AREAS - 1) {
            damage->areas[i] = rect_union(damage->areas[i], area);
            return;
        }
    }
    damage->areas[damage->count++] = area;
}

static bool is_unchanged(const Dgus *dgus, const DrawnLayer *drawn, const Layer *layer)
{
    return memcmp(&drawn->layer, layer, sizeof *layer) == 0 && vram_matches_log(&dgus->ram, &drawn->reads);
}

// A layer that reads the screen can only be repainted whole, with all that lies beneath it.
static Rect with_screen_readers(const Compositor *compositor, Rect area)
{
    for (size_t i = 0; i < compositor->scene.count;) {
        const DrawnLayer *drawn = &compositor->drawn[i++];
        if (drawn->reads_screen && rect_overlaps(drawn->bounds, area) && !rect_encloses(area, drawn->bounds)) {
            area = rect_union(area, drawn->bounds);
            i = 0;
        }
    }
    return area;
}

static Damage find_damage(Dgus *dgus)
{
    Compositor *compositor = &dgus->compositor;
    const Scene *scene = &compositor->scene;
    Damage damage = {0};
    for (size_t i = 0; i < max_size(scene->count, compositor->count); i++) {
        DrawnLayer *drawn = &compositor->drawn[i];
        if (i >= scene->count || i >= compositor->count || !is_unchanged(dgus, drawn, &scene->layers[i])) {
            add_damage(&damage, i < compositor->count ? drawn->bounds : (Rect){0});
            draw_and_remember(dgus, drawn, i < scene->count ? &scene->layers[i] : &(Layer){0}, (Rect){0});
            add_damage(&damage, drawn->bounds);
        }
    }
    for (size_t i = 0; i < damage.count; i++)
        damage.areas[i] = with_screen_readers(compositor, damage.areas[i]);
    return damage;
}

static void finish_area(Panel *panel, Rect area)
{
    if (panel->model->is_16_bit)
        surface_quantise(&panel->screen.surface, area);
    panel->screen.revision++;
}

static void repaint_damage(Dgus *dgus)
{
    const Compositor *compositor = &dgus->compositor;
    Damage damage = find_damage(dgus);
    for (size_t area = 0; area < damage.count; area++) {
        for (size_t i = 0; i < compositor->scene.count; i++)
            if (rect_overlaps(compositor->drawn[i].bounds, damage.areas[area]))
                draw_layer(dgus, &compositor->scene.layers[i], canvas_through(dgus, damage.areas[area]), NULL);
        finish_area(dgus->panel, damage.areas[area]);
    }
}

static void repaint_all(Dgus *dgus)
{
    const Scene *scene = &dgus->compositor.scene;
    for (size_t i = 0; i < scene->count; i++)
        draw_and_remember(dgus, &dgus->compositor.drawn[i], &scene->layers[i], scene->screen);
    finish_area(dgus->panel, scene->screen);
}

static bool make_room(Compositor *compositor)
{
    size_t capacity = compositor->scene.capacity;
    if (compositor->capacity >= capacity)
        return capacity > 0;
    DrawnLayer *drawn = realloc(compositor->drawn, capacity * sizeof *drawn);
    if (!drawn)
        return false;
    memset(drawn + compositor->capacity, 0, (capacity - compositor->capacity) * sizeof *drawn);
    compositor->drawn = drawn;
    compositor->capacity = capacity;
    return true;
}

// True, once, after anything that the screen depends on may have changed.
static bool is_stale(const Dgus *dgus, uint64_t *seen)
{
    uint64_t revision = dgus->revision + gallery_flash_revision(dgus->panel) + 1;
    if (dgus->refresh_stopped || *seen == revision)
        return false;
    *seen = revision;
    return true;
}

void compositor_present(Dgus *dgus)
{
    Compositor *compositor = &dgus->compositor;
    if (!is_stale(dgus, &compositor->pixels_revision))
        return;
    scene_of_screen(&compositor->scene, dgus);
    if (!make_room(compositor))
        return;
    bool same_images = compositor->flash_revision == gallery_flash_revision(dgus->panel) &&
                       compositor->picture_library == dgus->panel->gallery.picture_library;
    if (same_images && compositor->count > 0 && is_unchanged(dgus, &compositor->drawn[0], &compositor->scene.layers[0]))
        repaint_damage(dgus);
    else
        repaint_all(dgus);
    compositor->count = compositor->scene.count;
    compositor->flash_revision = gallery_flash_revision(dgus->panel);
    compositor->picture_library = dgus->panel->gallery.picture_library;
}

void compositor_present_texts(Dgus *dgus)
{
    Compositor *compositor = &dgus->compositor;
    if (!is_stale(dgus, &compositor->texts_revision))
        return;
    Canvas canvas = canvas_through(dgus, (Rect){0});
    canvas.texts = &dgus->panel->screen.texts;
    text_map_clear(canvas.texts);
    scene_of_screen(&compositor->scene, dgus);
    // The first layer is the page's picture. It has nothing to cover, so it need not be decoded.
    for (size_t i = 1; i < compositor->scene.count; i++)
        draw_layer(dgus, &compositor->scene.layers[i], canvas, NULL);
}

void compositor_preview(Dgus *dgus, int page, Canvas *canvas)
{
    Scene *scene = &dgus->compositor.scene;
    scene_of_page(scene, dgus, page);
    for (size_t i = 0; i < scene->count; i++)
        draw_layer(dgus, &scene->layers[i], *canvas, NULL);
    if (dgus->panel->model->is_16_bit)
        surface_quantise(canvas->surface, scene->screen);
}

static void append_string(void *context, const TextCell *cells, size_t count)
{
    Buffer *text = context;
    if (text->size > 0)
        buffer_append_byte(text, ' ');
    for (size_t i = 0; i < count; i++)
        utf8_append(text, cells[i].character);
}

Rect compositor_measure(Dgus *dgus, const DisplayControl *control, Buffer *text)
{
    TextMap texts = {0};
    Brush brush = brush_for(dgus, canvas_through(dgus, (Rect){0}), vram_live(&dgus->ram));
    brush.page = control->page;
    brush.canvas.texts = text ? &texts : NULL;
    Descriptor descriptor = display_descriptor(control, &brush.ram);
    if (control->kind->draw && !descriptor_is_hidden(&descriptor))
        control->kind->draw(&brush, &descriptor);
    text_map_visit(&texts, append_string, text);
    text_map_clear(&texts);
    return brush.canvas.touched;
}
