// Display control 0x24: what lies beneath an area moves round and round in it.
#include "core/dgus/dgus.h"
#include "core/dgus/display/kinds.h"
#include "render/area.h"

typedef struct AreaScroll {
    uint16_t vp; // the firmware's own; projects leave it at 0
    Rect area;
    int step;
    bool forwards, vertical;
} AreaScroll;

static AreaScroll decode(const uint8_t *record)
{
    return (AreaScroll){
        .vp = be16(record + 0x06),
        .area = field_rect(record + 0x08),
        .step = be16(record + 0x10),
        .forwards = record[0x12] & 0x01,
        .vertical = record[0x12] & 0x02,
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    AreaScroll scroll = decode(record);
    facts->words = scroll.vp != 0;
    facts->area = scroll.area;
}

static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    AreaScroll scroll = decode(record);
    Rect shown = rect_intersection(scroll.area, surface_bounds(&dgus->panel->screen.surface));
    if (rect_is_empty(shown))
        return false;
    int length = scroll.vertical ? rect_height(shown) : rect_width(shown);
    control->motion.offset = control->entered ? 0 : (control->motion.offset + scroll.step) % length;
    return scroll.step > 0;
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    AreaScroll scroll = decode(descriptor->record);
    int distance = scroll.forwards ? descriptor->motion.offset : -descriptor->motion.offset;
    brush->reads_screen = true;
    rotate_area(&brush->canvas, scroll.area, scroll.vertical ? (Point){0, distance} : (Point){distance, 0});
}

const DisplayKind area_scroll_display = {0x24, "area scroll", MODELS_DGUS2 | MODEL_DGUS1, describe, draw, advance};
