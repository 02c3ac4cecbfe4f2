// Display control 0x26: a percentage dims what lies beneath an area.
#include "core/dgus/display/kinds.h"
#include "render/area.h"

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    facts->words = 1;
    facts->area = field_rect(record + 0x08);
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    const uint8_t *record = descriptor->record;
    dim_area(&brush->canvas, field_rect(record + 0x08), view_word(&brush->ram, be16(record + 0x06)));
}

const DisplayKind area_brightness_display = {0x26, "area brightness", MODELS_DGUS2, describe, .draw = draw};
