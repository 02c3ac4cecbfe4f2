// Points, lines, rectangles, bitmaps, area moves and bar codes.
#include "render/shapes.h"

#include <stdlib.h>

#include "core/drawn/strings.h"
#include "core/t5uic1/machine.h"
#include "render/area.h"
#include "render/ean13.h"
#include "render/qr.h"

// Nanoseconds a pixel.
enum { POINT_TIME = 400, LINE_TIME = 500, RECTANGLE_TIME = 140, BITMAP_TIME = 220, MOVE_TIME = 200 };
#define CLEAR_TIME MICROSECONDS(1500)
#define QR_TIME_AT_SCALE_4 MICROSECONDS(7500)
#define BAR_CODE_TIME MICROSECONDS(500)

enum { LARGEST_SCALE = 15, WIDEST_BITMAP = 480 };
enum { RECTANGLE_OUTLINE, RECTANGLE_FILL, RECTANGLE_XOR };
enum { MOVE_SHIFTS = 0x80, MOVE_DIRECTION = 0x0F };

// The symbol has 45 modules a side in a square of 46. The spare one is taken to lie at the right and the bottom.
enum { QR_VERSION = 7, QR_SQUARE = 46, QR_LONGEST = 154 };

// The guide gives the size of the whole. The layout inside it is that of the standard.
enum {
    EAN_WIDTH = 222,
    EAN_HEIGHT = 94,
    EAN_MODULE = 2,
    EAN_MARGIN = 18,
    EAN_BARS = 76,
    EAN_GUARDS = 86,
    EAN_FONT = 1
};

static void spend_on_painted(Drawn *drawn, Time per_pixel)
{
    t5uic1_spend(drawn, per_pixel * pixels_in(drawn->canvas.touched));
}

static void clear(Drawn *drawn, Operands *in)
{
    Colour colour = take_colour(in);
    fill_rect(&drawn->canvas, drawn->canvas.clip, PEN(colour));
    t5uic1_spend(drawn, CLEAR_TIME);
}

static void points(Drawn *drawn, Operands *in)
{
    Colour colour = take_colour(in);
    int width = take_number(in);
    int height = take_number(in);
    drawn_in_range(drawn, "width of a point", width, 1, LARGEST_SCALE);
    drawn_in_range(drawn, "height of a point", height, 1, LARGEST_SCALE);
    while (has_more(in)) {
        Rect block = rect_at(take_point(in), width, height);
        // A dot on a string leaves it readable.
        if (pixels_in(block) == 1)
            draw_point(&drawn->canvas, rect_corner(block), PEN(colour));
        else
            fill_rect(&drawn->canvas, block, PEN(colour));
        t5uic1_spend(drawn, POINT_TIME * pixels_in(block));
    }
}

static void lines(Drawn *drawn, Operands *in)
{
    Colour colour = take_colour(in);
    for (Point from = take_point(in), to; has_more(in); from = to) {
        to = take_point(in);
        draw_line(&drawn->canvas, from, to, PEN(colour));
        t5uic1_spend(drawn, LINE_TIME * (Time)(1 + max_int(abs(to.x - from.x), abs(to.y - from.y))));
    }
}

// Photographs show an outline whose corners are reversed. A fill with reversed corners is an empty progress bar.
static void rectangle(Drawn *drawn, Operands *in)
{
    int mode = take_number(in);
    Colour colour = take_colour(in);
    Rect area = take_rect(in);
    if (!drawn_in_range(drawn, "mode", mode, RECTANGLE_OUTLINE, RECTANGLE_XOR))
        return;
    if (mode == RECTANGLE_OUTLINE) {
        area = rect_between(area);
        draw_rect(&drawn->canvas, area, PEN(colour));
        t5uic1_spend(drawn, RECTANGLE_TIME * (pixels_in(area) - pixels_in(rect_inset(area, 1))));
    } else {
        fill_rect(&drawn->canvas, area, (Pen){.colour = colour, .exclusive_or = mode == RECTANGLE_XOR});
        spend_on_painted(drawn, RECTANGLE_TIME);
    }
}

static void bitmap(Drawn *drawn, Operands *in)
{
    Point at = take_point(in);
    int width = take_number(in);
    Colour set = take_colour(in);
    Colour unset = take_colour(in);
    Bytes bits = take_rest(in);
    if (!drawn_in_range(drawn, "width", width, 1, WIDEST_BITMAP))
        return;
    size_t row_bytes = ((size_t)width + 7) / 8;
    int height = (int)(bits.size / row_bytes);
    if (bits.size % row_bytes)
        drawn_complain(drawn, DIAGNOSTIC_FRAME_LENGTH, "its last row has %zu bytes of %zu, and is dropped",
                       bits.size % row_bytes, row_bytes);
    fill_rect(&drawn->canvas, rect_at(at, width, height), PEN(unset));
    blit_bitmap(&drawn->canvas, at, (Bitmap){bits.data, width, height, 8 * row_bytes}, set);
    spend_on_painted(drawn, BITMAP_TIME);
}

