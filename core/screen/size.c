#include "core/screen/size.h"

#include <stdlib.h>

#include "core/panel.h"

// Only the first pages are measured, so that start-up does not grow with the project.
enum { PAGES_SAMPLED = 24, SNAP_DISTANCE = 24, SMALLEST_PAGE_SIDE = 100 };

static int distance(Size a, Size b)
{
    return abs(a.width - b.width) + abs(a.height - b.height);
}

Size size_snapped(Size size)
{
    static const Size glass[] = {{240, 240},  {320, 240},   {360, 360},  {480, 128},   {480, 272},  {480, 320},
                                 {480, 480},  {640, 360},   {640, 480},  {720, 720},   {800, 480},  {800, 600},
                                 {854, 480},  {1024, 600},  {1024, 768}, {1080, 1080}, {1280, 480}, {1280, 720},
                                 {1280, 800}, {1280, 1024}, {1364, 768}, {1366, 768},  {1920, 480}, {1920, 1080}};
    Size best = size;
    int best_distance = SNAP_DISTANCE + 1;
    for (size_t i = 0; i < COUNT_OF(glass); i++) {
        Size candidate = size_is_portrait(size) ? size_transposed(glass[i]) : glass[i];
        if (distance(size, candidate) < best_distance) {
            best = candidate;
            best_distance = distance(size, candidate);
        }
    }
    return best;
}

Size size_of_pictures(Panel *panel)
{
    int library = panel->gallery.picture_library;
    Size sizes[PAGES_SAMPLED];
    int count = 0;
    for (int id = gallery_next(panel, library, 0), seen = 0; id >= 0 && seen < PAGES_SAMPLED;
         id = gallery_next(panel, library, id + 1), seen++)
        if (gallery_measure(panel, library, id, &sizes[count]) && surface_size_is_valid(sizes[count])) {
            sizes[count] = size_snapped(sizes[count]);
            count++;
        }
    // Icons may be kept among the pages, and outnumber them.
    Size best = {0};
    int best_votes = 0;
    for (int i = 0; i < count; i++) {
        int weight = min_int(sizes[i].width, sizes[i].height) >= SMALLEST_PAGE_SIDE ? PAGES_SAMPLED : 1;
        int votes = 0;
        for (int k = 0; k < count; k++)
            votes += distance(sizes[i], sizes[k]) == 0 ? weight : 0;
        if (votes > best_votes ||
            (votes == best_votes && sizes[i].width * sizes[i].height > best.width * best.height)) {
            best = sizes[i];
            best_votes = votes;
        }
    }
    return best;
}

static Size chosen_size(const Panel *panel, Size found, Size usual)
{
    if (panel->given_size.width > 0)
        return panel->given_size;
    Size size = found.width > 0 ? found : usual;
    if (panel->glass.width == 0)
        return size;
    // A part number names the glass, which may be mounted either way up.
    bool turned = found.width > 0 && size_is_portrait(found) != size_is_portrait(panel->glass);
    return turned ? size_transposed(panel->glass) : panel->glass;
}

bool size_settle(Panel *panel, Size found, Size usual, Error *error)
{
    Size size = chosen_size(panel, found, usual);
    if (!surface_size_is_valid(size))
        return FAIL(error,
                    "a screen of %dx%d is impossible: each side must be from 1 to %d, and the whole at most %d pixels",
                    size.width, size.height, SURFACE_MAX_SIDE, SURFACE_MAX_PIXELS);
    return screen_resize(&panel->screen, size) || FAIL_NO_MEMORY(error);
}
