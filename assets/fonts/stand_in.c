#include "assets/fonts/stand_in.h"

#include <stdlib.h>

#include "assets/fonts/bitmap_font.h"

// A pixel is inked when this much of it is covered, in samples; under half, so that thin strokes survive shrinking.
enum { SAMPLES_PER_SIDE = 4, SAMPLES_TO_INK = 7, SUBPIXELS = 256 };

typedef struct Master {
    const uint8_t *rows;
    Size cell;
} Master;

static bool find(const StandInFace *face, uint32_t character, Master *master)
{
    size_t record_size = 2 + bitmap_glyph_bytes(face->cell);
    for (size_t low = 0, high = face->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        const uint8_t *record = (const uint8_t *)face->records + middle * record_size;
        if (be16(record) == character) {
            *master = (Master){record + 2, face->cell};
            return true;
        }
        if (be16(record) < character)
            low = middle + 1;
        else
            high = middle;
    }
    return false;
}

static bool has_ink(const Master *master, int x, int y)
{
    return rect_contains(rect_of_size(master->cell), (Point){x, y}) &&
           master->rows[y * ((master->cell.width + 7) / 8) + x / 8] & 0x80 >> x % 8;
}

// The master as an outline: where two inked pixels meet corner to corner, the step between them becomes a slope.
static bool covers(const Master *master, int subpixel_x, int subpixel_y)
{
    int x = subpixel_x / SUBPIXELS;
    int y = subpixel_y / SUBPIXELS;
    if (has_ink(master, x, y))
        return true;
    for (int corner = 0; corner < 4; corner++) {
        int dx = corner & 1 ? 1 : -1;
        int dy = corner & 2 ? 1 : -1;
        int distance = abs(subpixel_x - (x + (dx > 0)) * SUBPIXELS) + abs(subpixel_y - (y + (dy > 0)) * SUBPIXELS);
        bool square_corner = has_ink(master, x + dx, y + dy) &&
                             has_ink(master, x + dx, y - dy) == has_ink(master, x - dx, y + dy) &&
                             has_ink(master, x + dx, y - dy);
        bool pocket = has_ink(master, x - dx, y) || has_ink(master, x, y - dy);
        int reach = has_ink(master, x + dx, y + dy) && !pocket ? SUBPIXELS * 7 / 8 : SUBPIXELS * 5 / 8;
        if (distance < reach && !square_corner && has_ink(master, x + dx, y) && has_ink(master, x, y + dy))
            return true;
    }
    return false;
}

static bool is_inked(const Master *master, Size drawn, int x, int y)
{
    if (drawn.width == master->cell.width && drawn.height == master->cell.height)
        return has_ink(master, x, y);
    int hits = 0;
    for (int i = 0; i < SAMPLES_PER_SIDE * SAMPLES_PER_SIDE; i++) {
        int across = 2 * (x * SAMPLES_PER_SIDE + i % SAMPLES_PER_SIDE) + 1;
        int down = 2 * (y * SAMPLES_PER_SIDE + i / SAMPLES_PER_SIDE) + 1;
        hits += covers(master, across * master->cell.width * (SUBPIXELS / SAMPLES_PER_SIDE / 2) / drawn.width,
                       down * master->cell.height * (SUBPIXELS / SAMPLES_PER_SIDE / 2) / drawn.height);
    }
    return hits >= SAMPLES_TO_INK;
}

// Draws the master at the size `drawn`, centred in the cell.
static Glyph *render(const Master *master, Size drawn, Size cell)
{
    Glyph *glyph = glyph_create(cell);
    if (!glyph)
        return NULL;
    Point corner = {(cell.width - drawn.width) / 2, (cell.height - drawn.height) / 2};
    for (int y = 0; y < drawn.height; y++)
        for (int x = 0; x < drawn.width; x++)
            glyph->coverage[(corner.y + y) * cell.width + corner.x + x] = is_inked(master, drawn, x, y) ? 255 : 0;
    glyph_find_ink(glyph);
    return glyph;
}

// Only whole multiples keep strokes even, so this takes the face with the largest multiple that fits the cell.
// The smallest faces are too coarse to enlarge.
static bool best_western(uint32_t character, Size cell, Master *best, Size *drawn)
{
    enum { NARROWEST_TO_ENLARGE = 8 };
    *drawn = (Size){0};
    for (size_t i = 0; i < stand_in_western_count; i++) {
        Size size = stand_in_western[i].cell;
        int factor = min_int(cell.width / size.width, cell.height / size.height);
        if (size.width < NARROWEST_TO_ENLARGE)
            factor = min_int(factor, 1);
        if (factor > 0 && size.height * factor >= drawn->height && find(&stand_in_western[i], character, best))
            *drawn = (Size){size.width * factor, size.height * factor};
    }
    return drawn->height > 0;
}

Glyph *stand_in_glyph(uint32_t character, Size cell)
{
    Master master;
    Size drawn;
    if (character < ' ' || (character >= 0x7F && character < 0xA0))
        return glyph_create(cell);
    if (best_western(character, cell, &master, &drawn))
        return render(&master, drawn, cell);
    if (find(&stand_in_unicode[0], character, &master))
        return render(&master, (Size){min_int(cell.width, cell.height / 2), cell.height}, cell);
    return find(&stand_in_unicode[1], character, &master) ? render(&master, cell, cell) : NULL;
}
