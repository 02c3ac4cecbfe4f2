// The temporary buffer, and all that is drawn or run from it.
#include <string.h>

#include "core/drawn/strings.h"
#include "core/screen/decimal.h"
#include "core/ta/machine.h"
#include "render/shapes.h"

// In words.
enum { POINT_RECORD = 3, LINE_RECORD = 5, NUMBER_RECORD = 7, COMMAND_RECORD = 0x80, T5L_LONGEST_READ = 120 };

enum { NUMBER_ZEROS = 0x80, NUMBER_TAKES_BACKGROUND = 0x40, NUMBER_SIZE = 0x0F, ASCII_SIZES = 10 };
enum { LAYER_SETS = 0x01, LAYER_DRAWS = 0x10, BLOCK_SIZE = 0x10000, BLOCKS = 4 };

// No batch that is meant takes this long. One that does is cut short, so that it cannot hang the emulator.
#define LONGEST_BATCH SECONDS(2)

typedef struct Graph {
    int address, count, stride;
    Point origin;
    int step;
    int multiplier, divisor;
    bool is_signed;
    Colour colour;
} Graph;

typedef struct Layer {
    uint8_t *bits;
    int width, height;
    size_t size; // in bytes; less than the layer needs if the buffer ends first
} Layer;

// Clearing the screen works through the buffer. What it leaves there is not documented.
void ta_spoil_buffer(Ta *ta)
{
    if (ta_is_t5l(ta))
        return;
    for (size_t i = 0; i < BUFFER_WORDS; i++)
        put_be16(ta->buffer + 2 * i, colour_to_565(ta->palette.background));
    ta->buffer_is_spoiled = true;
}

static uint8_t *word_at(Drawn *drawn, int address)
{
    return ta_of(drawn)->buffer + 2 * (size_t)address;
}

// How many of the records lie inside the buffer. They are `stride` words apart, and `size` words long.
static int records_inside(Drawn *drawn, int address, int count, int stride, int size)
{
    int end = ta_is_t5l(ta_of(drawn)) ? T5L_BUFFER_WORDS : BUFFER_WORDS;
    int room = address + size > end ? 0 : stride == 0 ? count : (end - address - size) / stride + 1;
    if (count > room)
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND,
                       "from 0x%04X it runs past the buffer's last word, 0x%04X; the rest is left out",
                       (unsigned)address, (unsigned)end - 1);
    return min_int(count, room);
}

static void check_not_spoiled(Drawn *drawn)
{
    if (ta_of(drawn)->buffer_is_spoiled)
        drawn_complain(drawn, DIAGNOSTIC_BUFFER_SPOILED,
                       "0x52 has overwritten the temporary buffer; clear the screen first, then fill the buffer");
}

static int records_to_read(Drawn *drawn, int address, int count, int stride, int size)
{
    check_not_spoiled(drawn);
    return records_inside(drawn, address, count, stride, size);
}

static void write_words(Drawn *drawn, Operands *in)
{
    int address = take_number(in);
    int count = records_inside(drawn, address, (int)in->size / 2, 1, 1);
    for (int i = 0; i < count; i++)
        put_be16(word_at(drawn, address + i), (unsigned)take_number(in));
    ta_of(drawn)->buffer_is_spoiled = false;
}

static void read_words(Drawn *drawn, Operands *in)
{
    int address = take_number(in);
    int count = take_number(in);
    if (ta_is_t5l(ta_of(drawn)) && !drawn_in_range(drawn, "length", count, 0, T5L_LONGEST_READ))
        count = T5L_LONGEST_READ;
    count = records_to_read(drawn, address, count, 1, 1);
    drawn_spend(drawn, FLASH_READ_TIME * (Time)count);
    drawn_reply(drawn, 0xC2, word_at(drawn, count ? address : 0), 2 * (size_t)count, "%d words from 0x%04X", count,
                (unsigned)address);
}

static void points(Drawn *drawn, Operands *in)
{
    int address = take_number(in);
    int count = records_to_read(drawn, address, take_number(in), POINT_RECORD, POINT_RECORD);
    for (int i = 0; i < count; i++) {
        const uint8_t *record = word_at(drawn, address + i * POINT_RECORD);
        ta_line(ta_of(drawn), point_at(record), point_at(record), colour_from_565(be16(record + 4)));
    }
}

static void lines(Drawn *drawn, Operands *in)
{
    int address = take_number(in);
    int count = records_to_read(drawn, address, take_number(in), LINE_RECORD, LINE_RECORD);
    for (int i = 0; i < count; i++) {
        const uint8_t *record = word_at(drawn, address + i * LINE_RECORD);
        ta_line(ta_of(drawn), point_at(record), point_at(record + 4), colour_from_565(be16(record + 8)));
    }
}

// The operands that all four graphs start with. The manuals count "lines" of one word each, which are the points.
static Graph take_graph(Drawn *drawn, Operands *in)
{
    Graph graph = {.address = take_number(in), .multiplier = 1, .divisor = 1};
    graph.origin = take_point(in);
    graph.count = take_number(in);
    graph.stride = take_number(in);
    graph.step = take_number(in);
    graph.count = records_to_read(drawn, graph.address, graph.count, graph.stride, 1);
    return graph;
}

