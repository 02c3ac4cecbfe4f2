// The library in this process: drawing, virtual time and screenshots.
#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "assets/pictures/png.h"
#include "emulator/files.h"
#include "tools/benchmark/measure.h"

enum { ROUNDS = 201, MOST_PAGES = 1024, VARIABLES = 64, CYCLES = 500 };

typedef struct Drawing {
    Dwinemu *panel;
    Surface frame, copy;
    int page, other_page;
    uint32_t vp;
    uint16_t value;
    Buffer rgb, output, capture;
} Drawing;

static Drawing begin(const char *project)
{
    Drawing drawing = {.panel = open_panel(project)};
    const DwinemuScreen *screen = dwinemu_screen(drawing.panel);
    if (!surface_create(&drawing.frame, (Size){screen->width, screen->height}) ||
        !surface_create(&drawing.copy, surface_size(&drawing.frame)))
        give_up("out of memory");
    memcpy(drawing.frame.pixels, screen->pixels, surface_bytes(&drawing.frame));
    return drawing;
}

static void end(Drawing *drawing)
{
    dwinemu_destroy(drawing->panel);
    surface_destroy(&drawing->frame);
    surface_destroy(&drawing->copy);
    buffer_free(&drawing->rgb);
    buffer_free(&drawing->output);
    buffer_free(&drawing->capture);
}

// The second of two copies, so that the baseline has the processor's caches on its side.
static double copy_frame(void *context)
{
    const Drawing *drawing = context;
    double before = 0;
    for (int i = 0; i < 2; i++) {
        before = seconds_now();
        memcpy(drawing->copy.pixels, drawing->frame.pixels, surface_bytes(&drawing->frame));
    }
    return seconds_now() - before;
}

static double switch_page(Dwinemu *panel, int page)
{
    double before = seconds_now();
    dwinemu_show_page(panel, page);
    dwinemu_settle(panel);
    dwinemu_screen(panel);
    return seconds_now() - before;
}

static double full_redraw(void *context)
{
    const Drawing *drawing = context;
    switch_page(drawing->panel, drawing->other_page);
    return switch_page(drawing->panel, drawing->page);
}

static double change_number(void *context)
{
    Drawing *drawing = context;
    double before = seconds_now();
    drawing->value = (uint16_t)(drawing->value % 200 + 111);
    dwinemu_write(drawing->panel, drawing->vp, &drawing->value, 1);
    dwinemu_settle(drawing->panel);
    dwinemu_screen(drawing->panel);
    return seconds_now() - before;
}

// A variable that a 16-bit number shows, and that nothing else on the page does; 0 if there is none.
static uint32_t lone_number(const json_t *controls)
{
    for (size_t i = 0; i < json_array_size(controls); i++) {
        const json_t *control = json_array_get(controls, i);
        size_t sharers = 0;
        for (size_t k = 0; k < json_array_size(controls); k++)
            sharers +=
                json_equal(json_object_get(control, "vp"), json_object_get(json_array_get(controls, k), "vp")) != 0;
        if (sharers == 1 && json_integer_value(json_object_get(control, "words")) == 1 &&
            strcmp(json_string_value(json_object_get(control, "kind")), "number") == 0)
            return (uint32_t)json_integer_value(json_object_get(control, "vp"));
    }
    return 0;
}

static size_t count_displays(const json_t *controls)
{
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(controls); i++)
        count += strcmp(json_string_value(json_object_get(json_array_get(controls, i), "role")), "display") == 0;
    return count;
}

// Pages that show no variable, such as the pressed pictures, do not count.
static void measure_pages(Drawing *drawing, const json_t *pages)
{
    static double redraws[2][MOST_PAGES];
    static double changes[2][MOST_PAGES];
    size_t redrawn = 0;
    size_t changed = 0;
    for (size_t i = 0; i < min_size(json_array_size(pages), MOST_PAGES); i++) {
        const json_t *controls = json_object_get(json_array_get(pages, i), "controls");
        if (count_displays(controls) == 0)
            continue;
        drawing->page = (int)json_integer_value(json_object_get(json_array_get(pages, i), "page"));
        drawing->other_page = (int)json_integer_value(json_object_get(json_array_get(pages, i == 0), "page"));
        Comparison times = compare(full_redraw, copy_frame, drawing, ROUNDS);
        redraws[0][redrawn] = times.work;
        redraws[1][redrawn++] = times.baseline;
        if ((drawing->vp = lone_number(controls)) == 0)
            continue;
        times = compare(change_number, copy_frame, drawing, ROUNDS);
        changes[0][changed] = times.work;
        changes[1][changed++] = times.baseline;
    }
    report_cost("Full redraw of the median page", "memcpy of the frame",
                (Comparison){median(redraws[0], redrawn), median(redraws[1], redrawn)}, 5);
    report_cost("One number changes", "memcpy of the frame",
                (Comparison){median(changes[0], changed), median(changes[1], changed)}, 0.25);
}

