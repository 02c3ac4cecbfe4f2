// Pictures, icons and the two virtual areas.
#include "assets/pictures/jpeg.h"
#include "assets/pictures/jpeg_frame.h"
#include "core/t5uic1/machine.h"

enum { MODE_OPAQUE = 0x80, MODE_RESTORES = 0x40, MODE_STRONG_FILTER = 0x20, MODE_LIBRARY = 0x0F, MODE_AREA = 0x01 };

// How bright each channel may be for a pixel to count as black: 1 and 3 in five bits.
enum { NORMAL_FILTER = 15, STRONG_FILTER = 31 };

// Marlin shows this slot as it starts, whatever it holds.
enum { SLOT_THAT_MARLIN_TRIES = 3 };

// Nanoseconds a pixel: a picture of 480x272 takes 250 ms, and an icon of 28x45 takes 3.2 ms.
enum { PICTURE_TIME = 1915, ICON_TIME = 2540, COPY_TIME = 200 };

static Blend blend_of(int mode)
{
    return (Blend){.keyed = !(mode & MODE_OPAQUE),
                   .key = COLOUR_BLACK,
                   .tolerance = mode & MODE_STRONG_FILTER ? STRONG_FILTER : NORMAL_FILTER};
}

// An area that no picture has been decoded into is black.
static Surface *virtual_area(T5uic1 *machine, int number)
{
    Surface *area = &machine->areas[number];
    if (!area->pixels)
        surface_create(area, surface_size(machine->drawn.canvas.surface));
    return area;
}

static void paste(T5uic1 *machine, Point at, const Surface *source, Rect part, int mode)
{
    Canvas *canvas = &machine->drawn.canvas;
    if ((mode & (MODE_OPAQUE | MODE_RESTORES)) == MODE_RESTORES)
        blit(canvas, at, virtual_area(machine, 0), rect_at(at, rect_width(part), rect_height(part)), BLEND_COPY);
    copy_cutout(canvas, (Cutout){source, part, blend_of(mode), at});
}

static bool suits_panel(Drawn *drawn, const Source *jpeg, const char *name)
{
    Error error;
    bool suits = jpeg_is_baseline(jpeg, &error);
    if (!suits)
        drawn_complain(drawn, DIAGNOSTIC_PICTURE_UNFIT, "%s is not shown: %s", name, error.message);
    return suits;
}

static const Image *decode_to_area(T5uic1 *machine, int slot, int area)
{
    Drawn *drawn = &machine->drawn;
    const Image *picture = drawn_picture(drawn, slot);
    Source file = storage_library(drawn->panel, slot);
    if (!picture || !suits_panel(drawn, &file, gallery_picture_name(drawn->panel, slot)))
        return NULL;
    Canvas canvas = canvas_on(virtual_area(machine, area), NULL);
    blit(&canvas, (Point){0, 0}, &picture->surface, surface_bounds(&picture->surface), BLEND_COPY);
    t5uic1_spend(drawn, PICTURE_TIME * pixels_in(canvas.touched));
    return picture;
}

void t5uic1_show_picture(T5uic1 *machine, int slot)
{
    const Image *picture = decode_to_area(machine, slot, 0);
    if (!picture)
        return;
    blit(&machine->drawn.canvas, (Point){0, 0}, &picture->surface, surface_bounds(&picture->surface), BLEND_COPY);
    drawn_set_page(&machine->drawn, slot);
}

static void show_picture(Drawn *drawn, Operands *in)
{
    int slot = take_number(in);
    if (slot == SLOT_THAT_MARLIN_TRIES && !gallery_has_picture(drawn->panel, slot))
        drawn_complain(drawn, DIAGNOSTIC_TOLERATED, "slot %d holds no picture, so nothing happens", slot);
    else
        t5uic1_show_picture(t5uic1_of(drawn), slot);
}

static void cache_picture(Drawn *drawn, Operands *in)
{
    decode_to_area(t5uic1_of(drawn), take_number(in), 1);
}

