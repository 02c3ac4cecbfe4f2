// Controls that name a page, an icon or a font that the card lacks.
#include "core/dgus/display/icons.h"
#include "core/dgus/lint/checks.h"

enum { ID_COUNT = 0x10000 };

// A bit for each number.
typedef struct IdSet {
    uint8_t bits[ID_COUNT / 8];
} IdSet;

// A page or a library that is missing is reported for its first user only.
typedef struct Checker {
    Dgus *dgus;
    Panel *panel;
    IdSet pages, icon_libraries, fonts;
} Checker;

static bool is_first_time(IdSet *reported, int id)
{
    uint8_t *byte = &reported->bits[(unsigned)id % ID_COUNT / 8];
    uint8_t before = *byte;
    *byte |= (uint8_t)(1U << (unsigned)id % 8);
    return *byte != before;
}

static void check_page(Checker *checker, const Claim *user, int page, const char *use)
{
    if (page != NO_PAGE && !gallery_has_picture(checker->panel, page) && is_first_time(&checker->pages, page))
        diagnose(checker->panel, DIAGNOSTIC_PAGE_MISSING,
                 "%s %s page %d, which has no picture; add it, or name another page", claim_mention(user).text, use,
                 page);
}

// Icons are left out on purpose inside a range, and as icon 0 of a control that has others: both show nothing.
static int first_missing(Panel *panel, int library, ImageRange icons, bool has_others)
{
    if (!gallery_measure(panel, library, icons.first, NULL) && !(icons.first == 0 && has_others))
        return icons.first;
    return icons.last == icons.first || gallery_measure(panel, library, icons.last, NULL) ? -1 : icons.last;
}

static void check_icons(Checker *checker, const Claim *user, ImageRange icons, size_t ranges)
{
    Panel *panel = checker->panel;
    int library = icon_library(panel, icons.library);
    int missing = first_missing(panel, library, icons, ranges > 1 || icons.last > icons.first);
    char spare[32];
    if (missing < 0)
        return;
    if (storage_library(panel, library).size > 0)
        diagnose(panel, DIAGNOSTIC_ICON_MISSING, "%s names icon %d, which %s does not have; add it, or name another",
                 claim_mention(user).text, missing, storage_library_name(panel, library, spare));
    else if (is_first_time(&checker->icon_libraries, library))
        diagnose(panel, DIAGNOSTIC_ICON_MISSING,
                 "%s takes its icons from library %d, but the card has no %s of that number, so it and others like it "
                 "show nothing; add the file, or name another library",
                 claim_mention(user).text, library, panel_is(panel, MODEL_T5L) ? "ICL" : "ICO");
}

// Most text names a Chinese font only because the design tool does, and shows nothing but ASCII.
static void check_fonts(Checker *checker, const Claim *user, const DisplayFacts *facts)
{
    size_t needed = facts->is_text && encoding_is_mixed(facts->encoding) ? 1 : COUNT_OF(facts->fonts);
    for (size_t i = 0; i < min_size(facts->font_count, needed); i++) {
        int library = facts->fonts[i];
        if (library > 0 && storage_library(checker->panel, library).size == 0 &&
            is_first_time(&checker->fonts, library))
            diagnose(checker->panel, DIAGNOSTIC_FONT_MISSING,
                     "%s uses font %d, which the card does not have, so a built-in one stands in; a real panel needs "
                     "that font in its flash",
                     claim_mention(user).text, library);
    }
}

static void check_display(Checker *checker, const DisplayControl *control)
{
    DisplayFacts facts = display_facts(checker->dgus, control);
    Claim user = claim_of_display(checker->dgus, control);
    for (size_t i = 0; i < facts.icon_ranges; i++)
        check_icons(checker, &user, facts.icons[i], facts.icon_ranges);
    check_fonts(checker, &user, &facts);
    if (facts.shows_pages) {
        check_page(checker, &user, facts.pages.first, "plays from");
        check_page(checker, &user, facts.pages.last, "plays up to");
    }
}

static void check_touch(Checker *checker, const TouchControl *control)
{
    Claim user = claim_of_touch(checker->dgus, control);
    check_page(checker, &user, touch_next_page(control), "goes to");
    check_page(checker, &user, touch_pressed_page(control), "takes its pressed look from");
    Keyboard keyboard = control->kind->entry ? control->kind->entry->keyboard(control) : (Keyboard){0};
    if (keyboard.pasted)
        check_page(checker, &user, keyboard.page, "takes its keys from");
}

static void check_uploads(Dgus *dgus)
{
    for (size_t i = 0; i < dgus->touch.count && !dgus->touch.auto_upload; i++) {
        Claim user = claim_of_touch(dgus, &dgus->touch.controls[i]);
        if (!touch_uploads(&dgus->touch.controls[i]))
            continue;
        diagnose(dgus->panel, DIAGNOSTIC_UPLOAD_DISABLED,
                 "%s is set to upload, but automatic upload is off, so no touch is sent; unless the host polls or "
                 "switches it on, set %s",
                 claim_mention(&user).text,
                 panel_is(dgus->panel, MODELS_DGUS1) ? "bit 3 of R2 in CONFIG.TXT"
                 : panel_is(dgus->panel, MODEL_T5L)  ? "bit 4 of byte 0x05 of the CFG"
                                                     : "bit 7 of byte 0x08 of the CFG");
        return;
    }
}

// The controls of a page that has no picture never show, so they are left alone.
void check_references(Dgus *dgus)
{
    Panel *panel = dgus->panel;
    Checker checker = {.dgus = dgus, .panel = panel};
    if (panel->card.count > 0 && !gallery_has_picture(panel, dgus->page))
        diagnose(
            panel, DIAGNOSTIC_PAGE_MISSING,
            "the panel starts on page %d, which has no picture, so the screen is black until the host changes page",
            dgus->page);
    for (size_t i = 0; i < dgus->displays.count; i++) {
        const DisplayControl *control = &dgus->displays.controls[i];
        if (control->page == dgus->page || gallery_has_picture(panel, control->page))
            check_display(&checker, control);
    }
    for (size_t i = 0; i < dgus->touch.count; i++) {
        const TouchControl *control = &dgus->touch.controls[i];
        if (control->page == dgus->page || gallery_has_picture(panel, control->page))
            check_touch(&checker, control);
    }
    check_uploads(dgus);
}
