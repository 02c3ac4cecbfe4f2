// Display control 0x12: the real-time clock, as text or as the hands of a dial.
#include "core/dgus/dgus.h"
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"
#include "core/screen/lettering.h"
#include "render/angle.h"

enum { YEAR, MONTH, DAY, WEEKDAY, HOUR, MINUTE, SECOND, CLOCK_BYTES = 8 };
enum { FORMAT_SIZE = 16, HANDS = 3, NO_HAND = 0xFFFF };

typedef struct Digital {
    Point at;
    Colour colour;
    Font font;
    bool adjusts_spacing;
    const uint8_t *format;
} Digital;

typedef struct Dial {
    Point centre;
    int icons[HANDS]; // hour, minute and second
    Point pivots[HANDS];
    IconStyle style;
} Dial;

static bool is_dial(const uint8_t *record)
{
    return be16(record + 0x06) == 1;
}

static Digital decode_digital(const uint8_t *record)
{
    return (Digital){
        .at = field_point(record + 0x08),
        .colour = field_colour(record + 0x0C),
        .font = font_ascii(record[0x0E] & 0x7F, record[0x0F]),
        .adjusts_spacing = record[0x0E] & 0x80,
        .format = record + 0x10,
    };
}

static Dial decode_dial(const uint8_t *record)
{
    return (Dial){
        .centre = field_point(record + 0x08),
        .icons = {be16(record + 0x0C), be16(record + 0x12), be16(record + 0x18)},
        .pivots = {field_point(record + 0x0E), field_point(record + 0x14), field_point(record + 0x1A)},
        .style = {.library = record[0x1E]},
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    Dial dial = decode_dial(record);
    facts->area = rect_at(dial.centre, 0, 0);
    for (int hand = 0; is_dial(record) && hand < HANDS; hand++)
        if (dial.icons[hand] != NO_HAND)
            facts_add_icons(facts, dial.style, dial.icons[hand], dial.icons[hand]);
    if (!is_dial(record))
        facts->fonts[facts->font_count++] = decode_digital(record).font.library;
}

static void append_field(Buffer *text, uint8_t letter, const uint8_t now[CLOCK_BYTES])
{
    static const char weekdays[7][4] = {"SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"};
    static const uint8_t letters[] = "YMDWHQS";
    int field = YEAR;
    while (field <= SECOND && letters[field] != letter)
        field++;
    if (field > SECOND)
        buffer_append_byte(text, letter);
    else if (field == WEEKDAY)
        buffer_append_text(text, weekdays[now[WEEKDAY] % COUNT_OF(weekdays)]);
    else
        buffer_printf(text, "%s%02d", field == YEAR ? "20" : "", now[field] % 100);
}

static void draw_digital(Brush *brush, Digital digital, const uint8_t now[CLOCK_BYTES])
{
    Buffer text = {0};
    for (int i = 0; i < FORMAT_SIZE && digital.format[i] != 0; i++)
        append_field(&text, digital.format[i], now);
    TextStyle style = text_style(digital.font, digital.colour);
    style.trims = style.own_widths = digital.adjusts_spacing;
    draw_text(brush->panel, &brush->canvas, &style, digital.at, 0, ALIGN_LEFT, text.data, text.size);
    buffer_free(&text);
}

// The icons point at twelve. Only the hour hand moves between its marks.
static void draw_dial(Brush *brush, Dial dial, const uint8_t now[CLOCK_BYTES])
{
    const int mark = HALF_DEGREES_PER_TURN / 60;
    int angles[HANDS] = {now[HOUR] % 12 * 60 + now[MINUTE], now[MINUTE] * mark, now[SECOND] * mark};
    for (int hand = 0; hand < HANDS; hand++)
        if (dial.icons[hand] != NO_HAND)
            icon_draw_rotated(brush, dial.style, dial.icons[hand], dial.pivots[hand], dial.centre, angles[hand]);
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    uint8_t now[CLOCK_BYTES];
    view_read(&brush->ram, brush->dgus->kernel->clock_vp, now, sizeof now);
    if (is_dial(descriptor->record))
        draw_dial(brush, decode_dial(descriptor->record), now);
    else
        draw_digital(brush, decode_digital(descriptor->record), now);
}

// The kernel copies the time to RAM in each cycle, so all that a clock needs is a cycle each second.
static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    (void)control;
    (void)record;
    dgus_wake_at(dgus, rtc_next_tick(dgus->panel));
    return false;
}

const DisplayKind clock_display = {0x12, "clock", MODELS_DGUS, describe, draw, advance};