// Each variable comes in a frame of its own, and is acknowledged.
static double busy_cycle(void *context)
{
    Drawing *drawing = context;
    uint8_t frames[VARIABLES][8];
    uint8_t replies[sizeof frames];
    double before = seconds_now();
    for (unsigned cycle = 0; cycle < CYCLES; cycle++) {
        for (unsigned i = 0; i < VARIABLES; i++)
            put_be(frames[i], 0x5AA50582ULL << 32 | (0x1000U + 0x10 * i) << 16 | cycle, 8);
        dwinemu_feed(drawing->panel, DWINEMU_MAIN_UART, frames, sizeof frames);
        dwinemu_take(drawing->panel, DWINEMU_MAIN_UART, replies, sizeof replies);
        dwinemu_advance(drawing->panel, DWINEMU_MS(20));
    }
    return (seconds_now() - before) / CYCLES;
}

static double real_cycle(void *context)
{
    (void)context;
    return 0.020;
}

static double screenshot(void *context)
{
    Drawing *drawing = context;
    buffer_truncate(&drawing->output, 0);
    double before = seconds_now();
    png_encode(&drawing->frame, &drawing->output, NULL);
    return seconds_now() - before;
}

static double deflate_pixels(void *context)
{
    Drawing *drawing = context;
    uLongf size = compressBound(drawing->rgb.size);
    buffer_pad(&drawing->output, size, 0);
    double before = seconds_now();
    compress2(drawing->output.data, &size, drawing->rgb.data, drawing->rgb.size, 1);
    return seconds_now() - before;
}

void measure_drawing(const Inputs *inputs)
{
    Drawing drawing = begin(inputs->project);
    json_t *project = json_loads(dwinemu_describe(drawing.panel, "project"), 0, NULL);
    measure_pages(&drawing, json_object_get(project, "pages"));
    json_decref(project);
    dwinemu_set(drawing.panel, "ack", "on");
    dwinemu_show_page(drawing.panel, 0);
    report_rate("A virtual cycle with 64 variables written, nobody looking", "real time",
                compare(busy_cycle, real_cycle, &drawing, ROUNDS), 2000);
    for (size_t i = 0; i < surface_bytes(&drawing.frame) / sizeof(Colour); i++)
        buffer_append_be(&drawing.rgb, drawing.frame.pixels[i], 3);
    report_cost("A PNG screenshot", "zlib level 1 on the same pixels",
                compare(screenshot, deflate_pixels, &drawing, ROUNDS / 4), 1);
    end(&drawing);
}

// The host's "update" frame ends each screen, which is then looked at.
static double t5uic1_screen(void *context)
{
    static const uint8_t update[] = {0xAA, 0x3D, 0xCC, 0x33, 0xC3, 0x3C};
    const Drawing *drawing = context;
    const uint8_t *at = drawing->capture.data;
    const uint8_t *last = at + drawing->capture.size;
    int screens = 0;
    double before = seconds_now();
    for (const uint8_t *next; at < last; at = next, screens++) {
        next = memmem(at, (size_t)(last - at), update, sizeof update);
        next = next ? next + sizeof update : last;
        dwinemu_feed(drawing->panel, DWINEMU_MAIN_UART, at, (size_t)(next - at));
        dwinemu_screen(drawing->panel);
    }
    return (seconds_now() - before) / screens;
}

static double fill_frame(void *context)
{
    Drawing *drawing = context;
    size_t count = surface_bytes(&drawing->copy) / sizeof(Colour);
    double before = 0;
    for (int round = 0; round < 2; round++) {
        before = seconds_now();
        Colour colour = ++drawing->value * 0x0123U;
        for (size_t i = 0; i < count; i++)
            drawing->copy.pixels[i] = colour;
    }
    return seconds_now() - before;
}

void measure_t5uic1(const Inputs *inputs)
{
    if (!inputs->t5uic1_project || !inputs->t5uic1_capture)
        return;
    Drawing drawing = begin(inputs->t5uic1_project);
    Error error;
    if (!read_file(inputs->t5uic1_capture, &drawing.capture, &error))
        give_up("%s", error.message);
    report_cost("A T5UIC1 screen, warm", "filling its frame", compare(t5uic1_screen, fill_frame, &drawing, ROUNDS), 4);
    end(&drawing);
}
