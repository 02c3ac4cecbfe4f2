// The primitives, against arithmetic, and the promises that the canvas makes for all of them.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "render/angle.h"
#include "render/area.h"
#include "render/blit.h"
#include "render/qr.h"
#include "render/shapes.h"
#include "tests/support/bench.h"

enum { SIDE = 64, INK = 0x123456 };

static int inked(const Surface *surface)
{
    int count = 0;
    for (int i = 0; i < surface->width * surface->height; i++)
        count += surface->pixels[i] != COLOUR_BLACK;
    return count;
}

TEST(rgb565_widens_by_repeating_its_top_bits)
{
    assert_int_equal(colour_from_565(0x001F), 0x0000FF);
    assert_int_equal(colour_from_565(0x8410), 0x848284);
    for (unsigned word = 0; word <= 0xFFFF; word++)
        assert_int_equal(colour_to_565(colour_from_565((uint16_t)word)), word);
}

TEST(angles_agree_with_the_maths_library)
{
    for (int angle = -720; angle < 1440; angle++) {
        double radians = angle * acos(-1) / 360;
        Point turned = rotate_point((Point){0, -10000}, rotation_by(angle));
        assert_true(fabs(turned.x - 10000 * sin(radians)) < 0.51 && fabs(turned.y + 10000 * cos(radians)) < 0.51);
        assert_int_equal(angle_of(turned), modulo(angle, HALF_DEGREES_PER_TURN));
    }
    assert_int_equal(square_root(UINT64_MAX), UINT32_MAX);
    assert_int_equal(square_root(99), 9);
}

TEST(a_line_has_one_pixel_for_each_step_of_its_longer_axis)
{
    for (int i = 0; i < 121; i++) {
        Surface surface = flat_image(SIDE, SIDE, COLOUR_BLACK);
        Canvas canvas = canvas_on(&surface, NULL);
        Point to = {2 + i % 11 * 6, 2 + i / 11 * 6};
        draw_line(&canvas, (Point){32, 32}, to, PEN(INK));
        assert_int_equal(inked(&surface), max_int(abs(to.x - 32), abs(to.y - 32)) + 1);
        assert_int_equal(surface_pixel(&surface, to), INK);
    }
}

TEST(a_circle_is_closed_and_within_a_pixel_of_its_radius)
{
    for (int radius = 1; radius < 31; radius++) {
        Surface surface = flat_image(SIDE, SIDE, COLOUR_BLACK);
        Canvas canvas = canvas_on(&surface, NULL);
        draw_circle(&canvas, (Point){32, 32}, radius, (Pen){.colour = INK, .exclusive_or = true});
        for (int i = 0; i < SIDE * SIDE; i++) {
            Point at = {i % SIDE - 32, i / SIDE - 32};
            assert_true(surface.pixels[i] == COLOUR_BLACK || fabs(hypot(at.x, at.y) - radius) < 1);
        }
        flood_fill(&canvas, (Point){32, 32}, INK);
        fill_circle(&canvas, (Point){32, 32}, radius, (Pen){.colour = INK, .exclusive_or = true});
        assert_int_equal(inked(&surface), 0);
    }
}

TEST(two_arcs_make_a_circle_and_an_empty_one_is_a_point)
{
    Surface surface = flat_image(SIDE, SIDE, COLOUR_BLACK);
    Canvas canvas = canvas_on(&surface, NULL);
    draw_arc(&canvas, (Point){32, 32}, 30, 180, 180, PEN(INK));
    assert_int_equal(inked(&surface), 1);
    assert_int_equal(surface_pixel(&surface, (Point){62, 32}), INK);
    draw_arc(&canvas, (Point){32, 32}, 30, 100, 650, PEN(INK));
    draw_arc(&canvas, (Point){32, 32}, 30, 650, 100, PEN(INK));
    draw_circle(&canvas, (Point){32, 32}, 30, (Pen){.colour = INK, .exclusive_or = true});
    assert_int_equal(inked(&surface), 0);
}

