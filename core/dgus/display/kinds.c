#include "core/dgus/display/kinds.h"

#include <stdio.h>

static const DisplayKind *const kinds[] = {
    &variable_icon_display,
    &animated_icon_display,
    &slider_display,
    &icon_digits_display,
    &picture_animation_display,
    &rotated_icon_display,
    &bit_icons_display,
    &panned_icon_display,
    &ram_jpeg_display,
    &batch_icons_display,
    &number_display,
    &text_display,
    &clock_display,
    &hex_display,
    &roll_text_display,
    &data_window_display,
    &grey_text_display,
    &roll_character_display,
    &gtf_text_display,
    &curve_display,
    &graphics_display,
    &table_display,
    &progress_bar_display,
    &rings_display,
    &area_scroll_display,
    &qr_code_display,
    &area_brightness_display,
    &data_transfer_display,
    &video_display,
};

static void describe_nothing(const uint8_t *record, DisplayFacts *facts)
{
    (void)record;
    (void)facts;
}

const DisplayKind unknown_display = {.name = "unknown", .describe = describe_nothing};

const DisplayKind *display_kind(const Model *model, uint8_t type)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i]->type == type && kinds[i]->models & model->id)
            return kinds[i];
    return &unknown_display;
}

void display_kinds_list(CoverageVisitor *visit, void *context)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        char code[8];
        snprintf(code, sizeof code, "0x%02X", kinds[i]->type);
        visit(context, "DGUS display controls", code, kinds[i]->name, kinds[i]->models);
    }
    graphics_commands_list(visit, context);
}
