// Touch control 0x01: opens a menu, and stores the code of the key that is chosen.
#include "core/dgus/dgus.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

static Keyboard keyboard(const TouchControl *control)
{
    const uint8_t *record = control->record;
    return (Keyboard){
        .pasted = true,
        .page = be16(record + 0x14),
        .source = field_rect(record + 0x16),
        .at = {be16(record + 0x1E), be16(record + 0x21)},
        .transparency = record[0x23],
    };
}

// The codes that cancel and confirm on a keyboard are ordinary results here.
static void key(Dgus *dgus, Entry *entry, uint16_t code)
{
    const TouchControl *control = entry->control;
    touch_deliver_part(dgus, control, touch_vp(control), control->record[0x13], code);
    entry_confirm(dgus);
}

static const EntryKind menu = {KEYS_OF_MENU, keyboard, .key = key};

const TouchKind pop_up_menu_touch = {0x01, "pop-up menu", MODELS_DGUS, describe_one_word, .entry = &menu};
