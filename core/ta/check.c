// The mistakes in a TA card that can be seen without running it.
#include "assets/dgus/display_file.h"
#include "assets/dgus/touch_file.h"
#include "core/storage/card_checks.h"
#include "core/ta/machine.h"

static void check_family(Ta *ta)
{
    Panel *panel = ta->drawn.panel;
    Source touch_file = card_source(card_find(&panel->card, FILES_OF(FILE_BINARY), TOUCH_LIBRARY));
    bool has_own_pictures = card_has(&panel->card, FILES_OF(ta_is_t5l(ta) ? FILE_ICL : FILE_BMP));
    if (card_find(&panel->card, FILES_OF(FILE_BINARY), DISPLAY_LIBRARY) && touch_file_has_functions(&touch_file))
        diagnose(panel, DIAGNOSTIC_WRONG_FAMILY,
                 "files 13 and 14 hold DGUS controls, which a %s panel does not know; choose a DGUS panel with --panel",
                 panel->model->name);
    else if (!has_own_pictures && card_has(&panel->card, FILES_OF(ta_is_t5l(ta) ? FILE_BMP : FILE_ICL)))
        diagnose(panel, DIAGNOSTIC_WRONG_FAMILY, "a %s panel takes its pictures from %s, and the card has none",
                 panel->model->name, ta_is_t5l(ta) ? "an ICL" : "BMP files");
}

static void check_kernel(Ta *ta)
{
    Panel *panel = ta->drawn.panel;
    const CardFile *kernel = card_find_named(&panel->card, FILES_OF(FILE_BINARY), "T5L");
    if (kernel && ta_is_t5l(ta))
        diagnose(panel, DIAGNOSTIC_KERNEL_IN_SET, "%s is not run; the emulator has the TA commands built in",
                 kernel->name);
}

static void check_picture(Ta *ta, int id)
{
    Panel *panel = ta->drawn.panel;
    const CardFile *file = card_find(&panel->card, FILES_OF(FILE_BMP) | FILES_OF(FILE_JPEG), id);
    if (file && file->type != FILE_BMP)
        diagnose(panel, DIAGNOSTIC_PICTURE_UNFIT, "%s is skipped by a real panel; save it as a 24-bit BMP", file->name);
    else if (file)
        drawn_check_picture_size(panel, id, ta_display_scanned_size(&ta->display));
}

// Records of pages that have no picture are never reached, or are the keys of an entry that shows none.
static void check_record(Ta *ta, const char *kind, int index, int page, const int pictures[2], int code)
{
    Panel *panel = ta->drawn.panel;
    for (int i = 0; i < 2 && gallery_has_picture(panel, page); i++)
        if (pictures[i] != NO_NUMBER && !gallery_has_picture(panel, pictures[i]))
            diagnose(panel, DIAGNOSTIC_PAGE_MISSING,
                     "%s %d, on page %d, uses picture %d, which the card lacks; add it, or correct the record", kind,
                     index, page, pictures[i]);
    if (ta_code_names_string(ta, code) && storage_library(panel, STRINGS_LIBRARY).size == 0)
        diagnose(panel, DIAGNOSTIC_SET_INCOMPLETE,
                 "codes from 0xF000 on send strings of library 0x1A, which the card lacks; add it as file 26");
}

static void check_touch_files(Ta *ta)
{
    int buttons = 0;
    for (Button button; ta_button_read(ta, buttons, &button); buttons++)
        check_record(ta, "button", buttons, button.page, (const int[]){button.next, button.pressed}, button.code);
    KeyAction action;
    for (int index = 0; ta_key_action_read(ta, index, &action); index++)
        check_record(ta, "key", index, action.page, (const int[]){action.next, action.part_of}, action.code);
    bool is_used = ta->settings.para1 & PARA1_TOUCH_FILE;
    if (buttons > 0 && !is_used)
        diagnose(ta->drawn.panel, DIAGNOSTIC_TOUCH_FILE_UNUSED,
                 "the card has a touch file, but the panel is set to send coordinates; %s",
                 ta_is_t5l(ta) ? "set bit 6 of byte 0x05 of the CFG" : "set bit 5 of Para1, with R2 or with 0xE0");
    if (buttons == 0 && is_used)
        diagnose(
            ta->drawn.panel, DIAGNOSTIC_SET_INCOMPLETE,
            "the panel is set to use a touch file, but the card has none, so touches do nothing; add it as file %d",
            ta_is_t5l(ta) ? TOUCH_LIBRARY : BUTTONS_LIBRARY);
}

void ta_check(Panel *panel)
{
    Ta *ta = panel->machine;
    check_family(ta);
    check_kernel(ta);
    for (int id = gallery_next(panel, PICTURE_FILES, 0); id >= 0; id = gallery_next(panel, PICTURE_FILES, id + 1))
        check_picture(ta, id);
    check_touch_files(ta);
    check_images(panel);
}
