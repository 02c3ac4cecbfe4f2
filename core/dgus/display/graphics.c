// Display control 0x21: the host describes shapes in RAM, and the panel draws them in every cycle.
#include <stdio.h>

#include "assets/pictures/rgb565.h"
#include "core/dgus/dgus.h"
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/packets.h"
#include "core/dgus/display/values.h"
#include "render/area.h"
#include "render/shapes.h"

enum { POLYLINE = 0x02, ICON = 0x07, ELLIPSE = 0x11, FOUR_COLOUR_BITMAP = 0x12 };
enum { MAX_PACKET_WORDS = 7, DASHED = 0x5A, LARGEST_PEN = 16 };

typedef struct Drawing {
    Brush *brush;
    Canvas *canvas;
    PacketList list;
    Pen pen;
    Buffer data;       // what follows the packet of a bitmap
    Point last_vertex; // of a polyline
    bool has_vertex;
} Drawing;

static Pen pen_of(const Drawing *drawing, const uint8_t *colour)
{
    Pen pen = drawing->pen;
    pen.colour = field_colour(colour);
    return pen;
}

// Any two opposite corners.
static Rect corners_of(const uint8_t *field)
{
    return rect_union(rect_at(field_point(field), 1, 1), rect_at(field_point(field + 4), 1, 1));
}

static Size size_of(const uint8_t *field)
{
    return (Size){be16(field), be16(field + 2)};
}

static void dot(Drawing *drawing, const uint8_t *packet)
{
    draw_point(drawing->canvas, field_point(packet), pen_of(drawing, packet + 4));
}

static void vertex(Drawing *drawing, const uint8_t *packet)
{
    if (drawing->has_vertex)
        draw_line(drawing->canvas, drawing->last_vertex, field_point(packet), drawing->pen);
    drawing->last_vertex = field_point(packet);
    drawing->has_vertex = true;
}

static void rectangle(Drawing *drawing, const uint8_t *packet)
{
    draw_rect(drawing->canvas, corners_of(packet), pen_of(drawing, packet + 8));
}

static void filled_rectangle(Drawing *drawing, const uint8_t *packet)
{
    fill_rect(drawing->canvas, corners_of(packet), PEN(field_colour(packet + 8)));
}

static void circle(Drawing *drawing, const uint8_t *packet)
{
    draw_circle(drawing->canvas, field_point(packet), be16(packet + 4), pen_of(drawing, packet + 6));
}

static void picture_part(Drawing *drawing, const uint8_t *packet)
{
    int page = be16(packet);
    const Image *picture = brush_image(drawing->brush, gallery_library_of_page(drawing->brush->panel, page), page);
    if (picture)
        blit(drawing->canvas, field_point(packet + 10), &picture->surface, field_rect(packet + 2), BLEND_COPY);
}

static void icon(Drawing *drawing, const uint8_t *packet)
{
    icon_draw(drawing->brush, (IconStyle){.library = drawing->list.command >> 8}, be16(packet + 4),
              field_point(packet));
}

static void flood(Drawing *drawing, const uint8_t *packet)
{
    drawing->brush->reads_screen = true;
    flood_fill(drawing->canvas, field_point(packet), field_colour(packet + 4));
}

static void vertical_line(Drawing *drawing, const uint8_t *packet)
{
    Point from = field_point(packet + 2);
    draw_line(drawing->canvas, from, (Point){from.x, be16(packet + 6)}, pen_of(drawing, packet));
}

static void segment(Drawing *drawing, const uint8_t *packet)
{
    draw_line(drawing->canvas, field_point(packet + 2), field_point(packet + 6), pen_of(drawing, packet));
}

static void arc(Drawing *drawing, const uint8_t *packet)
{
    draw_arc(drawing->canvas, field_point(packet + 2), be16(packet + 6), be16(packet + 8), be16(packet + 10),
             pen_of(drawing, packet));
}

