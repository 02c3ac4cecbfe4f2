// The kinds of touch control. To add one, give it a file, a line here and a line in kinds.c.
#pragma once

#include "core/dgus/touch/control.h"

extern const TouchKind basic_touch;
extern const TouchKind number_entry_touch;
extern const TouchKind pop_up_menu_touch;
extern const TouchKind increment_touch;
extern const TouchKind drag_touch;
extern const TouchKind clock_entry_touch;
extern const TouchKind return_key_touch;
extern const TouchKind pinyin_entry_touch;
extern const TouchKind text_entry_touch;
extern const TouchKind hardware_touch;
extern const TouchKind staged_copy_touch;
extern const TouchKind rotation_touch;
extern const TouchKind sliding_touch;
extern const TouchKind page_swipe_touch;
extern const TouchKind icon_slide_touch;
extern const TouchKind bit_button_touch;

// The `describe` of a kind that changes the word at its VP, and has no more to tell.
void describe_one_word(const TouchControl *control, TouchFacts *facts);

// False for a control of any other kind.
bool page_swipe_leads_to(const TouchControl *control, int page);
