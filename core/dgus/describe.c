// The DGUS part of the JSON documents: controls, the map of variables, and the state of the link.
#include <stdlib.h>
#include <string.h>

#include "core/dgus/dgus.h"
#include "core/dgus/family.h"
#include "core/json.h"

typedef struct VariableUse {
    uint32_t vp, words;
    int page;
    const char *role, *kind;
} VariableUse;

typedef struct VariableMap {
    VariableUse *uses;
    size_t count;
} VariableMap;

static json_t *describe_control(const char *role, int index, const char *kind, int code, Rect area)
{
    json_t *control = json_pack("{ss si ss}", "role", role, "index", index, "kind", kind);
    if (code >= 0)
        json_put_int(control, "code", code);
    json_put_area(control, area);
    return control;
}

static void put_variable(Dgus *dgus, json_t *control, uint32_t vp, uint32_t words)
{
    if (words == 0)
        return;
    json_put_int(control, "vp", vp);
    json_put_int(control, "words", words);
    json_put_int(control, "value", vram_word(&dgus->ram, vp));
}

static json_t *describe_display(Dgus *dgus, const DisplayControl *display)
{
    DisplayFacts facts = display_facts(dgus, display);
    Buffer text = {0};
    Rect drawn = compositor_measure(dgus, display, &text);
    Rect area = rect_is_empty(facts.area) && !rect_is_empty(drawn) ? drawn : facts.area;
    json_t *control = describe_control("display", display->index, display->kind->name, display->record[1], area);
    put_variable(dgus, control, facts.vp, facts.words);
    if (display_has_sp(display))
        json_put_int(control, "sp", display_sp(display));
    if (text.size > 0)
        json_object_set_new(control, "text", json_string(buffer_text(&text)));
    buffer_free(&text);
    return control;
}

static json_t *describe_touch(Dgus *dgus, const TouchControl *touch)
{
    TouchFacts facts = touch_facts(touch);
    bool is_function = touch_record_is_function(touch->record);
    json_t *control = describe_control("touch", touch->index, touch->kind->name, is_function ? touch->kind->code : -1,
                                       touch_area(touch));
    put_variable(dgus, control, facts.vp, facts.words);
    if (facts.has_value)
        json_put_int(control, "sets", facts.value);
    if (touch_next_page(touch) != NO_PAGE)
        json_put_int(control, "goto", touch_next_page(touch));
    if (is_function)
        json_put_bool(control, "uploads", touch_uploads(touch));
    else if (touch_key_code(touch) != 0)
        json_put_int(control, "key", touch_key_code(touch));
    json_put_bool(control, "enabled", !touch->disabled);
    return control;
}

void dgus_describe_controls(Panel *panel, int page, json_t *controls)
{
    Dgus *dgus = dgus_of(panel);
    DisplayPage displays = displays_of_page(&dgus->displays, page);
    for (size_t i = 0; i < displays.count; i++)
        json_array_append_new(controls, describe_display(dgus, &displays.controls[i]));
    TouchPage touches = touches_of_page(&dgus->touch, page);
    for (size_t i = 0; i < touches.count; i++)
        json_array_append_new(controls, describe_touch(dgus, &touches.controls[i]));
}

void dgus_describe_status(Panel *panel, json_t *status)
{
    const Dgus *dgus = dgus_of(panel);
    json_put_bool(status, "crc", dgus->link.crc);
    json_put_bool(status, "ack", dgus->link.acknowledges);
    json_put_bool(status, "auto_upload", dgus->touch.auto_upload);
    json_put_bool(status, "keyboard_open", entry_is_open(&dgus->touch.entry));
}

static void add_use(VariableMap *map, VariableUse use)
{
    VariableUse *uses = use.words > 0 ? array_grow(map->uses, map->count, sizeof *uses) : NULL;
    if (uses) {
        map->uses = uses;
        uses[map->count++] = use;
    }
}

static int by_address(const void *a, const void *b)
{
    const VariableUse *first = a;
    const VariableUse *second = b;
    if (first->vp != second->vp)
        return first->vp < second->vp ? -1 : 1;
    if (first->page != second->page)
        return first->page - second->page;
    return first->role != second->role ? strcmp(first->role, second->role) : strcmp(first->kind, second->kind);
}

static VariableMap map_variables(Dgus *dgus)
{
    VariableMap map = {0};
    for (size_t i = 0; i < dgus->displays.count; i++) {
        const DisplayControl *control = &dgus->displays.controls[i];
        DisplayFacts facts = display_facts(dgus, control);
        add_use(&map, (VariableUse){facts.vp, facts.words, control->page, "display", control->kind->name});
        if (display_has_sp(control))
            add_use(&map, (VariableUse){display_sp(control), display_sp_words(control), control->page, "descriptor",
                                        control->kind->name});
    }
    for (size_t i = 0; i < dgus->touch.count; i++) {
        const TouchControl *control = &dgus->touch.controls[i];
        TouchFacts facts = touch_facts(control);
        add_use(&map, (VariableUse){facts.vp, facts.words, control->page, "touch", control->kind->name});
    }
    if (map.count > 1)
        qsort(map.uses, map.count, sizeof *map.uses, by_address);
    return map;
}

// Describes the variable of `uses[0]`, and returns how many uses share it.
static size_t describe_variable(json_t *variables, const VariableUse *uses, size_t count)
{
    json_t *list = json_array();
    uint32_t words = 0;
    size_t n = 0;
    for (; n < count && uses[n].vp == uses[0].vp; n++) {
        words = uses[n].words > words ? uses[n].words : words;
        if (n == 0 || by_address(&uses[n - 1], &uses[n]) != 0)
            json_array_append_new(
                list, json_pack("{si ss ss}", "page", uses[n].page, "role", uses[n].role, "kind", uses[n].kind));
    }
    json_array_append_new(variables, json_pack("{si si so}", "vp", (int)uses[0].vp, "words", (int)words, "uses", list));
    return n;
}

void dgus_describe_project(Panel *panel, json_t *project)
{
    Dgus *dgus = dgus_of(panel);
    json_t *settings = json_object_get(project, "settings");
    json_put_bool(settings, "crc", dgus->link.crc);
    json_put_bool(settings, "ack", dgus->link.acknowledges);
    json_put_bool(settings, "auto_upload", dgus->touch.auto_upload);
    json_put_bool(settings, "touch_sound", dgus->touch.sounds);
    VariableMap map = map_variables(dgus);
    for (size_t i = 0; i < map.count;)
        i += describe_variable(json_object_get(project, "variables"), map.uses + i, map.count - i);
    free(map.uses);
}