static void character(Drawing *drawing, const uint8_t *packet)
{
    uint8_t fields[] = {0, packet[6], packet[8], packet[9], packet[7], 0};
    TextStyle style = text_style_of(drawing->brush->panel, fields, field_colour(packet));
    style.trims = style.own_widths = false;
    size_t size = packet[10] != 0 || style.encoding == ENCODING_UNICODE ? 2 : 1;
    draw_text(drawing->brush->panel, drawing->canvas, &style, field_point(packet + 2), 0, ALIGN_LEFT,
              packet + 12 - size, size);
    // Each may be a glyph that has to be made first.
    canvas_spend(drawing->canvas, (int64_t)16 * packet[8] * packet[9]);
}

static void exclusive_or(Drawing *drawing, const uint8_t *packet)
{
    fill_rect(drawing->canvas, corners_of(packet), (Pen){.colour = field_colour(packet + 8), .exclusive_or = true});
}

static size_t row_words(int width)
{
    return ((size_t)width + 15) / 16;
}

static size_t two_colour_words(Size size)
{
    return row_words(size.width) * (size_t)size.height;
}

static void two_colour_bitmap(Drawing *drawing, const uint8_t *packet)
{
    Point at = field_point(packet);
    Size size = size_of(packet + 4);
    if (be16(packet + 8) != be16(packet + 10))
        fill_rect(drawing->canvas, rect_at(at, size.width, size.height), PEN(field_colour(packet + 10)));
    blit_bitmap(drawing->canvas, at, (Bitmap){drawing->data.data, size.width, size.height, 16 * row_words(size.width)},
                field_colour(packet + 8));
}

static size_t full_colour_words(Size size)
{
    return (size_t)size.width * (size_t)size.height;
}

static void full_colour_bitmap(Drawing *drawing, const uint8_t *packet)
{
    Source pixels = source_from_memory(drawing->data.data, drawing->data.size);
    Surface picture;
    if (!rgb565_decode(&pixels, 0, size_of(packet + 4), &picture, NULL))
        return;
    blit(drawing->canvas, field_point(packet), &picture, surface_bounds(&picture), BLEND_COPY);
    surface_destroy(&picture);
}

static void magnify(Drawing *drawing, const uint8_t *packet)
{
    drawing->brush->reads_screen = true;
    magnify_area(drawing->canvas, field_point(packet), field_rect(packet + 4));
}

typedef struct GraphicsCommand {
    uint8_t code;
    const char *name;
    Models models;
    Models clipped_on; // the models that keep it inside the control's area
    size_t words, marked_word;
    void (*run)(Drawing *drawing, const uint8_t *packet);
    size_t (*data_words)(Size size); // of the pixels that follow each packet; may be NULL
} GraphicsCommand;

static const GraphicsCommand commands[] = {
    {0x01, "dots", MODELS_DGUS, MODELS_DGUS, 3, 0, dot},
    {POLYLINE, "polyline", MODELS_DGUS, MODELS_DGUS, 2, 0, vertex},
    {0x03, "rectangles", MODELS_DGUS, MODELS_DGUS, 5, 0, rectangle},
    {0x04, "filled rectangles", MODELS_DGUS, MODELS_DGUS, 5, 0, filled_rectangle},
    {0x05, "circles", MODELS_DGUS, MODELS_DGUS, 4, 0, circle},
    {0x06, "parts of pictures", MODELS_DGUS, 0, 7, 0, picture_part},
    {ICON, "icons", MODELS_DGUS, 0, 3, 0, icon},
    {0x08, "flood fills", MODEL_T5L | MODEL_DGUS1, 0, 3, 0, flood},
    {0x09, "vertical lines", MODELS_DGUS, MODELS_DGUS2, 4, 1, vertical_line},
    {0x0A, "segments", MODELS_DGUS, MODELS_DGUS2, 5, 1, segment},
    {0x0B, "arcs", MODELS_DGUS, MODELS_DGUS2, 6, 1, arc},
    {0x0C, "characters", MODELS_DGUS, 0, 6, 1, character},
    {0x0D, "exclusive-or rectangles", MODELS_DGUS, 0, 5, 0, exclusive_or},
    {0x0E, "two-colour bitmaps", MODELS_DGUS, 0, 6, 0, two_colour_bitmap, two_colour_words},
    {0x0F, "RGB565 bitmaps", MODELS_DGUS, 0, 4, 0, full_colour_bitmap, full_colour_words},
    {0x10, "areas at double size", MODELS_DGUS, 0, 6, 0, magnify},
};

