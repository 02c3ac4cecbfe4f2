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
extern const DisplayKind panned_icon_display;
extern const DisplayKind ram_jpeg_display;
extern const DisplayKind batch_icons_display;
extern const DisplayKind number_display;
extern const DisplayKind text_display;
extern const DisplayKind clock_display;
extern const DisplayKind hex_display;
extern const DisplayKind roll_text_display;
extern const DisplayKind data_window_display;
extern const DisplayKind grey_text_display;
extern const DisplayKind roll_character_display;
extern const DisplayKind gtf_text_display;
extern const DisplayKind curve_display;
extern const DisplayKind graphics_display;
extern const DisplayKind table_display;
extern const DisplayKind progress_bar_display;
extern const DisplayKind rings_display;
extern const DisplayKind area_scroll_display;
extern const DisplayKind qr_code_display;
extern const DisplayKind area_brightness_display;
extern const DisplayKind data_transfer_display;
extern const DisplayKind video_display;

void graphics_commands_list(CoverageVisitor *visit, void *context);
