#include "tools/demo/widgets.h"

#include <string.h>

#include "tools/generate/c_source.h"

enum { THUMB_SIDE = 32, TRACK_THICKNESS = 8, TOGGLE_WIDTH = 64, TOGGLE_HEIGHT = 40 };

static Surface *add_image(Images *images, int id, int width, int height, Colour colour)
{
    if (images->count == MAX_IMAGES)
        generator_fail("demo", "too many images");
    images->images[images->count] = (NumberedImage){id, blank_picture(width, height, colour)};
    return &images->images[images->count++].surface;
}

void add_page(Project *project, int page, void (*lay_out)(Sheet *sheet))
{
    for (int pass = 0; pass < 2; pass++) {
        int id = page + pass * PRESSED_PAGES;
        lay_out(&(Sheet){project, page, pass, add_image(&project->pages, id, SCREEN_WIDTH, SCREEN_HEIGHT, BACKDROP)});
    }
}

void label(Sheet *sheet, Spot at, Alignment alignment, TypeSize size, Colour colour, const char *text)
{
    paint_label(sheet->picture, &sheet->project->typeface, at, alignment, size, colour, text);
}

Colour key_colour(const Sheet *sheet)
{
    return sheet->pressed ? PRESSED : RAISED;
}

static void set_initial(Project *project, unsigned vp, const void *bytes, size_t size)
{
    buffer_pad(&project->initial_ram, 2 * (size_t)vp + size, 0);
    memcpy(project->initial_ram.data + 2 * (size_t)vp, bytes, size);
}

static void initialise(Project *project, const Variable *variable)
{
    uint8_t word[2];
    put_be16(word, (unsigned)variable->initial);
    if (!variable->is_high_byte)
        set_initial(project, variable->vp, word, sizeof word);
}

void show_number(Sheet *sheet, const Variable *variable, Point at, TypeSize size, Colour colour)
{
    enum { PROPORTIONAL_AND_CENTRED = 0x82, INT16 = 0, HIGH_BYTE = 2 };
    if (sheet->pressed)
        return;
    size_t unit_length = variable->unit ? strlen(variable->unit) : 0;
    Buffer unit = {0};
    buffer_append_hex(&unit, (const uint8_t *)variable->unit, unit_length);
    int cells = variable->integer_digits + variable->decimals + (variable->decimals > 0) + (int)unit_length;
    add_display(&sheet->project->controls, sheet->page,
                "5A10 FFFF 000D %04X %04X %04X %04X 00%02X %02X %02X%02X %02X %02zX %s", variable->vp,
                at.x - cells * (int)size / 2, at.y - (int)size, colour_to_565(colour), size, PROPORTIONAL_AND_CENTRED,
                variable->integer_digits, variable->decimals, variable->is_high_byte ? HIGH_BYTE : INT16, unit_length,
                buffer_text(&unit));
    buffer_free(&unit);
    initialise(sheet->project, variable);
}

void show_text(Sheet *sheet, unsigned vp, size_t bytes, Rect area, const char *initial)
{
    if (sheet->pressed)
        return;
    add_display(&sheet->project->controls, sheet->page,
                "5A11 FFFF 000D %04X %04X %04X %04X %04X %04X %04X %04X %04zX 0000 %02X%02X 90", vp, area.left,
                area.top, colour_to_565(FAINT), area.left, area.top, area.right - 1, area.bottom - 1, bytes, BODY,
                2 * BODY);
    set_initial(sheet->project, vp, initial, strlen(initial) + 1);
}

// Returns the number of the first. Icons are opaque, since a key colour would leave a fringe round smooth edges.
static int add_icons(Project *project, int width, int height, int count, IconPainter *paint)
{
    int first = (int)project->icons.count;
    for (int i = 0; i < count; i++)
        paint(&(Sheet){project, .picture = add_image(&project->icons, first + i, width, height, CARD)}, i);
    return first;
}

void show_icons(Sheet *sheet, const Variable *variable, Rect area, int count, IconPainter *paint)
{
    if (sheet->pressed)
        return;
    int first = add_icons(sheet->project, rect_width(area), rect_height(area), count, paint);
    add_display(&sheet->project->controls, sheet->page, "5A00 FFFF 000A %04X %04X %04X %04X %04X %04X %04X %02X01",
                variable->vp, area.left, area.top, variable->lowest, variable->highest, first, first + count - 1,
                ICON_LIBRARY);
    initialise(sheet->project, variable);
}

void touch_area(Sheet *sheet, Rect area, int next_page, const char *hex, ...)
{
    if (sheet->pressed)
        return;
    Buffer rest = {0};
    va_list arguments;
    va_start(arguments, hex);
    buffer_vprintf(&rest, hex, arguments);
    va_end(arguments);
    add_touch(&sheet->project->controls, "%04X %04X %04X %04X %04X %04X %04X %s", sheet->page, area.left, area.top,
              area.right - 1, area.bottom - 1, next_page, sheet->page + PRESSED_PAGES, buffer_text(&rest));
    buffer_free(&rest);
}

