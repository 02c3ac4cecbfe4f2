// The DGUS part of the JSON documents: controls, the map of variables, and the state of the link.
#include "core/dgus/dgus.h"
#include "core/dgus/family.h"
#include "core/json.h"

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

static json_t *describe_touch(Dgus *dgus, const TouchControl *touch, Rect area)
{
    TouchFacts facts = touch_facts(touch);
    bool is_function = touch_record_is_function(touch->record);
    json_t *control =
        describe_control("touch", touch->index, touch->kind->name, is_function ? touch->kind->code : -1, area);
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

// While a keyboard or a menu is open, its keys are all that a finger can reach.
static void describe_keys(Dgus *dgus, json_t *controls)
{
    const Entry *entry = &dgus->touch.entry;
    TouchPage keys = entry_keys(dgus, entry->shift);
    for (size_t i = 0; i < keys.count; i++) {
        const TouchControl *key = &keys.controls[i];
        Rect area = entry_area_on_screen(entry, key);
        if (!rect_is_empty(area) && entry_uses(dgus, entry->control, key))
            json_array_append_new(controls, describe_touch(dgus, key, area));
    }
}

void dgus_describe_controls(Panel *panel, int page, json_t *controls)
{
    Dgus *dgus = dgus_of(panel);
    DisplayPage displays = displays_of_page(&dgus->displays, page);
    for (size_t i = 0; i < displays.count; i++)
        json_array_append_new(controls, describe_display(dgus, &displays.controls[i]));
    if (page == dgus->page && entry_is_open(&dgus->touch.entry)) {
        describe_keys(dgus, controls);
        return;
    }
    TouchPage touches = touches_of_page(&dgus->touch, page);
    for (size_t i = 0; i < touches.count; i++)
        json_array_append_new(controls, describe_touch(dgus, &touches.controls[i], touch_area(&touches.controls[i])));
}

void dgus_describe_status(Panel *panel, json_t *status)
{
    const Dgus *dgus = dgus_of(panel);
    json_put_bool(status, "crc", dgus->link.crc);
    json_put_bool(status, "ack", dgus->link.acknowledges);
    json_put_bool(status, "auto_upload", dgus->touch.auto_upload);
    json_put_bool(status, "keyboard_open", entry_is_open(&dgus->touch.entry));
}

// Describes the variable of `claims[0]`, and returns how many claims share it.
static size_t describe_variable(json_t *variables, const Claim *claims, size_t count)
{
    static const char *const roles[] = {
        [CLAIM_DISPLAY] = "display", [CLAIM_DESCRIPTOR] = "descriptor", [CLAIM_TOUCH] = "touch"};
    json_t *uses = json_array();
    uint32_t end = 0;
    size_t n = 0;
    for (const Claim *claim = claims; n < count && claim->vp == claims->vp; n++, claim++) {
        end = claim->end > end ? claim->end : end;
        if (n == 0 || claim[-1].page != claim->page || claim[-1].role != claim->role || claim[-1].kind != claim->kind)
            json_array_append_new(
                uses, json_pack("{si ss ss}", "page", claim->page, "role", roles[claim->role], "kind", claim->kind));
    }
    json_array_append_new(
        variables, json_pack("{si si so}", "vp", (int)claims->vp, "words", (int)(end - claims->vp), "uses", uses));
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
    Claims claims = claims_collect(dgus);
    for (size_t i = 0; i < claims.count;)
        i += describe_variable(json_object_get(project, "variables"), claims.all + i, claims.count - i);
    claims_free(&claims);
}