static void move_area(Drawn *drawn, Operands *in)
{
    static const struct {
        const char *name;
        Point step;
    } ways[] = {{"left", {-1, 0}}, {"right", {1, 0}}, {"up", {0, -1}}, {"down", {0, 1}}};
    int mode = take_number(in);
    int distance = take_number(in);
    Colour colour = take_colour(in);
    Rect area = take_rect(in);
    int way = mode & MOVE_DIRECTION;
    if (!drawn_in_range(drawn, "direction", way, 0, COUNT_OF(ways) - 1))
        return;
    trace_say(drawn->panel, ": %s %s", mode & MOVE_SHIFTS ? "shifts" : "wraps round", ways[way].name);
    Point move = {ways[way].step.x * distance, ways[way].step.y * distance};
    if (mode & MOVE_SHIFTS)
        shift_area(&drawn->canvas, area, move, colour);
    else
        rotate_area(&drawn->canvas, area, move);
    spend_on_painted(drawn, MOVE_TIME);
}

static void qr_code(Drawn *drawn, Operands *in)
{
    Point at = take_point(in);
    int scale = take_number(in);
    Bytes payload = take_rest(in);
    if (!drawn_in_range(drawn, "scale", scale, 1, LARGEST_SCALE) ||
        !drawn_in_range(drawn, "length of the data", (int)payload.size, 1, QR_LONGEST))
        return;
    fill_rect(&drawn->canvas, rect_at(at, QR_SQUARE * scale, QR_SQUARE * scale), PEN(COLOUR_WHITE));
    draw_qr(&drawn->canvas, at, payload.data, payload.size,
            (QrStyle){QR_VERSION, scale, COLOUR_BLACK, COLOUR_WHITE, .has_mask_0 = true});
    t5uic1_spend(drawn, QR_TIME_AT_SCALE_4 * (Time)(scale * scale) / 16);
}

// The first digit stands before the bars, and each of the others under its own.
static void label_bar_code(Drawn *drawn, Point at, const uint8_t digits[EAN13_DIGITS])
{
    uint8_t text[EAN13_DIGITS];
    for (int i = 0; i < EAN13_DIGITS; i++)
        text[i] = (uint8_t)('0' + digits[i]);
    TextStyle style = text_style(t5uic1_font(EAN_FONT), COLOUR_BLACK);
    Lettering label = lettering_shape(drawn->panel, &style, text, sizeof text);
    for (size_t i = 0; i < label.count; i++) {
        int module = 7 * (int)i + (i == 0 ? -6 : i <= 6 ? -2 : 3);
        Rect *cell = &label.cells[i].area;
        *cell = rect_shifted(*cell, module * EAN_MODULE - cell->left, EAN_BARS + 1);
    }
    strings_draw(drawn, &label, &style, at);
    lettering_free(&label);
}

static void bar_code(Drawn *drawn, Operands *in)
{
    Point at = take_point(in);
    uint8_t digits[EAN13_DIGITS];
    for (int i = 0; i < EAN13_DIGITS - 1; i++) {
        digits[i] = (uint8_t)take_number(in);
        if (!drawn_in_range(drawn, "value of a digit", digits[i], 0, 9))
            return;
    }
    digits[EAN13_DIGITS - 1] = ean13_check_digit(digits);
    if (at.x % 2 || at.y % 2)
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "x and y must be even, and are %d and %d", at.x, at.y);
    fill_rect(&drawn->canvas, rect_at(at, EAN_WIDTH, EAN_HEIGHT), PEN(COLOUR_WHITE));
    at.x += EAN_MARGIN;
    draw_ean13(&drawn->canvas, at, digits, (Ean13Style){EAN_MODULE, EAN_BARS, EAN_GUARDS, COLOUR_BLACK});
    label_bar_code(drawn, at, digits);
    t5uic1_spend(drawn, BAR_CODE_TIME);
}

const Opcode t5uic1_shape_opcodes[] = {
    {0x01, "clear", "to %c", MODEL_T5UIC1, clear},
    {0x02, "points", "in %c, each %bx%b, at [%v]", MODEL_T5UIC1, points},
    {0x03, "line", "in %c from %v to [%v]", MODEL_T5UIC1, lines},
    {0x05, "rectangle", "%b{outlined|filled|XORed} in %c, %r", MODEL_T5UIC1, rectangle},
    {0x08, "bitmap", "at %p, %w wide, %c on %c: %*", MODEL_T5UIC1, bitmap},
    {0x09, "move area", "(mode %x) by %w, filling with %c, %r", MODEL_T5UIC1, move_area},
    {0x21, "QR code", "at %p, scale %b: %s", MODEL_T5UIC1, qr_code},
    {0x2A, "EAN-13 bar code", "at %p: %b%b%b%b%b%b%b%b%b%b%b%b, shown as", MODEL_T5UIC1, bar_code},
    {0},
};
