#include "core/dgus/touch/layers.h"

#include "core/dgus/dgus.h"

// `control` may be NULL.
static void add_pressed_picture(Scene *scene, Dgus *dgus, const TouchControl *control)
{
    if (!control) {
        scene_add_patch(scene, dgus, NO_PAGE, (Rect){0}, (Point){0}, 0);
        return;
    }
    const Entry *entry = &dgus->touch.entry;
    bool is_pasted = entry_is_open(entry) && entry->keyboard.pasted;
    Rect source = is_pasted ? rect_intersection(touch_area(control), entry->keyboard.source) : touch_area(control);
    scene_add_patch(scene, dgus, touch_pressed_page(control), source, rect_corner(entry_area_on_screen(entry, control)),
                    0);
}

static bool has_pasted_keyboard(const Touch *touch)
{
    return entry_is_open(&touch->entry) && touch->entry.keyboard.pasted;
}

void touch_add_lower_layers(Scene *scene, Dgus *dgus)
{
    add_pressed_picture(scene, dgus, has_pasted_keyboard(&dgus->touch) ? NULL : dgus->touch.gesture.control);
}

static void draw_echo(Brush *brush, const Layer *layer)
{
    (void)layer;
    const Entry *entry = &brush->dgus->touch.entry;
    entry->control->kind->entry->draw_echo(brush, entry);
}

static void add_keyboard(Scene *scene, Dgus *dgus)
{
    const Keyboard *keyboard = &dgus->touch.entry.keyboard;
    Point shift = {keyboard->at.x - keyboard->source.left, keyboard->at.y - keyboard->source.top};
    scene_add_patch(scene, dgus, keyboard->page, keyboard->source, keyboard->at, keyboard->transparency);
    add_pressed_picture(scene, dgus, dgus->touch.gesture.control);
    scene_add_controls(scene, dgus, keyboard->page, shift, rect_shifted(keyboard->source, shift.x, shift.y), true);
}

void touch_add_upper_layers(Scene *scene, Dgus *dgus)
{
    const Entry *entry = &dgus->touch.entry;
    if (has_pasted_keyboard(&dgus->touch))
        add_keyboard(scene, dgus);
    if (entry_is_open(entry) && entry->control->kind->entry->draw_echo)
        scene_add(scene, (Layer){.draw = draw_echo, .revision = entry->revision});
}
