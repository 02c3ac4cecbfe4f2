// Display control 0x07: a window on an icon that is larger than it. Touch control 0x0C drags it.
#include "core/dgus/dgus.h"
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"

// The words at its VP.
enum { ORIGIN_X, ORIGIN_Y, MOVEMENT, WORDS = 4 };

typedef struct PannedIcon {
    uint16_t vp;
    IconStyle style;
    bool vertical;
    int icon;
    Rect window;
} PannedIcon;

static PannedIcon decode(const uint8_t *record)
{
    return (PannedIcon){
        .vp = be16(record + 0x06),
        .style = {.library = record[0x08], .opaque = record[0x09] != 0, .filter_strength = record[0x0A]},
        .vertical = record[0x0B] != 0,
        .icon = be16(record + 0x0C),
        .window = field_rect(record + 0x0E),
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    PannedIcon pan = decode(record);
    facts->words = WORDS;
    facts->area = pan.window;
    facts_add_icons(facts, pan.style, pan.icon, pan.icon);
}

// The window never leaves the icon.
static Point origin_of(const PannedIcon *pan, RamView *ram, Size icon, int movement)
{
    int x = view_word(ram, vp_plus(pan->vp, ORIGIN_X)) + (pan->vertical ? 0 : movement);
    int y = view_word(ram, vp_plus(pan->vp, ORIGIN_Y)) + (pan->vertical ? movement : 0);
    return (Point){clamp_int(x, 0, icon.width - rect_width(pan->window)),
                   clamp_int(y, 0, icon.height - rect_height(pan->window))};
}

static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    (void)control;
    PannedIcon pan = decode(record);
    RamView ram = vram_live(&dgus->ram);
    int movement = (int16_t)view_word(&ram, vp_plus(pan.vp, MOVEMENT));
    Size size;
    if (movement == 0 || !gallery_measure(dgus->panel, icon_library(dgus->panel, pan.style.library), pan.icon, &size))
        return false;
    Point origin = origin_of(&pan, &ram, size, movement);
    display_store_word(dgus, vp_plus(pan.vp, ORIGIN_X), (unsigned)origin.x);
    display_store_word(dgus, vp_plus(pan.vp, ORIGIN_Y), (unsigned)origin.y);
    display_store_word(dgus, vp_plus(pan.vp, MOVEMENT), 0);
    return false;
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    PannedIcon pan = decode(descriptor->record);
    const Image *image = icon_find(brush, pan.style, pan.icon);
    if (!image)
        return;
    Point origin = origin_of(&pan, &brush->ram, surface_size(&image->surface), 0);
    blit(&brush->canvas, rect_corner(pan.window), &image->surface,
         rect_at(origin, rect_width(pan.window), rect_height(pan.window)), icon_blend(brush, pan.style, image->key));
}

const DisplayKind panned_icon_display = {0x07, "panned icon", MODEL_T5L, describe, draw, advance};
