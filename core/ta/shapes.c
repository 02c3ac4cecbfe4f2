// The palette, and what is drawn with it: points, lines, plots, circles, rectangles and fills. Also area moves.
#include "render/shapes.h"

#include <stdlib.h>

#include "core/ta/machine.h"
#include "render/angle.h"
#include "render/area.h"
#include "render/qr.h"

enum { CIRCLE_IN_FOREGROUND = 0x01, CIRCLE_FILLED = 0x02, LARGEST_ARC = 0x3FF, LONGEST_MOVE = 0x0F };

// Symbols of 45 and of 73 modules a side.
enum { SMALL_QR = 7, LARGE_QR = 14, LARGEST_QR_SCALE = 0x0F };

static Colour foreground(Drawn *drawn)
{
    return ta_of(drawn)->palette.foreground;
}

static Colour background(Drawn *drawn)
{
    return ta_of(drawn)->palette.background;
}

void ta_line(Ta *ta, Point from, Point to, Colour colour)
{
    const Surface *screen = ta->drawn.canvas.surface;
    int length = 1 + max_int(min_int(abs(to.x - from.x), screen->width), min_int(abs(to.y - from.y), screen->height));
    edges_check_reach(&ta->drawn, from);
    edges_check_reach(&ta->drawn, to);
    draw_line(&ta->drawn.canvas, from, to, PEN(colour));
    drawn_spend(&ta->drawn, PIXEL_TIME * (Time)length);
}

static void fill_with(Drawn *drawn, Rect area, Pen pen)
{
    fill_rect(&drawn->canvas, area, pen);
    ta_spend_on(ta_of(drawn), area);
}

void ta_fill(Ta *ta, Rect area, Colour colour)
{
    fill_with(&ta->drawn, area, PEN(colour));
}

static void set_palette(Drawn *drawn, Operands *in)
{
    ta_of(drawn)->palette.foreground = take_colour(in);
    ta_of(drawn)->palette.background = take_colour(in);
}

static void pick_background(Drawn *drawn, Operands *in)
{
    ta_of(drawn)->palette.background = surface_pixel(drawn->canvas.surface, take_point(in));
}

static void pick_foreground(Drawn *drawn, Operands *in)
{
    ta_of(drawn)->palette.foreground = surface_pixel(drawn->canvas.surface, take_point(in));
}

static void clear(Drawn *drawn, Operands *in)
{
    (void)in;
    fill_with(drawn, drawn->canvas.clip, PEN(background(drawn)));
    ta_spoil_buffer(ta_of(drawn));
}

// Several commands come as a pair, of which the second erases by drawing in the background colour.
static Colour ink(Drawn *drawn)
{
    uint32_t code = drawn->running->code;
    return code == 0x50 || code == 0x5A || code == 0x5D || code == 0x69 ? background(drawn) : foreground(drawn);
}

static void points(Drawn *drawn, Operands *in)
{
    while (has_more(in))
        draw_point(&drawn->canvas, take_point(in), PEN(ink(drawn)));
}

static void lines(Drawn *drawn, Operands *in)
{
    for (Point from = take_point(in), to; has_more(in); from = to) {
        to = take_point(in);
        ta_line(ta_of(drawn), from, to, ink(drawn));
    }
}

static void outlines(Drawn *drawn, Operands *in)
{
    while (has_more(in))
        draw_rect(&drawn->canvas, rect_between(take_rect(in)), PEN(ink(drawn)));
}

static void fills(Drawn *drawn, Operands *in)
{
    while (has_more(in))
        fill_with(drawn, take_rect(in), PEN(ink(drawn)));
}

static void inversions(Drawn *drawn, Operands *in)
{
    while (has_more(in))
        fill_with(drawn, take_rect(in), INVERTING);
}

static void curve_column(Drawn *drawn, Operands *in)
{
    Point top = take_point(in);
    int bottom = take_number(in);
    fill_with(drawn, rect_between(rect_inclusive(top.x, top.y, top.x, bottom)), PEN(take_colour(in)));
    while (has_more(in)) {
        Point at = {top.x, take_number(in)};
        ta_line(ta_of(drawn), at, at, take_colour(in));
    }
}

static void spectrum(Drawn *drawn, Operands *in)
{
    Point foot = take_point(in);
    int tallest = take_number(in);
    for (; has_more(in); foot.x++) {
        int top = foot.y - min_int(take_number(in), tallest);
        fill_with(drawn, rect_inclusive(foot.x, top, foot.x, foot.y), PEN(foreground(drawn)));
        fill_with(drawn, rect_inclusive(foot.x, foot.y - tallest, foot.x, top - 1), PEN(background(drawn)));
    }
}

