// Display control 0x15: a picker of numbers, with the chosen one in the middle.
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/values.h"
#include "core/dgus/display/wheel.h"

typedef struct RowLook {
    Size cell;
    Colour colour;
} RowLook;

typedef struct DataWindow {
    Wheel wheel;
    DecimalFormat format;
    int rows_each_side;
    bool shows_plus, adjusts_spacing;
    Point centre;
    RowLook others, chosen;
    int library;
} DataWindow;

static DataWindow decode(const uint8_t *record)
{
    return (DataWindow){
        .wheel = {.vp = be16(record + 0x06),
                  .lowest = be16_signed(record + 0x08),
                  .highest = be16_signed(record + 0x0A),
                  .step = be16(record + 0x14),
                  .wraps = record[0x0F] & 0x04},
        .format = {.integer_digits = record[0x0C], .decimals = record[0x0D], .leading_zeros = record[0x0F] & 0x01},
        .rows_each_side = record[0x0E] / 2,
        .shows_plus = record[0x0F] & 0x02,
        .adjusts_spacing = record[0x0F] & 0x08,
        .centre = field_point(record + 0x10),
        .others = {{record[0x16], record[0x17]}, field_colour(record + 0x18)},
        .chosen = {{record[0x1A], record[0x1B]}, field_colour(record + 0x1C)},
        .library = record[0x1E],
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    DataWindow window = decode(record);
    facts->words = 2;
    facts->area = rect_at(window.centre, 0, 0);
    facts->fonts[facts->font_count++] = window.library;
}

static int top_of(const DataWindow *window, int row)
{
    int top = window->centre.y - window->chosen.cell.height / 2;
    return top + (row > 0 ? window->chosen.cell.height + (row - 1) * window->others.cell.height
                          : row * window->others.cell.height);
}

static void draw_row(Brush *brush, const DataWindow *window, int row, int value)
{
    char text[1 + DECIMAL_TEXT_SIZE] = "+";
    size_t sign = window->shows_plus && value > 0;
    size_t length = sign + decimal_format(text + sign, value, window->format);
    RowLook look = row == 0 ? window->chosen : window->others;
    TextStyle style = text_style(font_by_height(brush->panel, window->library, look.cell), look.colour);
    style.trims = style.own_widths = window->adjusts_spacing;
    draw_text(brush->panel, &brush->canvas, &style, (Point){window->centre.x, top_of(window, row)}, 0, ALIGN_CENTRE,
              (const uint8_t *)text, length);
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    DataWindow window = decode(descriptor->record);
    for (int row = -window.rows_each_side, value; row <= window.rows_each_side; row++)
        if (wheel_value(&window.wheel, &brush->ram, row, &value))
            draw_row(brush, &window, row, value);
}

static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    (void)control;
    DataWindow window = decode(record);
    wheel_advance(dgus, &window.wheel);
    return false;
}

const DisplayKind data_window_display = {0x15, "data window", MODELS_DGUS2, describe, draw, advance};
