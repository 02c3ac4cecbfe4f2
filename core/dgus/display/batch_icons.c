// Display control 0x09: sprites. Three tables in RAM say which parts of one image go where.
#include "core/dgus/dgus.h"
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"

enum { MAX_ITEMS = 4096, ITEM_WORDS = 2, POSITION_WORDS = 2, CUT_OUT_WORDS = 4, SHOWN = 0x5A };

typedef struct BatchIcons {
    uint16_t items_vp, positions_vp, cut_outs_vp;
    size_t count;
    bool from_page;
    IconStyle sheet_style;
    int sheet;
} BatchIcons;

static BatchIcons decode(const uint8_t *record)
{
    return (BatchIcons){
        .items_vp = be16(record + 0x06),
        .positions_vp = be16(record + 0x08),
        .cut_outs_vp = be16(record + 0x0A),
        .count = min_size(be16(record + 0x0C), MAX_ITEMS),
        .from_page = record[0x0E] == 0,
        .sheet_style = {.library = record[0x0F]},
        .sheet = be16(record + 0x10),
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    BatchIcons batch = decode(record);
    facts->words = (uint32_t)(batch.count * ITEM_WORDS);
    if (!batch.from_page)
        facts_add_icons(facts, batch.sheet_style, batch.sheet, batch.sheet);
}

// Like an icon, a cut-out has its key colour in its top-left corner.
static void draw_item(Brush *brush, const BatchIcons *batch, const Surface *sheet, size_t index)
{
    uint8_t item[2 * ITEM_WORDS];
    view_read(&brush->ram, vp_plus(batch->items_vp, index * ITEM_WORDS), item, sizeof item);
    if (item[0] != SHOWN)
        return;
    uint8_t position[2 * POSITION_WORDS];
    uint8_t cut_out[2 * CUT_OUT_WORDS];
    view_read(&brush->ram, vp_plus(batch->positions_vp, index * POSITION_WORDS), position, sizeof position);
    view_read(&brush->ram, vp_plus(batch->cut_outs_vp, (size_t)item[1] * CUT_OUT_WORDS), cut_out, sizeof cut_out);
    Point corner = field_point(cut_out);
    blit(&brush->canvas, field_point(position), sheet, rect_at(corner, be16(cut_out + 4), be16(cut_out + 6)),
         icon_blend(brush, icon_style_faded(item[2] & 0x80, item[2], item[3]), surface_pixel(sheet, corner)));
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    BatchIcons batch = decode(descriptor->record);
    const Image *sheet =
        batch.from_page ? gallery_picture(brush->panel, brush->page) : icon_find(brush, batch.sheet_style, batch.sheet);
    for (size_t i = 0; sheet && i < batch.count && !brush_is_spent(brush); i++)
        draw_item(brush, &batch, &sheet->surface, i);
}

const DisplayKind batch_icons_display = {0x09, "batch icons", MODEL_T5L, describe, .draw = draw};