// Only the icon command has a high byte, which is its library.
static const GraphicsCommand *find_command(const Panel *panel, uint16_t word)
{
    unsigned code = (word & 0xFF) == ICON ? ICON : word;
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (commands[i].code == code && panel_is(panel, commands[i].models))
            return &commands[i];
    return NULL;
}

void graphics_commands_list(CoverageVisitor *visit, void *context)
{
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        char code[8];
        snprintf(code, sizeof code, "0x%s%02X", commands[i].code == ICON ? "LL" : "00", commands[i].code);
        visit(context, "DGUS graphics commands", code, commands[i].name, commands[i].models);
    }
}

// The length of its list is up to the host, so it claims only the command and the count.
static void describe(const uint8_t *record, DisplayFacts *facts)
{
    facts->words = 2;
    facts->area = field_rect(record + 0x08);
}

static Pen decode_pen(const uint8_t *record)
{
    Pen pen = {.size = record[0x15] % LARGEST_PEN + 1};
    for (size_t i = 0; record[0x10] == DASHED && i < sizeof pen.dashes; i++)
        pen.dashes[i] = record[0x11 + i];
    return pen;
}

// A polyline has one colour, and counts its segments instead of its vertices.
static void begin_polyline(Drawing *drawing)
{
    uint8_t colour[2] = {0};
    packets_read(&drawing->list, colour, 1);
    drawing->pen.colour = field_colour(colour);
    drawing->list.remaining++;
}

static bool read_data(Drawing *drawing, size_t words)
{
    buffer_truncate(&drawing->data, 0);
    uint8_t *bytes = words <= drawing->list.words_left ? buffer_extend(&drawing->data, 2 * words) : NULL;
    return bytes && packets_read(&drawing->list, bytes, words);
}

static void run_list(Drawing *drawing, const GraphicsCommand *command)
{
    uint8_t packet[2 * MAX_PACKET_WORDS];
    for (PacketMark mark;
         (mark = packets_next(&drawing->list, packet, command->words, command->marked_word)) != PACKET_END;) {
        if (command->data_words && !read_data(drawing, command->data_words(size_of(packet + 4))))
            return;
        if (mark == PACKET_DRAWN)
            command->run(drawing, packet);
    }
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    const uint8_t *record = descriptor->record;
    Drawing drawing = {brush, &brush->canvas, packets_open(brush, be16(record + 0x06)), decode_pen(record)};
    const GraphicsCommand *command = find_command(brush->panel, drawing.list.command);
    if (!command)
        return;
    if (panel_is(brush->panel, command->clipped_on))
        canvas_narrow(drawing.canvas, field_rect(record + 0x08));
    if (command->code == POLYLINE)
        begin_polyline(&drawing);
    run_list(&drawing, command);
    buffer_free(&drawing.data);
}

static void report_unknown(Dgus *dgus, const DisplayControl *control, unsigned vp, uint16_t command)
{
    if (panel_is(dgus->panel, MODEL_T5L) && (command == ELLIPSE || command == FOUR_COLOUR_BITMAP))
        diagnose(dgus->panel, DIAGNOSTIC_NOT_EMULATED,
                 "graphics command 0x%04X at 0x%04X draws nothing here, since its packets are not documented", command,
                 vp);
    else
        diagnose(
            dgus->panel, DIAGNOSTIC_UNKNOWN_COMMAND,
            "the graphics control on page %d finds command 0x%04X at 0x%04X, which a %s panel does not have, so it "
            "draws nothing; the first word is the command and the second the number of packets",
            control->page, command, vp, dgus->panel->model->name);
}

// `ticks` holds the command last seen. Hosts blank the control with zeros or with FF.
static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    unsigned vp = be16(record + 0x06);
    uint16_t command = vram_word(&dgus->ram, vp);
    bool is_blank = command == 0 || command >> 8 == 0xFF || vp < dgus->first_user_vp;
    if (command != control->ticks && !is_blank && !find_command(dgus->panel, command))
        report_unknown(dgus, control, vp, command);
    control->ticks = command;
    return false;
}

const DisplayKind graphics_display = {0x21, "graphics", MODELS_DGUS, describe, draw, advance};
