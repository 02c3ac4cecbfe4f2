// Display control 0x20: the samples of a curve channel, joined by lines.
#include "core/dgus/dgus.h"
#include "core/dgus/display/kinds.h"
#include "render/shapes.h"

enum { UNIT_GAIN = 256 };

typedef struct Curve {
    bool newest_at_left;
    bool colour_is_vp, has_other_mode;
    Rect window;
    int axis_y, axis_value;
    uint16_t colour;
    int gain;
    int channel;
    int step;
    int thickness;
} Curve;

static Curve decode(const uint8_t *record)
{
    return (Curve){
        .newest_at_left = record[0x06] != 0,
        .colour_is_vp = record[0x07] & 0x40,
        .has_other_mode = record[0x07] & 0x80,
        .window = field_rect(record + 0x08),
        .axis_y = be16(record + 0x10),
        .axis_value = be16(record + 0x12),
        .colour = be16(record + 0x14),
        .gain = be16(record + 0x16),
        .channel = record[0x18],
        .step = max_int(record[0x19], 1),
        .thickness = (record[0x1A] & 0x07) + 1,
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    Curve curve = decode(record);
    facts->area = curve.window;
    facts->shows_curve = curve.channel < CURVE_CHANNELS;
    facts->curve_channel = curve.channel;
}

// Where the corner of the pen goes, so that a thick line is centred on the sample.
static Point point_of(Brush *brush, const Curve *curve, int age)
{
    int sample = curve_sample(&brush->dgus->kernel->curves, &brush->ram, curve->channel, (size_t)age);
    int x =
        curve->newest_at_left ? curve->window.left + age * curve->step : curve->window.right - 1 - age * curve->step;
    int y = curve->axis_y - (int)((int64_t)(sample - curve->axis_value) * curve->gain / UNIT_GAIN);
    return (Point){x - curve->thickness / 2, y - curve->thickness / 2};
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    Curve curve = decode(descriptor->record);
    if (curve.channel >= CURVE_CHANNELS)
        return;
    curve.thickness = panel_is(brush->panel, MODEL_T5L) ? curve.thickness : 1;
    Pen pen = {.colour = colour_from_565(curve.colour_is_vp ? view_word(&brush->ram, curve.colour) : curve.colour),
               .size = curve.thickness};
    int length = (int)curve_length(&brush->dgus->kernel->curves, &brush->ram, curve.channel);
    // The oldest one that counts lies beyond the far edge, so that the line runs right up to it.
    int count = min_int(length, rect_width(curve.window) / curve.step + 2);
    if (count <= 0)
        return;
    canvas_narrow(&brush->canvas, curve.window);
    Point older = point_of(brush, &curve, count - 1);
    for (int age = count - 1; age >= 0; age--) {
        Point newer = point_of(brush, &curve, age);
        draw_line(&brush->canvas, older, newer, pen);
        older = newer;
    }
}

// `ticks` is set once the mode has been reported.
static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    Curve curve = decode(record);
    if (curve.has_other_mode && !control->ticks)
        diagnose(dgus->panel, DIAGNOSTIC_NOT_EMULATED,
                 "the curve of channel %d on page %d asks for a display mode that is not documented, and is drawn in "
                 "the usual one",
                 curve.channel, control->page);
    control->ticks = curve.has_other_mode;
    return false;
}

const DisplayKind curve_display = {0x20, "curve", MODELS_DGUS, describe, draw, advance};
