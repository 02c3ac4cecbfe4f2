#include "core/dgus/touch/kinds.h"

#include <stdio.h>

// The pressed picture, the sound and the page switch belong to every control, and a basic touch is nothing more.
const TouchKind basic_touch = {.name = "basic touch", .models = MODELS_DGUS};

static const TouchKind *const functions[] = {
    &number_entry_touch, &pop_up_menu_touch,  &increment_touch,  &drag_touch,       &clock_entry_touch,
    &return_key_touch,   &pinyin_entry_touch, &text_entry_touch, &hardware_touch,   &staged_copy_touch,
    &rotation_touch,     &sliding_touch,      &page_swipe_touch, &icon_slide_touch, &bit_button_touch,
};

const TouchKind *touch_kind(const TouchControl *control)
{
    for (size_t i = 0; touch_record_is_function(control->record) && i < COUNT_OF(functions); i++) {
        const TouchKind *kind = functions[i];
        if (kind->code == control->record[TOUCH_CODE_OFFSET + 1] && kind->models & control->model &&
            (!kind->recognises || kind->recognises(control)))
            return kind;
    }
    return &basic_touch;
}

void describe_one_word(const TouchControl *control, TouchFacts *facts)
{
    (void)control;
    facts->words = 1;
}

TouchFacts touch_facts(const TouchControl *control)
{
    TouchFacts facts = {.vp = touch_vp(control)};
    if (control->kind->describe)
        control->kind->describe(control, &facts);
    return facts;
}

void touch_kinds_list(CoverageVisitor *visit, void *context)
{
    static const char table[] = "DGUS touch controls";
    visit(context, table, "none", basic_touch.name, basic_touch.models);
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        char code[8];
        snprintf(code, sizeof code, "0x%02X", functions[i]->code);
        visit(context, table, code, functions[i]->name, functions[i]->models);
    }
}
