// Mistakes in the set of files, and in what its CFG says about them.
#include "assets/card/family.h"
#include "assets/dgus/cfg.h"
#include "core/dgus/lint/checks.h"
#include "core/screen/size.h"
#include "core/storage/card_checks.h"

// The sensor that the emulated panels report.
enum { USUAL_TOUCH_MODE = 0x10 };

// The slots of the usual flash: 16 MB on T5L, 64 MB on T5 and 32 MB on DGUS I.
static int slots_of(const Panel *panel)
{
    if (panel_is(panel, MODEL_T5L))
        return 64;
    return panel_is(panel, MODEL_T5) ? 256 : 128;
}

static bool has_library(Panel *panel, int library)
{
    return storage_library(panel, library).size > 0 || card_find(&panel->card, FILES_OF(FILE_BINARY), library);
}

static void check_complete(Panel *panel, int library, const char *content)
{
    if (!has_library(panel, library))
        diagnose(panel, DIAGNOSTIC_SET_INCOMPLETE,
                 "the card has no file %d*.bin, so there are no %s controls, and a real panel would keep those of the "
                 "last project; generate the files in the design tool, and keep them in DWIN_SET",
                 library, content);
}

// What shows that the card is for another family; NULL if nothing does. Some cards serve two.
static const char *foreign_sign(Panel *panel)
{
    Card *card = &panel->card;
    bool has_icl = card_has(card, FILES_OF(FILE_ICL));
    bool has_t5l_cfg = card_find_magic(card, FILES_OF(FILE_CFG), "T5LC") != NULL;
    bool has_t5_cfg = card_find_magic(card, FILES_OF(FILE_CFG), "T5D") != NULL;
    Source displays = storage_library(panel, DISPLAY_LIBRARY);
    if (panel_is(panel, MODEL_T5L))
        return !has_icl && !has_t5l_cfg && card_has(card, FILES_OF(FILE_BMP) | FILES_OF(FILE_ICO))
                   ? "its pictures are BMP or ICO files, and it has no ICL"
                   : NULL;
    if (has_icl && !has_t5_cfg && !card_has(card, FILES_OF(FILE_ICO)) &&
        (has_t5l_cfg || !card_find_named(card, FILES_OF(FILE_TEXT), "CONFIG.TXT")))
        return "its pictures are in ICL files";
    if (panel_is(panel, MODELS_DGUS1) && display_file_layout(&displays) == DISPLAY_INDEXED)
        return "its file 14 is that of DGUS II";
    return card_find_magic(card, FILES_OF(FILE_CFG), "T5C1") ? "its CFG is that of a T5UIC1" : NULL;
}

static bool check_family(Panel *panel)
{
    const char *sign = foreign_sign(panel);
    if (!sign)
        return true;
    const char *meant = card_panel_name(&panel->card);
    diagnose(panel, DIAGNOSTIC_WRONG_FAMILY,
             "the card is not for a %s panel, which would skip most of it: %s; use --panel %s, or generate the project "
             "for this panel",
             panel->model->name, sign, meant ? meant : "t5");
    return false;
}

static bool fits(Rect area, Size size)
{
    return rect_contains(rect_at((Point){0, 0}, size.width, size.height), rect_corner(area));
}

// Most controls lie in the square that both shapes share, so only those outside it have a say.
static bool touches_fit_only_turned(const Dgus *dgus, Size screen)
{
    size_t upright = 0;
    size_t turned = 0;
    for (size_t i = 0; i < dgus->touch.count; i++) {
        Rect area = touch_area(&dgus->touch.controls[i]);
        upright += fits(area, screen) && !fits(area, size_transposed(screen));
        turned += !fits(area, screen) && fits(area, size_transposed(screen));
    }
    return turned > 4 * upright;
}

