// The kinds of display control. To add one, give it a file, a line here and a line in kinds.c.
#pragma once

#include "core/dgus/display/display.h"

extern const DisplayKind variable_icon_display;
extern const DisplayKind animated_icon_display;
extern const DisplayKind slider_display;
extern const DisplayKind icon_digits_display;
extern const DisplayKind picture_animation_display;
extern const DisplayKind rotated_icon_display;
extern const DisplayKind bit_icons_display;
extern const DisplayKind number_display;
extern const DisplayKind text_display;
extern const DisplayKind roll_text_display;
extern const DisplayKind progress_bar_display;
