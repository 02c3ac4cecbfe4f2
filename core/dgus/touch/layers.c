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

// While caps lock is on, its key looks pressed.
static const TouchControl *locked_key(const Dgus *dgus)
{
    const Entry *entry = &dgus->touch.entry;
    TouchPage keys = entry_is_open(entry) && entry->shift.caps ? entry_keys(dgus, entry->shift) : (TouchPage){0};
    for (size_t i = 0; i < keys.count; i++)
        if (entry_meaning(entry, entry->shift, touch_key_code(&keys.controls[i])) == KEY_CAPS_LOCK &&
            touch_pressed_page(&keys.controls[i]) != NO_PAGE)
            return &keys.controls[i];
    return NULL;
}

static void add_pressed_pictures(Scene *scene, Dgus *dgus, bool shown)
{
    const Gesture *gesture = &dgus->touch.gesture;
    add_pressed_picture(scene, dgus, shown ? locked_key(dgus) : NULL);
    add_pressed_picture(scene, dgus, shown && !gesture->abandoned ? gesture->control : NULL);
}

void touch_add_lower_layers(Scene *scene, Dgus *dgus)
{
    add_pressed_pictures(scene, dgus, !has_pasted_keyboard(&dgus->touch));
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
    int page = keyboard->page + dgus->touch.entry.shift.sheet;
    scene_add_patch(scene, dgus, page, keyboard->source, keyboard->at, keyboard->transparency);
    add_pressed_pictures(scene, dgus, true);
    scene_add_controls(scene, dgus, page, shift, rect_shifted(keyboard->source, shift.x, shift.y), true);
}

void touch_add_upper_layers(Scene *scene, Dgus *dgus)
{
    const Entry *entry = &dgus->touch.entry;
    slide_add_layers(scene, dgus);
    if (has_pasted_keyboard(&dgus->touch))
        add_keyboard(scene, dgus);
    if (entry_is_open(entry) && entry->control->kind->entry->draw_echo)
        scene_add(scene, (Layer){.draw = draw_echo, .revision = entry->revision});
}
