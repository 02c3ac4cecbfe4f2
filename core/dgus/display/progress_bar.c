// Display control 0x23: a value fills part of a box.
#include "core/dgus/dgus.h"
#include "core/dgus/display/kinds.h"
#include "render/shapes.h"

typedef enum Direction { RIGHTWARDS, LEFTWARDS, UPWARDS, DOWNWARDS } Direction;

typedef struct ProgressBar {
    uint16_t vp;
    Rect area;
    Colour border, bar, background;
    int highest, lowest;
    bool has_border, has_background, reports;
    Direction direction;
    uint8_t part;
    uint16_t percent_vp;
} ProgressBar;

static ProgressBar decode(const uint8_t *record)
{
    return (ProgressBar){
        .vp = be16(record + 0x06),
        .area = field_rect(record + 0x08),
        .border = field_colour(record + 0x10),
        .bar = field_colour(record + 0x12),
        .background = field_colour(record + 0x14),
        .highest = be16_signed(record + 0x16),
        .lowest = be16_signed(record + 0x18),
        .has_border = !(record[0x1A] & 0x01),
        .has_background = !(record[0x1A] & 0x02),
        .reports = record[0x1A] & 0x80,
        .direction = (Direction)(record[0x1B] & 0x03),
        .part = record[0x1C],
        .percent_vp = be16(record + 0x1E),
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    facts->words = 1;
    facts->area = decode(record).area;
}

static int share_of(const ProgressBar *bar, uint16_t word, int whole)
{
    return interpolate_clamped(word_part(word, bar->part), bar->lowest, bar->highest, 0, whole);
}

static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    (void)control;
    ProgressBar bar = decode(record);
    if (bar.reports)
        display_store_word(dgus, bar.percent_vp, (unsigned)share_of(&bar, vram_word(&dgus->ram, bar.vp), 100));
    return false;
}

static Rect filled_part(const ProgressBar *bar, Rect inside, uint16_t word)
{
    int width = share_of(bar, word, rect_width(inside));
    int height = share_of(bar, word, rect_height(inside));
    switch (bar->direction) {
    case LEFTWARDS:
        return (Rect){inside.right - width, inside.top, inside.right, inside.bottom};
    case UPWARDS:
        return (Rect){inside.left, inside.bottom - height, inside.right, inside.bottom};
    case DOWNWARDS:
        return rect_at(rect_corner(inside), rect_width(inside), height);
    default:
        return rect_at(rect_corner(inside), width, rect_height(inside));
    }
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    ProgressBar bar = decode(descriptor->record);
    Rect inside = rect_inset(bar.area, bar.has_border);
    if (bar.has_border)
        draw_rect(&brush->canvas, bar.area, PEN(bar.border));
    if (bar.has_background)
        fill_rect(&brush->canvas, inside, PEN(bar.background));
    fill_rect(&brush->canvas, filled_part(&bar, inside, view_word(&brush->ram, bar.vp)), PEN(bar.bar));
}

const DisplayKind progress_bar_display = {0x23, "progress bar", MODEL_T5L, describe, draw, advance};