static void graph(Drawn *drawn, Operands *in)
{
    int x = take_number(in);
    int step = take_number(in);
    Point from = {x, take_number(in)};
    ta_line(ta_of(drawn), from, from, foreground(drawn));
    for (Point to; has_more(in); from = to) {
        to = (Point){from.x + step, take_number(in)};
        ta_line(ta_of(drawn), from, to, foreground(drawn));
    }
}

static int take_offset(Operands *in)
{
    int offset = take_number(in);
    return offset & 0x80 ? -(offset & 0x7F) : offset;
}

static void relative_lines(Drawn *drawn, Operands *in)
{
    for (Point from = take_point(in), to; has_more(in); from = to) {
        to.x = from.x + take_offset(in);
        to.y = from.y + take_offset(in);
        ta_line(ta_of(drawn), from, to, foreground(drawn));
    }
}

static void circles(Drawn *drawn, Operands *in)
{
    while (has_more(in)) {
        int type = take_number(in);
        Point centre = take_point(in);
        int radius = take_number(in);
        Pen pen = type & CIRCLE_IN_FOREGROUND ? PEN(foreground(drawn)) : INVERTING;
        if (!drawn_in_range(drawn, "type", type, 0, CIRCLE_IN_FOREGROUND | CIRCLE_FILLED))
            continue;
        (type & CIRCLE_FILLED ? fill_circle : draw_circle)(&drawn->canvas, centre, radius, pen);
        drawn_spend(drawn, PIXEL_TIME * (Time)(type & CIRCLE_FILLED ? 3 * radius * radius : 6 * radius));
    }
}

// The manuals' figure is lost. Angles are taken to run clockwise from twelve o'clock, as those of 0x9E do.
static void arc(Drawn *drawn, Operands *in)
{
    Point centre = take_point(in);
    int radius = take_number(in);
    int start = take_number(in);
    int end = take_number(in);
    if (!drawn_in_range(drawn, "radius", radius, 0, LARGEST_ARC) ||
        !drawn_in_range(drawn, "larger angle", max_int(start, end), 0, HALF_DEGREES_PER_TURN))
        return;
    draw_arc(&drawn->canvas, centre, radius, start, end, PEN(foreground(drawn)));
    drawn_spend(drawn, PIXEL_TIME * (Time)(6 * radius));
}

static bool has_colour(const Surface *surface, Point at, Colour colour)
{
    return rect_contains(surface_bounds(surface), at) && surface_row(surface, at.y)[at.x] == colour;
}

static void fill_rows_from(Drawn *drawn, Point at, int step, Colour inside, Colour colour)
{
    const Surface *surface = drawn->canvas.surface;
    for (; has_colour(surface, at, inside); at.y += step) {
        Point left = at;
        Point right = at;
        while (has_colour(surface, (Point){left.x - 1, at.y}, inside))
            left.x--;
        while (has_colour(surface, (Point){right.x + 1, at.y}, inside))
            right.x++;
        ta_line(ta_of(drawn), left, right, colour);
    }
}

// Real panels miss parts of concave shapes. Filling only the rows that the seed's column reaches does the same.
static void fill_from_seed(Drawn *drawn, Operands *in)
{
    Point seed = take_point(in);
    Colour colour = take_colour(in);
    Colour inside = surface_pixel(drawn->canvas.surface, seed);
    if (!rect_contains(drawn->canvas.clip, seed))
        return;
    fill_rows_from(drawn, seed, -1, inside, colour);
    fill_rows_from(drawn, (Point){seed.x, seed.y + 1}, 1, inside, colour);
}

// The bits run on from row to row with no padding.
static void bitmap(Drawn *drawn, Operands *in)
{
    Colour colours[2];
    colours[0] = take_colour(in);
    colours[1] = take_colour(in);
    Rect area = take_rect(in);
    Point at = take_point(in);
    Bytes bits = take_rest(in);
    if (!rect_contains(area, at))
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "it starts at (%d,%d), outside its own area", at.x, at.y);
    for (size_t bit = 0; bit < 8 * bits.size && rect_contains(area, at); bit++) {
        fill_with(drawn, rect_at(at, 1, 1), PEN(colours[bits.data[bit / 8] >> (7 - bit % 8) & 1]));
        at = at.x + 1 < area.right ? (Point){at.x + 1, at.y} : (Point){area.left, at.y + 1};
    }
}

