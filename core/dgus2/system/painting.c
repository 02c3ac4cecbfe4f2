// Finger painting: a window in which the finger leaves a line. Its pixels are in the second bank of RAM, three bytes
// each, which is what limits it to 208x208. They are taken to be red, green and blue, with all zero for unpainted.
#include "core/dgus2/system/variables.h"
#include "render/blit.h"
#include "render/shapes.h"

enum { PIXEL_SIZE = 3, PAINTING_WORDS = 8, WIDEST_PEN = 15, NEARLY_BLACK = 0x000001 };
enum { CLEAR_FIRST = 0x01, PAGE_CHANGE_BITS = 0x03, PAGE_CHANGE_CLOSES = 0, PAGE_CHANGE_CLEARS = 1 };

typedef struct Window {
    bool is_on;
    Rect area; // empty unless it is on and fits in RAM
    Pen pen;
    int on_page_change;
} Window;

// 5A while on, mode, what a page change does, 00, pen width, colour (3), x (2), y (2), width (2), height (2)
static Window read_window(RamView ram)
{
    uint8_t bytes[2 * PAINTING_WORDS];
    view_read(&ram, VP_PAINTING, bytes, sizeof bytes);
    Size size = {be16(bytes + 12), be16(bytes + 14)};
    bool fits = (int64_t)size.width * size.height * PIXEL_SIZE <= 2 * VRAM_BANK_WORDS && surface_size_is_valid(size);
    Colour colour = be24(bytes + 5);
    Window window = {.is_on = bytes[0] == MARKER,
                     .pen = {.colour = colour ? colour : NEARLY_BLACK, .size = clamp_int(bytes[4], 1, WIDEST_PEN)},
                     .on_page_change = bytes[2] & PAGE_CHANGE_BITS};
    if (window.is_on && fits)
        window.area = rect_at((Point){be16(bytes + 8), be16(bytes + 10)}, size.width, size.height);
    return window;
}

static Window live_window(const Dgus2 *machine)
{
    return is_t5l(machine) ? read_window(vram_live(&machine->dgus.ram)) : (Window){0};
}

static size_t pixel_count(Rect area)
{
    return (size_t)rect_width(area) * (size_t)rect_height(area);
}

// Fails for an empty area.
static bool load_sheet(RamView *ram, Rect area, Surface *sheet)
{
    Buffer bytes = {0};
    bool loaded = !rect_is_empty(area) && buffer_extend(&bytes, PIXEL_SIZE * pixel_count(area)) &&
                  surface_create(sheet, (Size){rect_width(area), rect_height(area)});
    if (loaded)
        view_read(ram, VRAM_BANK_WORDS, bytes.data, bytes.size);
    for (size_t i = 0; loaded && i < pixel_count(area); i++)
        sheet->pixels[i] = be24(bytes.data + PIXEL_SIZE * i);
    buffer_free(&bytes);
    return loaded;
}

static void store_sheet(Dgus2 *machine, Surface *sheet)
{
    Buffer bytes = {0};
    for (size_t i = 0; i < pixel_count(surface_bounds(sheet)); i++)
        buffer_append_be(&bytes, sheet->pixels[i], PIXEL_SIZE);
    deliver(machine, VRAM_BANK_WORDS, &bytes);
    surface_destroy(sheet);
}

static void clear(Dgus2 *machine, Rect area)
{
    Buffer blank = {0};
    buffer_pad(&blank, PIXEL_SIZE * pixel_count(area), 0);
    deliver(machine, VRAM_BANK_WORDS, &blank);
}

void run_painting(Dgus2 *machine, const Command *command)
{
    Window window = live_window(machine);
    if (window.is_on && rect_is_empty(window.area))
        refuse(machine, command, "a window of %dx%d is impossible; its sides are multiples of 4, up to 208x208",
               be16(command->bytes + 12), be16(command->bytes + 14));
    if (window.is_on && command->bytes[1] == CLEAR_FIRST) {
        clear(machine, window.area);
        vram_set_byte(&machine->dgus.ram, VP_PAINTING, 1, 0);
    }
}

static Point in_sheet(const Window *window, Point at)
{
    int reach = (window->pen.size - 1) / 2;
    return (Point){at.x - window->area.left - reach, at.y - window->area.top - reach};
}

void painting_follow_finger(Dgus2 *machine)
{
    TouchSample finger = machine->dgus.touch.finger;
    Painting *painting = &machine->painting;
    Point from = painting->pen_down ? painting->pen : finger.at;
    bool draws = finger.down && !(painting->pen_down && from.x == finger.at.x && from.y == finger.at.y);
    *painting = (Painting){finger.down, finger.at};
    if (!draws)
        return;
    Window window = live_window(machine);
    RamView ram = vram_live(&machine->dgus.ram);
    Surface sheet;
    if (!load_sheet(&ram, window.area, &sheet))
        return;
    Canvas canvas = canvas_on(&sheet, NULL);
    draw_line(&canvas, in_sheet(&window, from), in_sheet(&window, finger.at), window.pen);
    store_sheet(machine, &sheet);
}

void painting_page_changed(Dgus2 *machine)
{
    Window window = live_window(machine);
    if (window.is_on && window.on_page_change == PAGE_CHANGE_CLOSES)
        vram_set_byte(&machine->dgus.ram, VP_PAINTING, 0, 0);
    else if (window.is_on && window.on_page_change == PAGE_CHANGE_CLEARS)
        clear(machine, window.area);
}

static void draw_painting(Brush *brush, const Layer *layer)
{
    Surface sheet;
    if (!load_sheet(&brush->ram, layer->clip, &sheet))
        return;
    blit(&brush->canvas, rect_corner(layer->clip), &sheet, surface_bounds(&sheet), (Blend){.keyed = true});
    surface_destroy(&sheet);
}

void painting_add_layer(Scene *scene, Dgus *dgus)
{
    Rect area = read_window(vram_latched(&dgus->ram, NULL)).area;
    if (is_t5l(dgus2_of(dgus)) && !rect_is_empty(area))
        scene_add(scene, (Layer){.draw = draw_painting, .clip = area});
}

void painting_sync(Dgus2 *machine, Archive *archive)
{
    archive_bool(archive, "pen down", &machine->painting.pen_down);
    archive_point(archive, "pen", &machine->painting.pen);
}
