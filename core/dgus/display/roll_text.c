// Display control 0x14: one line of text that scrolls through its box when it is too long for it.
#include "core/dgus/dgus.h"
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/values.h"

// The record has no length, so the text is read up to its terminator or this limit.
enum { RESERVED_WORDS = 3, MAX_TEXT_BYTES = 2048, UPWARDS = 2 };

// Projects ship RESET on lines that are meant to scroll, so it is taken to mean "start again, then run".
typedef enum RunState { NORMAL, PAUSED, OFF, RESET, ALWAYS } RunState;

typedef struct RollText {
    uint32_t text_vp;
    bool upwards;
    int step;
    Alignment alignment;
    uint8_t state;
    Colour colour;
    Rect box;
    const uint8_t *style;
    int cycles_per_step;
} RollText;

static RollText decode(const uint8_t *record)
{
    return (RollText){
        .text_vp = vp_plus(be16(record + 0x06), RESERVED_WORDS),
        .upwards = record[0x08] == UPWARDS,
        .step = record[0x09],
        .alignment = alignment_of(record[0x0A]),
        .state = record[0x0B],
        .colour = field_colour(record + 0x0C),
        .box = field_rect(record + 0x0E),
        .style = record + 0x16,
        .cycles_per_step = (record[0x1C] & 0x0F) + 1,
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    RollText roll = decode(record);
    // Its true length is up to the host, so it claims only the first word.
    facts_of_text(facts, facts->vp + RESERVED_WORDS, 2, roll.style);
    facts->area = roll.box;
}

// Sets the text from (0, 0): as one row, or for rolling upwards as a column as wide as the box.
static Lettering shape(Panel *panel, RamView *ram, const RollText *roll, const TextStyle *style)
{
    Buffer bytes = {0};
    text_read(ram, roll->text_vp, MAX_TEXT_BYTES, style->encoding, &bytes);
    Lettering lettering = lettering_shape(panel, style, bytes.data, bytes.size);
    buffer_free(&bytes);
    if (roll->upwards && lettering.count > 0) {
        lettering_flow(&lettering, style, &(TextFrame){.box = {0, 0, rect_width(roll->box), INT32_MAX}});
        lettering.size.height = lettering.count ? lettering.cells[lettering.count - 1].area.bottom : 0;
    }
    return lettering;
}

// How far the text travels from entering the box to having left it; 0 if it stands still.
static int journey(const RollText *roll, Size text)
{
    int length = roll->upwards ? text.height : text.width;
    int room = roll->upwards ? rect_height(roll->box) : rect_width(roll->box);
    return length > 0 && room > 0 && (length > room || roll->state == ALWAYS) ? length + room : 0;
}

static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    RollText roll = decode(record);
    if (roll.state == PAUSED || roll.state == OFF)
        return false;
    RamView ram = vram_live(&dgus->ram);
    TextStyle style = text_style_of(dgus->panel, roll.style, roll.colour);
    Lettering lettering = shape(dgus->panel, &ram, &roll, &style);
    int distance = journey(&roll, lettering.size);
    lettering_free(&lettering);
    if (distance == 0 || control->entered)
        control->motion.offset = control->ticks = 0;
    if (distance > 0 && ++control->ticks >= roll.cycles_per_step) {
        control->ticks = 0;
        control->motion.offset = (control->motion.offset + roll.step) % distance;
    }
    return distance > 0 && roll.step > 0;
}

static Point position(const RollText *roll, Size text, int offset)
{
    Point at = rect_corner(roll->box);
    if (journey(roll, text) == 0 || roll->step == 0)
        at.x += max_int(aligned_offset(roll->alignment, rect_width(roll->box), text.width), 0);
    else if (roll->upwards)
        at.y = roll->box.bottom - offset;
    else
        at.x = roll->box.right - offset;
    return at;
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    RollText roll = decode(descriptor->record);
    if (roll.state == OFF)
        return;
    TextStyle style = text_style_of(brush->panel, roll.style, roll.colour);
    Lettering lettering = shape(brush->panel, &brush->ram, &roll, &style);
    Point at = position(&roll, lettering.size, descriptor->motion.offset);
    bool moving = journey(&roll, lettering.size) > 0;
    Canvas *canvas = &brush->canvas;
    TextMap *texts = canvas->texts;
    // A box lower than its text still shows the line.
    Rect window =
        roll.upwards ? roll.box : rect_union(roll.box, rect_at(rect_corner(roll.box), 1, lettering.size.height));
    canvas_narrow(canvas, window);
    canvas->texts = moving ? NULL : texts;
    lettering_draw(canvas, &lettering, &style, at);
    canvas->texts = texts;
    // Moving text is recorded whole, wherever it has got to, so that a test need not chase it.
    for (size_t i = 0; moving && i < lettering.count; i++)
        lettering.cells[i].area = roll.box;
    canvas_note_text(canvas, lettering.cells, moving ? lettering.count : 0);
    lettering_free(&lettering);
}

const DisplayKind roll_text_display = {0x14, "roll text", MODELS_DGUS2 | MODEL_DGUS1, describe, draw, advance};
