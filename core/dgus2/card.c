// Copying a DGUS II card to the flash, and working out from it what the panel is like.
#include "assets/base/text.h"
#include "core/dgus2/dgus2.h"
#include "core/screen/size.h"
#include "core/screen/t5l_pages.h"

enum { SLOTS = 256 };

static CardFile *find_cfg(Panel *panel)
{
    const char *magic = panel_is(panel, MODEL_T5L) ? "T5LC" : "T5D";
    CardFile *cfg = card_find_magic(&panel->card, FILES_OF(FILE_CFG), magic);
    const CardFile *impostor =
        card_find_named(&panel->card, FILES_OF(FILE_CFG), panel_is(panel, MODEL_T5L) ? "T5L" : "T5UID");
    if (!cfg && impostor)
        diagnose(panel, DIAGNOSTIC_FILE_DAMAGED, "%s: %s, so it is ignored", impostor->name,
                 impostor->size ? "it does not start with the letters that mark this panel's CFG"
                                : "the file is empty");
    if (!cfg && panel->card.count > 0)
        diagnose(panel, DIAGNOSTIC_CFG_MISSING,
                 "the card has no CFG, so the panel keeps its settings; assumed: 115200 baud, no CRC, "
                 "automatic upload on, file 22 loaded");
    return cfg;
}

// A kernel is scrambled, so only its name tells whether it acknowledges writes.
static bool kernel_acknowledges(Panel *panel)
{
    static const char *const marks[] = {"NOACK", "NO_ACK", "No_Response", "\xE6\x97\xA0\xE5\xBA\x94\xE7\xAD\x94",
                                        "\xCE\xDE\xD3\xA6\xB4\xF0"};
    const CardFile *kernel =
        card_find_named(&panel->card, FILES_OF(FILE_BINARY), panel_is(panel, MODEL_T5L) ? "T5L_OS" : "T5OS");
    bool acknowledges = true;
    for (size_t i = 0; kernel && i < COUNT_OF(marks); i++)
        acknowledges = acknowledges && !text_contains_nocase(kernel->name, marks[i]);
    if (kernel)
        diagnose(panel, DIAGNOSTIC_KERNEL_IN_SET,
                 "%s is not run; by its name, it %s writes (the setting ack=on|off says otherwise)", kernel->name,
                 acknowledges ? "acknowledges" : "does not acknowledge");
    return acknowledges;
}

static bool find_t5_pages(Panel *panel, Cfg *cfg, Error *error)
{
    storage_place_pictures(panel);
    panel->gallery.format = &raw_ico_format;
    panel->gallery.sideways_turns = 1;
    cfg->picture_library = PICTURE_FILES;
    Size size = size_of_pictures(panel);
    if (cfg->rotation % 2 && !size_is_portrait(size))
        size = size_transposed(size);
    return size_settle(panel, size, (Size){800, 480}, error);
}

bool dgus2_load_card(Dgus2 *machine, Error *error)
{
    Panel *panel = machine->dgus.panel;
    bool is_t5l = panel_is(panel, MODEL_T5L);
    FileTypes own =
        is_t5l ? FILES_OF(FILE_ICL) | FILES_OF(FILE_WAE) | FILES_OF(FILE_GTF) | FILES_OF(FILE_UIC) : FILES_OF(FILE_ICO);
    storage_place_libraries(panel, FILES_OF(FILE_BINARY) | own, SLOTS);
    CardFile *cfg_file = find_cfg(panel);
    Source cfg = card_source(cfg_file);
    machine->cfg = is_t5l ? cfg_read_t5l(&cfg) : cfg_read_t5(&cfg);
    machine->kernel_acknowledges = kernel_acknowledges(panel);
    return is_t5l ? t5l_find_pages(panel, &machine->cfg, cfg_file != NULL, error)
                  : find_t5_pages(panel, &machine->cfg, error);
}