static Point graph_point(Drawn *drawn, const Graph *graph, int index)
{
    int height = be16(word_at(drawn, graph->address + index * graph->stride));
    if (graph->is_signed && height & 0x8000)
        height = -(height & 0x7FFF);
    return (Point){graph->origin.x + index * graph->step,
                   graph->origin.y - height * graph->multiplier / graph->divisor};
}

static void draw_segment(Drawn *drawn, const Graph *graph, int end)
{
    if (end < graph->count)
        ta_line(ta_of(drawn), graph_point(drawn, graph, max_int(end - 1, 0)), graph_point(drawn, graph, end),
                graph->colour);
}

static void draw_graph(Drawn *drawn, const Graph *graph)
{
    if (drawn_in_range(drawn, "divisor", graph->divisor, 1, UINT8_MAX))
        for (int end = 0; end < graph->count; end++)
            draw_segment(drawn, graph, end);
}

static void graph_in_sixteenths(Drawn *drawn, Operands *in)
{
    Graph graph = take_graph(drawn, in);
    graph.multiplier = take_number(in);
    graph.divisor = 16;
    graph.colour = take_colour(in);
    draw_graph(drawn, &graph);
}

// Each old segment is erased just before the new one is drawn.
static void graph_over_old(Drawn *drawn, Operands *in)
{
    Graph fresh = take_graph(drawn, in);
    fresh.colour = take_colour(in);
    Graph old = fresh;
    old.address = take_number(in);
    old.colour = take_colour(in);
    old.count = records_inside(drawn, old.address, old.count, old.stride, 1);
    for (int end = 0; end < fresh.count; end++) {
        draw_segment(drawn, &old, end);
        draw_segment(drawn, &fresh, end);
    }
}

static void scaled_graph(Drawn *drawn, Operands *in)
{
    Graph graph = take_graph(drawn, in);
    graph.multiplier = take_number(in);
    graph.divisor = take_number(in);
    graph.colour = take_colour(in);
    Rect clip = drawn->canvas.clip;
    graph.is_signed = has_more(in);
    if (graph.is_signed) {
        int limit = take_number(in);
        canvas_narrow(&drawn->canvas, rect_between(rect_inclusive(0, limit, clip.right, take_number(in))));
    }
    draw_graph(drawn, &graph);
    drawn->canvas.clip = clip;
}

static Layer take_layer(Drawn *drawn, Operands *in)
{
    int address = take_number(in);
    Layer layer = {.width = take_number(in)};
    layer.height = take_number(in);
    int words = (int)(((int64_t)layer.width * layer.height + 15) / 16);
    layer.size = 2 * (size_t)records_inside(drawn, address, words, 1, 1);
    layer.bits = word_at(drawn, layer.size ? address : 0);
    return layer;
}

static void clear_layer(Drawn *drawn, Operands *in)
{
    Layer layer = take_layer(drawn, in);
    memset(layer.bits, 0, layer.size);
    ta_of(drawn)->buffer_is_spoiled = false;
}

static void plot_in_layer(Drawn *drawn, Operands *in)
{
    Layer layer = take_layer(drawn, in);
    Point corner = take_point(in);
    Colour colour = take_colour(in);
    int mode = take_number(in);
    while (has_more(in)) {
        Point at = take_point(in);
        size_t bit = (size_t)at.y * (size_t)layer.width + (size_t)at.x;
        if (at.x >= layer.width || at.y >= layer.height || bit / 8 >= layer.size)
            continue;
        unsigned mask = 0x80U >> bit % 8;
        layer.bits[bit / 8] = (uint8_t)(mode & LAYER_SETS ? layer.bits[bit / 8] | mask : layer.bits[bit / 8] & ~mask);
        if (mode & LAYER_DRAWS)
            draw_point(&drawn->canvas, (Point){corner.x + at.x, corner.y + at.y}, PEN(colour));
    }
}

static void draw_layer(Drawn *drawn, Operands *in)
{
    Layer layer = take_layer(drawn, in);
    Point corner = take_point(in);
    check_not_spoiled(drawn);
    int rows = layer.size ? min_int(layer.height, (int)(8 * layer.size) / layer.width) : 0;
    blit_bitmap(&drawn->canvas, corner, (Bitmap){layer.bits, layer.width, rows, (size_t)layer.width}, take_colour(in));
    ta_spend_on(ta_of(drawn), rect_at(corner, layer.width, rows));
}