// 0x60 to 0x63: bit 0 of the code turns left into right, and bit 1 a rotation into a shift.
static void move_areas(Drawn *drawn, Operands *in)
{
    uint32_t code = drawn->running->code;
    if (ta_of(drawn)->display.is_turned) {
        drawn_complain(drawn, DIAGNOSTIC_UNKNOWN_COMMAND, "a panel turned by 90 degrees does not have it; ignored");
        return;
    }
    while (has_more(in)) {
        Rect area = take_rect(in);
        int distance = take_number(in);
        drawn_in_range(drawn, "distance", distance, 0, LONGEST_MOVE);
        Point move = {code & 1 ? distance : -distance, 0};
        if (code & 2)
            shift_area(&drawn->canvas, area, move, background(drawn));
        else
            rotate_area(&drawn->canvas, area, move);
        ta_spend_on(ta_of(drawn), area);
    }
}

static void qr_code(Drawn *drawn, Operands *in)
{
    Point at = take_point(in);
    int scale = take_number(in);
    Bytes payload = take_rest(in);
    if (!drawn_in_range(drawn, "scale", scale, 1, LARGEST_QR_SCALE) ||
        !drawn_in_range(drawn, "length of the data", (int)payload.size, 1, UINT8_MAX))
        return;
    QrStyle style = {SMALL_QR, scale, COLOUR_BLACK, COLOUR_WHITE};
    if (!draw_qr(&drawn->canvas, at, payload.data, payload.size, style)) {
        style.version = LARGE_QR;
        draw_qr(&drawn->canvas, at, payload.data, payload.size, style);
    }
    ta_spend_on(ta_of(drawn), drawn->canvas.touched);
}

// Hosts written for a compatible panel send the distance of a move, and the step of a graph, in two bytes.
const Opcode ta_shape_opcodes[] = {
    {0x40, "palette", "%C on %C", MODEL_T5L_TA, set_palette},
    {0x40, "palette", "%c on %c", MODELS_TA, set_palette},
    {0x42, "pick background", "from %p", MODELS_TA, pick_background},
    {0x43, "pick foreground", "from %p", MODELS_TA, pick_foreground},
    {0x50, "erase points", "[%v]", MODELS_TA, points},
    {0x51, "points", "[%v]", MODELS_TA, points},
    {0x52, "clear", "", MODELS_TA, clear},
    {0x56, "line", "from %v to [%v]", MODELS_TA, lines},
    {0x5704, "arc", "about %v, radius %w, from %w to %w half degrees", MODEL_TA, arc},
    {0x57, "circles", "[%b{inverted ring|ring|inverted disc|disc} about %v of radius %b]", MODEL_TA, circles},
    {0x59, "outlines", "[%r]", MODELS_TA, outlines},
    {0x5A, "erase areas", "[%r]", MODELS_TA, fills},
    {0x5B, "fill areas", "[%r]", MODELS_TA, fills},
    {0x5C, "invert areas", "[%r]", MODELS_TA, inversions},
    {0x5D, "erase line", "from %v to [%v]", MODELS_TA, lines},
    {0x60, "rotate left", "[%r by %b]", MODEL_TA, move_areas},
    {0x60, "rotate left", "[%r by %w]", MODEL_TA, move_areas},
    {0x61, "rotate right", "[%r by %b]", MODEL_TA, move_areas},
    {0x61, "rotate right", "[%r by %w]", MODEL_TA, move_areas},
    {0x62, "shift left", "[%r by %b]", MODEL_TA, move_areas},
    {0x62, "shift left", "[%r by %w]", MODEL_TA, move_areas},
    {0x63, "shift right", "[%r by %b]", MODEL_TA, move_areas},
    {0x63, "shift right", "[%r by %w]", MODEL_TA, move_areas},
    {0x64, "fill from a point", "%p with %c", MODEL_TA, fill_from_seed},
    {0x69, "erase outlines", "[%r]", MODELS_TA, outlines},
    {0x73, "bitmap", "of %c and %c in %r, from %p: %*", MODEL_TA, bitmap},
    {0x74, "curve column", "from %v down to %w, cleared to %c: [y %w in %c]", MODEL_TA, curve_column},
    {0x74, "curve column", "from %v down to %w, cleared to %c", MODEL_TA, curve_column},
    {0x75, "spectrum", "from %v, <00>up to %w high: [%w]", MODEL_TA, spectrum},
    {0x75, "spectrum", "from %v, up to %b high: [%b]", MODEL_TA, spectrum},
    {0x76, "graph", "from x %w in steps of %b: y [%w]", MODEL_TA, graph},
    {0x76, "graph", "from x %w in steps of %w: y [%w]", MODEL_TA, graph},
    {0x78, "relative line", "from %v by [(%x,%x)]", MODEL_TA, relative_lines},
    {0x96, "QR code", "at %p, scale %b: %s", MODEL_T5L_TA, qr_code},
    {0},
};
