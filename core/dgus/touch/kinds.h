// The kinds of touch control. To add one, give it a file, a line here and a line in kinds.c.
#pragma once

#include "core/dgus/touch/control.h"

extern const TouchKind basic_touch;
extern const TouchKind number_entry_touch;
extern const TouchKind pop_up_menu_touch;
extern const TouchKind increment_touch;
extern const TouchKind drag_touch;
extern const TouchKind return_key_touch;
