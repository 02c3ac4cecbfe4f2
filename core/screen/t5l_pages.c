#include "core/screen/t5l_pages.h"

#include "assets/dgus/header.h"
#include "core/screen/size.h"

enum { IMAGES_SAMPLED = 32 };

// The area of a library's largest image, and then how many it has of that size.
static int64_t page_likeness(Panel *panel, int library)
{
    int64_t largest = 0;
    int64_t count = 0;
    Size size;
    for (int id = gallery_next(panel, library, 0), seen = 0; id >= 0 && seen < IMAGES_SAMPLED;
         id = gallery_next(panel, library, id + 1), seen++) {
        int64_t area = gallery_measure(panel, library, id, &size) ? (int64_t)size.width * size.height : 0;
        count = area > largest ? 1 : count + (area == largest);
        largest = area > largest ? area : largest;
    }
    return largest * (IMAGES_SAMPLED + 1) + count;
}

static int likeliest_library(Panel *panel, int otherwise)
{
    int64_t best = 0;
    for (size_t i = 0; i < panel->card.count; i++) {
        const CardFile *file = &panel->card.files[i];
        int64_t likeness = file->type == FILE_ICL && file->id != CARD_NO_ID ? page_likeness(panel, file->id) : 0;
        if (likeness > best) {
            best = likeness;
            otherwise = file->id;
        }
    }
    return otherwise;
}

static void report_unusable_libraries(Panel *panel)
{
    for (size_t i = 0; i < panel->card.count; i++) {
        CardFile *file = &panel->card.files[i];
        Source content = card_source(file);
        Error error;
        if (file->type == FILE_ICL && file->id != CARD_NO_ID && !dgus_header_check(&content, DGUS_FILE_ICL, &error))
            diagnose(panel, DIAGNOSTIC_FILE_DAMAGED, "%s: %s", file->name, error.message);
    }
}

bool t5l_find_pages(Panel *panel, Cfg *cfg, bool has_cfg, Error *error)
{
    panel->gallery.format = &icl_format;
    report_unusable_libraries(panel);
    bool is_present = card_find(&panel->card, FILES_OF(FILE_ICL), cfg->picture_library) != NULL;
    int likeliest = is_present ? cfg->picture_library : likeliest_library(panel, cfg->picture_library);
    if (!has_cfg)
        cfg->picture_library = likeliest;
    else if (!is_present)
        diagnose(panel, DIAGNOSTIC_BACKGROUND_SLOT,
                 "the CFG takes the pages from library %d, but no ICL has that number, so the screen stays black; "
                 "rename the ICL of the pages, or change byte 0x08 of the CFG",
                 cfg->picture_library);
    // Even pages that the panel will not find tell the size of its screen.
    panel->gallery.picture_library = likeliest;
    Size size = size_of_pictures(panel);
    if (surface_size_is_valid(cfg->glass))
        size = cfg->rotation % 2 ? size_transposed(cfg->glass) : cfg->glass;
    panel->gallery.picture_library = cfg->picture_library;
    panel->gallery.preferred_library = cfg->preferred_picture_library;
    return size_settle(panel, size, (Size){800, 480}, error);
}