static void icons(Drawn *drawn, Operands *in)
{
    Point at = take_point(in);
    int mode = take_number(in);
    trace_say(drawn->panel, " of library %d", mode & MODE_LIBRARY);
    while (has_more(in)) {
        const Image *icon = drawn_icon(drawn, mode & MODE_LIBRARY, take_number(in));
        if (!icon)
            continue;
        paste(t5uic1_of(drawn), at, &icon->surface, surface_bounds(&icon->surface), mode);
        t5uic1_spend(drawn, ICON_TIME * pixels_in(surface_bounds(&icon->surface)));
        at.x += icon->surface.width;
    }
}

// A header can claim any size, and nothing larger than the screen could be shown.
static bool decode_from_sram(Drawn *drawn, Bytes jpeg, Surface *picture, Error *error)
{
    Size size;
    int longest = max_int(drawn->canvas.surface->width, drawn->canvas.surface->height);
    if (!jpeg_measure(jpeg.data, jpeg.size, &size, error))
        return false;
    if (size.width > longest || size.height > longest)
        return FAIL(error, "at %dx%d it is larger than the screen", size.width, size.height);
    return jpeg_decode(jpeg.data, jpeg.size, picture, error);
}

static void jpeg_from_sram(Drawn *drawn, Operands *in)
{
    T5uic1 *machine = t5uic1_of(drawn);
    Point at = take_point(in);
    int mode = take_number(in);
    int address = take_number(in);
    if (!drawn_in_range(drawn, "address", address, 0, SRAM_SIZE - 1))
        return;
    Bytes jpeg = {machine->sram + address, (size_t)(SRAM_SIZE - address)};
    Source source = source_from_memory(jpeg.data, jpeg.size);
    Surface picture = {0};
    Error error;
    if (!suits_panel(drawn, &source, "the JPEG in SRAM"))
        return;
    if (!decode_from_sram(drawn, jpeg, &picture, &error))
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND,
                       "SRAM has no usable JPEG at 0x%04X (%s); write one with 0x31 first", (unsigned)address,
                       error.message);
    surface_quantise(&picture, surface_bounds(&picture));
    paste(machine, at, &picture, surface_bounds(&picture), mode & ~MODE_RESTORES);
    t5uic1_spend(drawn, ICON_TIME * pixels_in(surface_bounds(&picture)));
    surface_destroy(&picture);
}

static void copy_with_mode(Drawn *drawn, Operands *in, int mode)
{
    T5uic1 *machine = t5uic1_of(drawn);
    Rect part = take_rect(in);
    Point at = take_point(in);
    int area = mode & MODE_AREA;
    paste(machine, at, virtual_area(machine, area), part, area == 1 ? mode : mode & ~MODE_RESTORES);
    t5uic1_spend(drawn, COPY_TIME * pixels_in(drawn->canvas.touched));
}

static void copy_from_area_1(Drawn *drawn, Operands *in)
{
    copy_with_mode(drawn, in, MODE_OPAQUE | MODE_AREA);
}

static void copy_from_area(Drawn *drawn, Operands *in)
{
    copy_with_mode(drawn, in, take_number(in));
}

const Opcode t5uic1_picture_opcodes[] = {
    {0x22, "show picture", "<00>%b", MODEL_T5UIC1, show_picture},
    {0x23, "icons", "at %p (mode %x): [%b]", MODEL_T5UIC1, icons},
    {0x24, "JPEG from SRAM", "at %p (mode %x), address %a", MODEL_T5UIC1, jpeg_from_sram},
    {0x25, "decode to area 1", "<01>picture %b", MODEL_T5UIC1, cache_picture},
    {0x26, "copy from area 1", "%R to %p", MODEL_T5UIC1, copy_from_area_1},
    {0x27, "copy from an area", "(mode %x) %R to %p", MODEL_T5UIC1, copy_from_area},
    {0},
};