static void check_rotation(Dgus *dgus, Size pictures)
{
    Panel *panel = dgus->panel;
    Size screen = {panel->screen.surface.width, panel->screen.surface.height};
    // Other panels turn a picture file that has the wrong shape.
    bool pictures_turned =
        panel_is(panel, MODEL_T5L) && screen.width != screen.height && size_equal(pictures, size_transposed(screen));
    if (pictures_turned || touches_fit_only_turned(dgus, screen))
        diagnose(panel, DIAGNOSTIC_ROTATION_MISMATCH,
                 "the screen is %dx%d, but the %s fit it only when turned by 90 degrees; change the rotation in %s",
                 screen.width, screen.height, pictures_turned ? "pages" : "touch controls",
                 panel_is(panel, MODELS_DGUS1) ? "R2 of CONFIG.TXT" : "the CFG");
}

static void check_hardware(Panel *panel, const CardFile *file, const Cfg *cfg, Size pictures)
{
    Size named = panel->given_size.width > 0 ? panel->given_size : panel->glass;
    Size expected = named.width > 0 ? named : pictures;
    if (cfg->glass.width > 0 && expected.width > 0 && !size_equal(cfg->glass, expected) &&
        !size_equal(cfg->glass, size_transposed(expected)))
        diagnose(
            panel, DIAGNOSTIC_CFG_HARDWARE,
            "%s sets up the LCD for %dx%d, but %s %dx%d; a real panel would show noise until another CFG mends it, "
            "so clear bytes 0x10 and 0x11",
            file->name, cfg->glass.width, cfg->glass.height, named.width > 0 ? "the panel is" : "the pages are",
            expected.width, expected.height);
    if (cfg->sets_touch_hardware && cfg->touch_mode != USUAL_TOUCH_MODE)
        diagnose(panel, DIAGNOSTIC_CFG_HARDWARE,
                 "%s sets up the touch sensor as type 0x%02X; on a panel with another sensor, touch stays dead until "
                 "another CFG mends it, so clear byte 0x%02X unless that is meant",
                 file->name, cfg->touch_mode, panel_is(panel, MODEL_T5L) ? 0x20 : 0x27);
}

static bool has_data(const Source *file, size_t start, size_t end)
{
    uint8_t chunk[4096];
    for (size_t at = start, size; at < min_size(end, file->size); at += size) {
        size = min_size(sizeof chunk, min_size(end, file->size) - at);
        source_read(file, at, chunk, size);
        for (size_t i = 0; i < size; i++)
            if (chunk[i] != 0)
                return true;
    }
    return false;
}

void lint_initial_ram_unused(Dgus *dgus, int library, const char *remedy)
{
    Source file = storage_library(dgus->panel, library);
    char spare[32];
    if (has_data(&file, 2 * (size_t)dgus->first_user_vp, 2 * min_size(dgus->ram_words, VRAM_BANK_WORDS)))
        diagnose(dgus->panel, DIAGNOSTIC_INIT_NOT_LOADED,
                 "%s holds initial values, but the panel is set not to load them, so variables start at 0; to load "
                 "them, %s",
                 storage_library_name(dgus->panel, library, spare), remedy);
}

static void check_cfg(Dgus *dgus, Size pictures)
{
    Panel *panel = dgus->panel;
    bool is_t5l = panel_is(panel, MODEL_T5L);
    CardFile *file = card_find_magic(&panel->card, FILES_OF(FILE_CFG), is_t5l ? "T5LC" : "T5D");
    if (!file)
        return;
    Source content = card_source(file);
    Cfg cfg = is_t5l ? cfg_read_t5l(&content) : cfg_read_t5(&content);
    check_hardware(panel, file, &cfg, pictures);
    if (!cfg.loads_initial_ram)
        lint_initial_ram_unused(dgus, cfg.initial_ram_library,
                                is_t5l ? "set bit 5 of byte 0x05 of the CFG" : "set bit 5 of byte 0x08 of the CFG");
}

void check_card(Dgus *dgus)
{
    Panel *panel = dgus->panel;
    if (panel->card.count == 0 || !check_family(panel))
        return;
    check_slot_overlap(panel, slot_address(slots_of(panel)));
    check_complete(panel, TOUCH_LIBRARY, "touch");
    check_complete(panel, DISPLAY_LIBRARY, "display");
    Size pictures = size_of_pictures(panel);
    check_rotation(dgus, pictures);
    if (panel_is(panel, MODELS_DGUS2))
        check_cfg(dgus, pictures);
}