// The field is taken to keep a cell for the sign.
static void draw_number(Ta *ta, const uint8_t *record)
{
    Drawn *drawn = &ta->drawn;
    DecimalFormat format = {record[0] >> 4, record[0] & 0x0F, record[1] & NUMBER_ZEROS};
    Point at = point_at(record + 2);
    if (!drawn_in_range(drawn, "font size", record[1] & NUMBER_SIZE, 0, ASCII_SIZES - 1))
        return;
    edges_check_start(drawn, at);
    TextStyle style =
        text_style(ta_font(ta, 0, ta_ascii_cell(record[1] & NUMBER_SIZE)), colour_from_565(be16(record + 6)));
    style.opaque = true;
    style.background = record[1] & NUMBER_TAKES_BACKGROUND
                           ? surface_pixel(drawn->canvas.surface, (Point){at.x - 1, at.y})
                           : colour_from_565(be16(record + 8));
    char text[DECIMAL_TEXT_SIZE];
    decimal_format(text, (int32_t)be32(record + 10), format);
    int cells = 1 + format.integer_digits + (format.decimals > 0) + format.decimals;
    ta_spend_on(ta, strings_draw_padded(drawn, &style, at, text, cells));
}

static void numbers(Drawn *drawn, Operands *in)
{
    int address = take_number(in);
    int count = records_to_read(drawn, address, take_number(in), NUMBER_RECORD, NUMBER_RECORD);
    for (int i = 0; i < count; i++)
        draw_number(ta_of(drawn), word_at(drawn, address + i * NUMBER_RECORD));
}

// The English manual puts a 00 before the address.
static void numbers_after_filler(Drawn *drawn, Operands *in)
{
    take_number(in);
    numbers(drawn, in);
}

static void run_record(Ta *ta, int address)
{
    // The command may rewrite the buffer that it came from.
    uint8_t record[2 * COMMAND_RECORD] = {0};
    memcpy(record, word_at(&ta->drawn, address), min_size(sizeof record, 2 * (size_t)(BUFFER_WORDS - address)));
    if (record[0] > 0)
        ta_run_stored(ta, record + 1, record[0]);
}

static void run_batch(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    int address = take_number(in);
    if (ta->in_batch) {
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "a stored command cannot run others, so it is skipped");
        return;
    }
    int count = records_to_read(drawn, address, take_number(in), COMMAND_RECORD, 1);
    Time deadline = drawn->backlog.spent + LONGEST_BATCH;
    int done = 0;
    ta->in_batch = true;
    for (; done < count && drawn->backlog.spent < deadline; done++)
        run_record(ta, address + done * COMMAND_RECORD);
    ta->in_batch = false;
    if (done < count)
        drawn_complain(drawn, DIAGNOSTIC_NOT_EMULATED, "it would keep the panel busy for seconds, and is cut short");
}

static void save_to_library(Drawn *drawn, Operands *in)
{
    int library = take_number(in);
    int block = take_number(in);
    if (!drawn_in_range(drawn, "library", library, 0, T5L_LIBRARIES - 1) ||
        !drawn_in_range(drawn, "block", block, 0, BLOCKS - 1))
        return;
    drawn_spend(drawn, FLASH_WRITE_TIME * BLOCK_SIZE);
    if (storage_write(drawn->panel, REGION_LIBRARIES, slot_address(library) + (uint64_t)block * BLOCK_SIZE,
                      ta_of(drawn)->buffer, BLOCK_SIZE))
        drawn_reply(drawn, 0xC1, (const uint8_t[]){0x0F, 'K', (uint8_t)library, (uint8_t)block}, 4, "saved");
}

#define GRAPH "at %a from %v: %w points, %b words and %b pixels apart"
#define LAYER "at %a, %wx%w"

const Opcode ta_buffer_opcodes[] = {
    {0xC0, "write the buffer", "at %a: [%a]", MODELS_TA, write_words},
    {0xC101, "buffered points", "at %a: %w of them", MODEL_TA, points},
    {0xC102, "buffered lines", "at %a: %w of them", MODEL_TA, lines},
    {0xC103, "buffered graph", GRAPH ", scaled by %b/16, in %c", MODEL_TA, graph_in_sixteenths},
    {0xC104, "buffered graph over an old one", GRAPH ", in %c; the old at %a in %c", MODEL_TA, graph_over_old},
    {0xC105, "scaled graph", GRAPH ", scaled by %b/%b, in %c", MODEL_TA, scaled_graph},
    {0xC106, "signed graph in a window", GRAPH ", scaled by %b/%b, in %c, between y %w and %w", MODEL_TA, scaled_graph},
    {0xC10700, "clear a layer", LAYER, MODEL_TA, clear_layer},
    {0xC10701, "plot in a layer", LAYER ", shown at %p in %c (mode %x): [%P]", MODEL_TA, plot_in_layer},
    {0xC10702, "draw a layer", LAYER ", at %p in %c", MODEL_TA, draw_layer},
    {0xC108, "buffered numbers", "(%x) at %a, %b of them:", MODEL_TA, numbers_after_filler},
    {0xC108, "buffered numbers", "at %a, %b of them:", MODEL_TA, numbers},
    {0xC10F, "save the buffer", KEY "to library %x, block %b", MODEL_T5L_TA, save_to_library},
    {0xC110, "buffered commands", "at %a, %b of them", MODEL_TA, run_batch},
    {0xC2, "read the buffer", "at %a, %w words", MODELS_TA, read_words},
    {0},
};