// The rule of blit.h, for one pixel.
static Colour blended(Colour source, Colour beneath, Blend blend)
{
    Colour result = 0;
    bool is_key = blend.keyed;
    for (int shift = 0; shift < 24; shift += 8) {
        int over = source >> shift & 0xFF, under = beneath >> shift & 0xFF;
        is_key = is_key && abs(over - (int)(blend.key >> shift & 0xFF)) <= blend.tolerance;
        int sum = blend.weighted ? (over * blend.source_weight + under * blend.beneath_weight) / 256 : over;
        result |= (Colour)(sum > 255 ? 255 : sum) << shift;
    }
    return is_key ? beneath : result;
}

TEST(vector_blits_give_the_pixels_of_the_plain_rule_at_every_width)
{
    uint32_t seed = 1;
    for (int round = 0; round < 4 * SIDE; round++) {
        int width = 1 + round / 4;
        Colour over[SIDE], under[SIDE], expected[SIDE];
        Surface source = {over, width, 1}, target = {under, width, 1};
        Blend blend = {.keyed = round & 1, .key = 0x408020, .tolerance = 90, .weighted = round & 2};
        blend.source_weight = (uint16_t)(next_random(&seed) % 257);
        blend.beneath_weight = (uint16_t)(next_random(&seed) % 257);
        for (int x = 0; x < width; x++) {
            source.pixels[x] = next_random(&seed) & COLOUR_WHITE;
            target.pixels[x] = next_random(&seed) & COLOUR_WHITE;
            expected[x] = blended(source.pixels[x], target.pixels[x], blend);
        }
        Canvas canvas = canvas_on(&target, NULL);
        blit(&canvas, (Point){0, 0}, &source, surface_bounds(&source), blend);
        assert_memory_equal(target.pixels, expected, surface_bytes(&target));
    }
}

TEST(a_weighted_blit_saturates)
{
    Surface surface = flat_image(1, 1, 0x80FF10);
    Surface source = flat_image(1, 1, 0xFF8020);
    Canvas canvas = canvas_on(&surface, NULL);
    blit(&canvas, (Point){0, 0}, &source, surface_bounds(&source),
         (Blend){.weighted = true, .source_weight = 256, .beneath_weight = 128});
    assert_int_equal(surface.pixels[0], 0xFFFF28);
}

TEST(a_shift_fills_what_it_vacates_and_a_rotation_loses_nothing)
{
    Surface surface = flat_image(3, 2, COLOUR_BLACK);
    Canvas canvas = canvas_on(&surface, NULL);
    memcpy(surface.pixels, (Colour[]){1, 2, 3, 4, 5, 6}, surface_bytes(&surface));
    rotate_area(&canvas, surface_bounds(&surface), (Point){-1, 3});
    assert_memory_equal(surface.pixels, ((Colour[]){5, 6, 4, 2, 3, 1}), surface_bytes(&surface));
    shift_area(&canvas, surface_bounds(&surface), (Point){1, 1}, 9);
    assert_memory_equal(surface.pixels, ((Colour[]){9, 9, 9, 9, 5, 6}), surface_bytes(&surface));
}

static int random_coordinate(uint32_t *seed)
{
    uint32_t random = next_random(seed) >> 8;
    return random % 16 == 0 ? (int)(random / 16 % 0x20000) - 0x10000 : (int)(random / 16 % (SIDE + 32)) - 16;
}

static Point random_point(uint32_t *seed)
{
    int x = random_coordinate(seed);
    return (Point){x, random_coordinate(seed)};
}

// The first LOCAL_PRIMITIVES read no pixel but the one that they paint.
enum { LOCAL_PRIMITIVES = 11, PRIMITIVES = 15 };

