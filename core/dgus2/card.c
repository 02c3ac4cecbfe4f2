// Copying a DGUS II card to the flash, and working out from it what the panel is like.
#include "assets/base/text.h"
#include "core/dgus2/system/variables.h"
#include "core/screen/size.h"
#include "core/screen/t5l_pages.h"

enum { SLOTS = 256 };

// Design tools let a touch area end a little past the edge of the screen.
enum { AREA_OVERHANG = 8 };

static CardFile *find_cfg(Panel *panel)
{
    const char *magic = panel_is(panel, MODEL_T5L) ? "T5LC" : "T5D";
    const char *prefix = panel_is(panel, MODEL_T5L) ? "T5LCFG" : "T5UID";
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
    if (cfg && !text_starts_nocase(cfg->name, prefix))
        diagnose(panel, DIAGNOSTIC_ASSUMED,
                 "%s is taken for the CFG by its content, but a real panel may skip it; start its name with %s",
                 cfg->name, prefix);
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

static void report_gui_kernel(Panel *panel)
{
    const CardFile *kernel =
        card_find_named(&panel->card, FILES_OF(FILE_BINARY), panel_is(panel, MODEL_T5L) ? "T5L_UI" : "T5UID");
    if (kernel)
        diagnose(panel, DIAGNOSTIC_KERNEL_IN_SET,
                 "%s would replace a real panel's GUI kernel; it is not run, and a recent kernel is emulated",
                 kernel->name);
}

// How many more touch areas fit only the screen turned on its side than only the screen as it is.
typedef struct ShapeVote {
    Size size;
    int for_turning;
} ShapeVote;

static bool fits(Rect area, Size size)
{
    return area.right <= size.width + AREA_OVERHANG && area.bottom <= size.height + AREA_OVERHANG;
}

static void vote_on_shape(void *context, const uint8_t record[TOUCH_RECORD_SIZE], size_t size)
{
    (void)size;
    ShapeVote *vote = context;
    Rect area = field_rect(record + 2);
    vote->for_turning += fits(area, size_transposed(vote->size)) - fits(area, vote->size);
}

// A rotated project's pictures are sideways on a card, but are often published upright. Its touch areas are upright
// either way, so they tell the shape. Failing those, it is taken to be landscape glass used upright.
static Size t5_screen_size(Panel *panel, const Cfg *cfg, bool has_cfg)
{
    if (surface_size_is_valid(cfg->glass))
        return cfg->rotation % 2 ? size_transposed(cfg->glass) : cfg->glass;
    ShapeVote vote = {size_of_pictures(panel), 0};
    if (has_cfg && cfg->rotation % 2 == 0)
        return vote.size;
    Source touches = storage_library(panel, TOUCH_LIBRARY);
    touch_file_read(&touches, vote_on_shape, &vote, NULL);
    bool turned = vote.for_turning != 0 ? vote.for_turning > 0 : has_cfg && !size_is_portrait(vote.size);
    return turned ? size_transposed(vote.size) : vote.size;
}

static bool find_t5_pages(Panel *panel, Cfg *cfg, bool has_cfg, Error *error)
{
    storage_place_pictures(panel);
    panel->gallery.format = &raw_ico_format;
    panel->gallery.sideways_turns = 1;
    cfg->picture_library = PICTURE_FILES;
    return size_settle(panel, t5_screen_size(panel, cfg, has_cfg), (Size){800, 480}, error);
}

static void place_files(Dgus2 *machine, bool has_cfg)
{
    Panel *panel = panel_of(machine);
    FileTypes t5l_types = FILES_OF(FILE_ICL) | FILES_OF(FILE_WAE) | FILES_OF(FILE_GTF) | FILES_OF(FILE_UIC);
    // NAND that is only assumed must not take the high slots from a card made for the largest NOR flash.
    if (has_cfg && machine->cfg.nand_size > 0)
        panel->storage.library_address = library_address_with_nand;
    storage_place_libraries(panel, FILES_OF(FILE_BINARY) | (is_t5l(machine) ? t5l_types : FILES_OF(FILE_ICO)), SLOTS);
    storage_place_database(panel);
}

bool dgus2_load_card(Dgus2 *machine, Error *error)
{
    Panel *panel = panel_of(machine);
    CardFile *cfg_file = find_cfg(panel);
    Source cfg = card_source(cfg_file);
    machine->cfg = is_t5l(machine) ? cfg_read_t5l(&cfg) : cfg_read_t5(&cfg);
    // A T5's CFG does not say whether it has a speaker or a buzzer.
    if (!is_t5l(machine))
        machine->cfg.has_speaker = card_has(&panel->card, FILES_OF(FILE_WAV));
    machine->kernel_acknowledges = kernel_acknowledges(panel);
    report_gui_kernel(panel);
    place_files(machine, cfg_file != NULL);
    return is_t5l(machine) ? t5l_find_pages(panel, &machine->cfg, cfg_file != NULL, error)
                           : find_t5_pages(panel, &machine->cfg, cfg_file != NULL, error);
}
