#include "core/dgus/touch/kinds.h"

#include <stdio.h>

// The pressed picture, the sound and the page switch belong to every control, and a basic touch is nothing more.
const TouchKind basic_touch = {.name = "basic touch", .models = MODELS_DGUS};

static const TouchKind *const functions[] = {
    &number_entry_touch, &pop_up_menu_touch, &increment_touch, &drag_touch, &return_key_touch,
};

const TouchKind *touch_kind(const Model *model, const uint8_t *record)
{
    for (size_t i = 0; touch_record_is_function(record) && i < COUNT_OF(functions); i++)
        if (functions[i]->code == record[TOUCH_CODE_OFFSET + 1] && functions[i]->models & model->id)
            return functions[i];
    return &basic_touch;
}

TouchFacts touch_facts(const TouchControl *control)
{
    TouchFacts facts = {.vp = be16(control->record + 0x11)};
    if (control->kind->describe)
        control->kind->describe(control->record, &facts);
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