static void draw_primitive(Canvas *canvas, int which, uint32_t seed, const Surface *source)
{
    Point a = random_point(&seed);
    Point b = random_point(&seed);
    Rect area = rect_union(rect_at(a, 1, 1), rect_at(b, 1, 1));
    int amount = abs(random_coordinate(&seed));
    Pen pen = {INK, amount % 2, amount % 5, {(uint8_t)(amount % 3), (uint8_t)(amount % 4)}};
    const uint8_t *bytes = (const uint8_t *)source->pixels;
    switch (which) {
    case 0:
        fill_rect(canvas, area, pen);
        break;
    case 1:
        draw_rect(canvas, area, pen);
        break;
    case 2:
        draw_line(canvas, a, b, pen);
        break;
    case 3:
        fill_circle(canvas, a, amount, pen);
        break;
    case 4:
        draw_arc(canvas, a, amount, abs(b.x) * 9, abs(b.y) * 9, pen);
        break;
    case 5:
        blit(canvas, b, source, area, (Blend){.keyed = true, .tolerance = 99});
        break;
    case 6:
        blit_rotated(canvas, a, source, surface_bounds(source), b, amount * 9, BLEND_COPY);
        break;
    case 7:
        blit_mask(canvas, a, (Mask){bytes, 21, 17}, INK);
        break;
    case 8:
        blit_bitmap(canvas, a, (Bitmap){bytes, 21, 17, 24}, INK);
        break;
    case 9:
        dim_area(canvas, area, amount);
        break;
    case 10:
        draw_qr(canvas, a, bytes, 9, (QrStyle){1, 2, INK, COLOUR_WHITE});
        break;
    case 11:
        rotate_area(canvas, area, b);
        break;
    case 12:
        shift_area(canvas, area, b, INK);
        break;
    case 13:
        magnify_area(canvas, b, area);
        break;
    default:
        flood_fill(canvas, a, INK);
    }
}

TEST(nothing_is_painted_outside_the_clip_the_window_or_what_was_touched)
{
    Surface noise = flat_image(SIDE, SIDE, COLOUR_BLACK);
    Surface whole = flat_image(SIDE, SIDE, COLOUR_BLACK);
    Surface part = flat_image(SIDE, SIDE, COLOUR_BLACK);
    uint32_t seed = 7;
    for (int i = 0; i < SIDE * SIDE; i++)
        noise.pixels[i] = next_random(&seed) >> 8 & 0x808080;
    for (int round = 0; round < 200 * PRIMITIVES; round++) {
        Canvas canvases[] = {canvas_on(&whole, NULL), canvas_on(&part, NULL)};
        Rect clip = rect_at((Point){round % 13, round % 11}, 45, 47);
        canvases[1].window = rect_at((Point){round % 29, round % 31}, 30, 30);
        next_random(&seed);
        for (int i = 0; i < 2; i++) {
            memcpy(canvases[i].surface->pixels, noise.pixels, surface_bytes(&noise));
            canvas_narrow(&canvases[i], clip);
            canvases[i].origin = (Point){round % 7 - 3, round % 5};
            draw_primitive(&canvases[i], round % PRIMITIVES, seed, &noise);
        }
        Rect touched = canvases[0].touched;
        assert_true(rect_equal(touched, canvases[1].touched) && canvases[0].effort == canvases[1].effort);
        assert_true(rect_is_empty(touched) || rect_encloses(clip, touched));
        for (int i = 0; i < SIDE * SIDE; i++) {
            Point at = {i % SIDE, i / SIDE};
            bool in_window = rect_contains(canvases[1].window, at);
            if ((!rect_contains(touched, at) && whole.pixels[i] != noise.pixels[i]) ||
                (!in_window && part.pixels[i] != noise.pixels[i]) ||
                (in_window && round % PRIMITIVES < LOCAL_PRIMITIVES && part.pixels[i] != whole.pixels[i]))
                fail_at(HERE, "round %d is wrong at %d,%d", round, at.x, at.y);
        }
    }
}