void key(Sheet *sheet, Rect area, int code, TypeSize size, const char *text)
{
    paint_box(sheet->picture, area, KEY_RADIUS, key_colour(sheet));
    label(sheet, middle_of(area), ALIGN_CENTRE, size, INK, text);
    touch_area(sheet, area, NO_PICTURE, "%04X", code);
}

static void add_increment(Sheet *sheet, const Variable *variable, Rect area, bool adds)
{
    touch_area(sheet, area, NO_PICTURE, "FE02 FE %04X 00 %02X %02X %04X %04X %04X %02X", variable->vp, adds,
               variable->wraps, variable->step, variable->lowest, variable->highest, variable->wraps);
}

void stepper(Sheet *sheet, const Variable *variable, Rect area, TypeSize size, Colour colour)
{
    int side = rect_height(area);
    for (int adds = 0; adds < 2; adds++) {
        Rect button = rect_at((Point){adds ? area.right - side : area.left, area.top}, side, side);
        paint_disc(sheet->picture, middle_of(button), side / 2.0, key_colour(sheet));
        (adds ? paint_plus : paint_minus)(sheet->picture, middle_of(button), INK, key_colour(sheet));
        add_increment(sheet, variable, button, adds);
    }
    show_number(sheet, variable, (Point){(area.left + area.right) / 2, area.top + side / 2}, size, colour);
}

static void paint_thumb(Sheet *icon, int index)
{
    (void)index;
    Spot centre = middle_of(surface_bounds(icon->picture));
    paint_line(icon->picture, spot_by(centre, -THUMB_SIDE, 0), centre, TRACK_THICKNESS, WARM);
    paint_line(icon->picture, spot_by(centre, THUMB_SIDE, 0), centre, TRACK_THICKNESS, RAISED);
    paint_disc(icon->picture, centre, THUMB_SIDE / 2.0 - 2, INK);
}

// A progress bar fills the track up to the thumb, whose icon brings its own piece of the track.
void slider(Sheet *sheet, const Variable *variable, int left, int right, int y)
{
    enum { HALF = THUMB_SIDE / 2 };
    int start = left + THUMB_SIDE * 2 / 3;
    int end = right - THUMB_SIDE * 2 / 3;
    Rect track = {left, y - TRACK_THICKNESS / 2, right, y + TRACK_THICKNESS / 2};
    paint_box(sheet->picture, track, TRACK_THICKNESS / 2.0, RAISED);
    paint_box(sheet->picture, (Rect){left, track.top, start + HALF / 2, track.bottom}, TRACK_THICKNESS / 2.0, WARM);
    if (sheet->pressed)
        return;
    ControlFiles *controls = &sheet->project->controls;
    add_display(controls, sheet->page, "5A23 FFFF 000D %04X %04X %04X %04X %04X 0000 %04X 0000 %04X %04X 0300 %02X",
                variable->vp, start, track.top, end - 1, track.bottom - 1, colour_to_565(WARM), variable->highest,
                variable->lowest, variable->is_high_byte);
    add_display(controls, sheet->page, "5A02 FFFF 000C %04X %04X %04X %04X %04X %04X %04X 0000 %02X01 %02X",
                variable->vp, variable->lowest, variable->highest, start - HALF, end - HALF,
                add_icons(sheet->project, THUMB_SIDE, THUMB_SIDE, 1, paint_thumb), y - HALF, ICON_LIBRARY,
                variable->is_high_byte);
    touch_area(sheet, (Rect){left - 8, y - 24, right + 8, y + 24}, NO_PICTURE,
               "%s03 FE %04X %X0 %04X %04X %04X %04X %04X %04X", variable->is_high_byte ? "FD" : "FE", variable->vp,
               variable->is_high_byte, start, y - 24, end, y + 23, variable->lowest, variable->highest);
}

static void paint_toggle(Sheet *icon, int on)
{
    Rect track = rect_inset(surface_bounds(icon->picture), 4);
    paint_box(icon->picture, track, rect_height(track) / 2.0, on ? WARM : RAISED);
    paint_disc(icon->picture, spot_by(middle_of(track), on ? 12 : -12, 0), 12, on ? INK : FAINT);
}

void toggle(Sheet *sheet, const Variable *variable, Point centre)
{
    Rect area =
        rect_at((Point){centre.x - TOGGLE_WIDTH / 2, centre.y - TOGGLE_HEIGHT / 2}, TOGGLE_WIDTH, TOGGLE_HEIGHT);
    show_icons(sheet, variable, area, 2, paint_toggle);
    add_increment(sheet, variable, rect_inset(area, -12), true);
}
