// Display control 0x23 of DGUS I: shades an area by how many rings cover each pixel, as for the reach of cranes.
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/packets.h"
#include "render/shapes.h"

enum { SHADE_OVERLAPS = 0x0001, HEAD_WORDS = 9, RING_WORDS = 4, SHADES = 3, MAX_RINGS = 256 };

typedef struct Ring {
    Point centre;
    int outer, inner;
} Ring;

typedef struct Rings {
    Colour shades[SHADES]; // for one ring, two, and more
    Colour outline;
    Colour spared; // pixels of this colour, such as those of a grid, are not shaded
    Rect area;
    Ring rings[MAX_RINGS];
    size_t count;
} Rings;

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    (void)record;
    facts->words = 2 + HEAD_WORDS;
}

static bool read_rings(PacketList *list, Rings *rings)
{
    uint8_t words[2 * HEAD_WORDS];
    if (list->command != SHADE_OVERLAPS || !packets_read(list, words, HEAD_WORDS))
        return false;
    *rings = (Rings){.shades = {field_colour(words), field_colour(words + 2), field_colour(words + 4)},
                     .outline = field_colour(words + 6),
                     .spared = field_colour(words + 8),
                     .area = field_rect(words + 10)};
    // Here FF leaves out one ring, and does not end the list.
    for (size_t i = 0; i < min_size(list->remaining, MAX_RINGS) && packets_read(list, words, RING_WORDS); i++)
        if (words[0] != 0xFF)
            rings->rings[rings->count++] = (Ring){field_point(words), be16(words + 4), be16(words + 6)};
    return true;
}

// `changes` tells, for each pixel of the row, how many more rings cover it than cover the one before.
static void add_disc(int *changes, int width, Point offset, int radius, int sign)
{
    int half = disc_half_chord(radius, offset.y);
    if (half < 0)
        return;
    changes[clamp_int(offset.x - half, 0, width)] += sign;
    changes[clamp_int(offset.x + half + 1, 0, width)] -= sign;
}

static void shade_row(const Rings *rings, Colour *pixels, Point start, int width)
{
    int changes[SURFACE_MAX_SIDE + 1] = {0};
    for (const Ring *ring = rings->rings; ring < rings->rings + rings->count; ring++) {
        Point offset = {ring->centre.x - start.x, ring->centre.y - start.y};
        add_disc(changes, width, offset, ring->outer, 1);
        if (ring->inner > 0)
            add_disc(changes, width, offset, min_int(ring->inner, ring->outer), -1);
    }
    for (int x = 0, depth = 0; x < width; x++) {
        depth += changes[x];
        if (depth > 0 && pixels[x] != rings->spared)
            pixels[x] = rings->shades[min_int(depth, SHADES) - 1];
    }
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    PacketList list = packets_open(brush, be16(descriptor->record + 0x06));
    Rings rings;
    if (!read_rings(&list, &rings))
        return;
    Canvas *canvas = &brush->canvas;
    canvas_narrow(canvas, rings.area);
    Rect paint = canvas_claim(canvas, rings.area);
    for (int y = paint.top; y < paint.bottom; y++)
        shade_row(&rings, surface_row(canvas->surface, y) + paint.left,
                  (Point){paint.left - canvas->origin.x, y - canvas->origin.y}, rect_width(paint));
    for (const Ring *ring = rings.rings; ring < rings.rings + rings.count; ring++) {
        draw_circle(canvas, ring->centre, ring->outer, PEN(rings.outline));
        if (ring->inner > 0)
            draw_circle(canvas, ring->centre, ring->inner, PEN(rings.outline));
    }
}

const DisplayKind rings_display = {0x23, "overlapping rings", MODEL_DGUS1, describe, .draw = draw};
