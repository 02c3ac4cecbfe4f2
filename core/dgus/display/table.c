// Display control 0x22 of DGUS I: a grid of cells, which the host scrolls through the SP.
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/values.h"
#include "render/shapes.h"

// Between the text of a cell and its grid lines.
enum { CELL_PADDING = 2 };

// A typed cell starts with its type, a byte of digit counts or of length, and its colour.
enum { TYPED_HEAD_WORDS = 2, BCD_TIME = 0x10, BCD_DATE = 0x11, BCD_DATE_AND_TIME = 0x12, TYPED_TEXT = 0xFF };

typedef struct Axis {
    int count, first;
    bool pinned; // number 0 is a heading, and stays in view
} Axis;

typedef struct Table {
    uint16_t vp;
    Axis columns, rows;
    uint8_t cell_words; // 0 if RAM starts with a byte for each column
    bool has_grid, typed;
    Rect area;
    Colour grid_colour, text_colour;
    uint8_t style[TEXT_STYLE_BYTES];
} Table;

typedef struct Layout {
    TextStyle style;
    uint8_t column_words[UINT8_MAX + 1];
    size_t column_start[UINT8_MAX + 1]; // in words from the start of a row; the one after the last is its length
    uint32_t first_cell;
} Layout;

static Table decode(const uint8_t *record)
{
    return (Table){
        .vp = be16(record + 0x06),
        .columns = {record[0x08], record[0x0A], record[0x1E] != 0},
        .rows = {record[0x09], record[0x0B], record[0x1F] != 0},
        .cell_words = record[0x0C],
        .has_grid = !(record[0x0D] & 0x20),
        .typed = record[0x0D] & 0x40,
        .area = field_rect(record + 0x0E),
        .grid_colour = field_colour(record + 0x16),
        .text_colour = field_colour(record + 0x18),
        .style = {record[0x1A], record[0x1B], record[0x1C], record[0x1D], record[0x0D]},
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    Table table = decode(record);
    int words =
        table.cell_words ? table.columns.count * table.rows.count * table.cell_words : (table.columns.count + 1) / 2;
    facts->words = (uint32_t)min_int(words, VRAM_BANK_WORDS - table.vp);
    facts->area = table.area;
    facts_add_fonts(facts, table.style);
}

static void lay_out(Brush *brush, const Table *table, Layout *layout)
{
    size_t columns = (size_t)table->columns.count;
    *layout = (Layout){.style = text_style_of(brush->panel, table->style, table->text_colour), .first_cell = table->vp};
    if (table->cell_words == 0) {
        view_read(&brush->ram, table->vp, layout->column_words, columns);
        layout->first_cell = vp_plus(table->vp, (columns + 1) / 2);
    }
    for (size_t i = 0; i < columns; i++) {
        layout->column_words[i] = table->cell_words ? table->cell_words : layout->column_words[i];
        layout->column_start[i + 1] = layout->column_start[i] + layout->column_words[i];
    }
}

// With the grid lines on all four sides. It is as wide as the text that its words could hold.
static Size cell_size(const TextStyle *style, int words)
{
    Size letter = encoding_is_mixed(style->encoding) ? style->narrow.cell : style->wide.cell;
    int letters = style->encoding == ENCODING_UNICODE ? words : 2 * words;
    return (Size){letters * letter.width + 2 * (CELL_PADDING + 1), letter.height + 2 * (CELL_PADDING + 1)};
}

static void append_bcd(Buffer *text, RamView *ram, uint32_t vp, uint8_t type, size_t length)
{
    static const char date_and_time[] = "\0-- ::"; // what follows each byte
    uint8_t bytes[sizeof date_and_time];
    length = min_size(length, sizeof bytes);
    view_read(ram, vp, bytes, length);
    for (size_t i = 0; i < length; i++) {
        buffer_printf(text, "%02X", bytes[i]);
        int separator = type == BCD_TIME ? ':' : '-';
        separator = type == BCD_DATE_AND_TIME ? date_and_time[i] : separator;
        if (separator && i + 1 < length)
            buffer_append_byte(text, (uint8_t)separator);
    }
}

static void read_typed_cell(RamView *ram, uint32_t vp, size_t words, TextStyle *style, Buffer *text)
{
    uint8_t head[2 * TYPED_HEAD_WORDS];
    view_read(ram, vp, head, sizeof head);
    vp = vp_plus(vp, TYPED_HEAD_WORDS);
    style->colour = field_colour(head + 2);
    if (head[0] == TYPED_TEXT) {
        text_read(ram, vp, 2 * (words - TYPED_HEAD_WORDS), style->encoding, text);
        return;
    }
    *style = text_style(encoding_is_mixed(style->encoding) ? style->narrow : style->wide, style->colour);
    char digits[DECIMAL_TEXT_SIZE];
    if (head[0] >= BCD_TIME && head[0] <= BCD_DATE_AND_TIME)
        append_bcd(text, ram, vp, head[0], head[1]);
    else
        buffer_append(text, digits,
                      number_text(ram, vp, head[0], (DecimalFormat){head[1] >> 4, head[1] & 0x0F}, digits));
}

static void draw_cell(Brush *brush, const Table *table, TextStyle style, Rect cell, uint32_t vp, size_t words)
{
    Buffer text = {0};
    if (!table->typed)
        text_read(&brush->ram, vp, 2 * words, style.encoding, &text);
    else if (words > TYPED_HEAD_WORDS)
        read_typed_cell(&brush->ram, vp, words, &style, &text);
    if (table->has_grid)
        draw_rect(&brush->canvas, cell, PEN(table->grid_colour));
    Rect clip = canvas_narrow(&brush->canvas, rect_inset(cell, 1));
    draw_text(brush->panel, &brush->canvas, &style, rect_corner(rect_inset(cell, CELL_PADDING + 1)), 0, ALIGN_LEFT,
              text.data, text.size);
    brush->canvas.clip = clip;
    buffer_free(&text);
}

static int first_shown(Axis axis)
{
    return axis.pinned ? 0 : axis.first;
}

static int next_shown(Axis axis, int index)
{
    return max_int(index + 1, axis.first);
}

static void draw_row(Brush *brush, const Table *table, const Layout *layout, int row, int y)
{
    uint32_t row_vp = vp_plus(layout->first_cell, (size_t)row * layout->column_start[table->columns.count]);
    int x = table->area.left;
    for (int column = first_shown(table->columns);
         column < table->columns.count && x < canvas_limits(&brush->canvas).right;
         column = next_shown(table->columns, column)) {
        Size size = cell_size(&layout->style, layout->column_words[column]);
        draw_cell(brush, table, layout->style, rect_at((Point){x, y}, size.width, size.height),
                  vp_plus(row_vp, layout->column_start[column]), layout->column_words[column]);
        x += size.width - 1;
    }
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    Table table = decode(descriptor->record);
    Layout layout;
    lay_out(brush, &table, &layout);
    canvas_narrow(&brush->canvas, table.area);
    int y = table.area.top;
    for (int row = first_shown(table.rows);
         row < table.rows.count && y < canvas_limits(&brush->canvas).bottom && !brush_is_spent(brush);
         row = next_shown(table.rows, row)) {
        draw_row(brush, &table, &layout, row, y);
        y += cell_size(&layout.style, 0).height - 1;
    }
}

const DisplayKind table_display = {0x22, "table", MODEL_DGUS1, describe, .draw = draw};
