// Display control 0x17: a picker of numbers or strings. Its font is of an undocumented kind, so a built-in one stands
// in, and the sizes and colours that the font would give are made up.
#include <stdlib.h>

#include "core/dgus/dgus.h"
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/values.h"
#include "core/dgus/display/wheel.h"

enum { STRING_INDEX = 0xF, MOST_ROWS_EACH_SIDE = 4, LEAST_HEIGHT = 12 };

// It can be read on light pages and on dark ones.
enum { STAND_IN_COLOUR = 0x848284 };

typedef struct RollCharacter {
    Wheel wheel;
    int rows_each_side;
    bool shows_strings;
    uint16_t strings_vp;
    size_t string_bytes;
    DecimalFormat format;
    Alignment alignment;
    Point anchor; // level with the middle of the chosen row
    const uint8_t *gaps;
    int height;
} RollCharacter;

static RollCharacter decode(const uint8_t *record)
{
    static const Alignment alignments[] = {ALIGN_CENTRE, ALIGN_LEFT, ALIGN_RIGHT, ALIGN_CENTRE};
    bool shows_strings = record[0x08] >> 4 == STRING_INDEX;
    return (RollCharacter){
        .wheel = {.vp = be16(record + 0x06),
                  .part = record[0x08] >> 4,
                  .step = shows_strings ? 1 : be16(record + 0x0A),
                  .lowest = be16_signed(record + 0x0C),
                  .highest = be16_signed(record + 0x0E)},
        .rows_each_side = min_int(record[0x08] & 0x0F, MOST_ROWS_EACH_SIDE),
        .shows_strings = shows_strings,
        .strings_vp = be16(record + 0x0A),
        .string_bytes = record[0x09],
        .format = {record[0x09] >> 4, record[0x09] & 0x0F, record[0x10] & 0x80},
        .alignment = alignments[record[0x10] & 0x03],
        .anchor = field_point(record + 0x14),
        .gaps = record + 0x18,
        .height = max_int(record[0x1D], LEAST_HEIGHT),
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    facts->words = 2;
    facts->area = rect_at(decode(record).anchor, 0, 0);
}

static int height_of(const RollCharacter *roll, int row)
{
    return row == 0 ? roll->height : roll->height * 3 / 4;
}

static int top_of(const RollCharacter *roll, int row)
{
    int top = roll->anchor.y - roll->height / 2;
    for (int i = 0; i < abs(row); i++)
        top += row > 0 ? height_of(roll, i) + roll->gaps[i] : -height_of(roll, i + 1) - roll->gaps[i];
    return top;
}

static void draw_row(Brush *brush, const RollCharacter *roll, int row, int value)
{
    Buffer text = {0};
    char digits[DECIMAL_TEXT_SIZE];
    if (roll->shows_strings)
        text_read(&brush->ram, vp_plus(roll->strings_vp, (uint16_t)value * ((roll->string_bytes + 1) / 2)),
                  roll->string_bytes, ENCODING_8_BIT, &text);
    else
        buffer_append(&text, digits, decimal_format(digits, value, roll->format));
    TextStyle style = text_style(font_ascii(FONT_BUILT_IN, height_of(roll, row) / 2), STAND_IN_COLOUR);
    draw_text(brush->panel, &brush->canvas, &style, (Point){roll->anchor.x, top_of(roll, row)}, 0, roll->alignment,
              text.data, text.size);
    buffer_free(&text);
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    RollCharacter roll = decode(descriptor->record);
    for (int row = -roll.rows_each_side, value; row <= roll.rows_each_side; row++)
        if (wheel_value(&roll.wheel, &brush->ram, row, &value))
            draw_row(brush, &roll, row, value);
}

static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    RollCharacter roll = decode(record);
    if (control->entered)
        diagnose(
            dgus->panel, DIAGNOSTIC_NOT_EMULATED,
            "the roll character control for 0x%04X on page %d is drawn in a built-in font, since the format of its "
            "own is not documented",
            roll.wheel.vp, control->page);
    wheel_advance(dgus, &roll.wheel);
    return false;
}

const DisplayKind roll_character_display = {0x17, "roll character", MODEL_T5L, describe, draw, advance};
