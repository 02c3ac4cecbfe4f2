#include "assets/fonts/stand_in.h"

#include <stdlib.h>

#include "assets/fonts/bitmap_font.h"

enum { SAMPLES_PER_SIDE = 4, SAMPLES = SAMPLES_PER_SIDE * SAMPLES_PER_SIDE, SUBPIXELS = 256 };

// Faces up to this height have strokes of one pixel, which sampling would smear or lose.
enum { HAIRLINE_HEIGHT = 24 };

enum { LEAST_CHINESE_HEIGHT = 19 };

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

static bool has_ink(const Glyph *glyph, int x, int y)
{
    return x >= 0 && x < glyph->width && y >= 0 && y < glyph->height && glyph->coverage[y * glyph->width + x];
}

// Where two inked pixels meet corner to corner, the step between them becomes a slope. This gives how far that slope
// reaches into a blank pixel from each of its corners.
static void find_slopes(const Glyph *glyph, int x, int y, int reach[4])
{
    for (int corner = 0; corner < 4; corner++) {
        int dx = corner & 1 ? 1 : -1;
        int dy = corner & 2 ? 1 : -1;
        reach[corner] = 0;
        if (!has_ink(glyph, x + dx, y) || !has_ink(glyph, x, y + dy))
            continue;
        bool is_solid = has_ink(glyph, x + dx, y + dy);
        bool is_square = is_solid && has_ink(glyph, x + dx, y - dy) && has_ink(glyph, x - dx, y + dy);
        bool is_pocket = has_ink(glyph, x - dx, y) || has_ink(glyph, x, y - dy);
        if (!is_square)
            reach[corner] = is_solid && !is_pocket ? SUBPIXELS * 7 / 8 : SUBPIXELS * 5 / 8;
    }
}

// Looks at a glyph as an outline. Samples that follow each other mostly fall in one pixel, so it keeps its slopes.
typedef struct Sampler {
    const Glyph *glyph;
    Point pixel;
    int reach[4];
} Sampler;

static bool covers(Sampler *sampler, int subpixel_x, int subpixel_y)
{
    Point pixel = {subpixel_x / SUBPIXELS, subpixel_y / SUBPIXELS};
    if (has_ink(sampler->glyph, pixel.x, pixel.y))
        return true;
    if (pixel.x != sampler->pixel.x || pixel.y != sampler->pixel.y)
        find_slopes(sampler->glyph, pixel.x, pixel.y, sampler->reach);
    sampler->pixel = pixel;
    int left = subpixel_x % SUBPIXELS;
    int top = subpixel_y % SUBPIXELS;
    const int *reach = sampler->reach;
    return left + top < reach[0] || SUBPIXELS - left + top < reach[1] || left + SUBPIXELS - top < reach[2] ||
           2 * SUBPIXELS - left - top < reach[3];
}

// A little under half of a pixel is enough, so that thin strokes survive.
static bool is_inked(Sampler *sampler, Size drawn, int x, int y)
{
    const Glyph *glyph = sampler->glyph;
    if (drawn.width == glyph->width && drawn.height == glyph->height)
        return has_ink(glyph, x, y);
    int hits = 0;
    for (int i = 0; i < SAMPLES; i++) {
        int across = 2 * (x * SAMPLES_PER_SIDE + i % SAMPLES_PER_SIDE) + 1;
        int down = 2 * (y * SAMPLES_PER_SIDE + i / SAMPLES_PER_SIDE) + 1;
        hits += covers(sampler, across * glyph->width * (SUBPIXELS / SAMPLES_PER_SIDE / 2) / drawn.width,
                       down * glyph->height * (SUBPIXELS / SAMPLES_PER_SIDE / 2) / drawn.height);
    }
    return hits >= SAMPLES / 2 - 1;
}

// Draws the master at the size `drawn`, centred in the cell.
static Glyph *render(const Master *master, Size drawn, Size cell)
{
    Glyph *source = glyph_unpack(master->rows, master->cell, 1, ((size_t)master->cell.width + 7) / 8 * 8);
    Glyph *glyph = source ? glyph_create(cell) : NULL;
    if (glyph) {
        if (master->cell.height <= HAIRLINE_HEIGHT)
            glyph_condense(source, drawn);
        Sampler sampler = {source, .pixel = {-1, -1}};
        Point corner = {(cell.width - drawn.width) / 2, (cell.height - drawn.height) / 2};
        for (int y = 0; y < drawn.height; y++)
            for (int x = 0; x < drawn.width; x++)
                glyph->coverage[(corner.y + y) * cell.width + corner.x + x] = is_inked(&sampler, drawn, x, y) ? 255 : 0;
        glyph_find_ink(glyph);
    }
    free(source);
    return glyph;
}

// The largest of the small faces that fits the cell, at its own size: scaling would make its strokes uneven.
static bool find_small_western(uint32_t character, Size cell, Master *master)
{
    for (size_t i = stand_in_face_count; i-- > FIRST_SMALL_WESTERN_FACE;) {
        const StandInFace *face = &stand_in_faces[i];
        if (face->cell.width <= cell.width && face->cell.height <= cell.height && find(face, character, master))
            return true;
    }
    return false;
}

// A face that nearly fills the cell at a whole multiple of its size keeps to that.
static Glyph *render_wide(const Master *master, Size cell)
{
    int side = min_int(cell.width, cell.height) / master->cell.height * master->cell.height;
    bool nearly_fills = 7 * side >= 6 * max_int(cell.width, cell.height);
    return render(master, nearly_fills ? (Size){side, side} : cell, cell);
}

Glyph *stand_in_glyph(uint32_t character, Size cell)
{
    if (character < ' ' || (character >= 0x7F && character < 0xA0))
        return glyph_create(cell);
    Master master;
    int width = min_int(cell.width, cell.height / 2);
    bool is_small = width <= stand_in_faces[stand_in_face_count - 1].cell.width;
    if (is_small && find_small_western(character, cell, &master))
        return render(&master, master.cell, cell);
    if (find(&stand_in_faces[FACE_LARGE_WESTERN], character, &master) ||
        find(&stand_in_faces[FACE_UNICODE_NARROW], character, &master))
        return render(&master, (Size){width, 2 * width}, cell);
    bool suits_chinese =
        cell.height >= LEAST_CHINESE_HEIGHT && cell.height != 2 * stand_in_faces[FACE_UNICODE_WIDE].cell.height;
    if ((suits_chinese && find(&stand_in_faces[FACE_CHINESE], character, &master)) ||
        find(&stand_in_faces[FACE_UNICODE_WIDE], character, &master))
        return render_wide(&master, cell);
    return NULL;
}
