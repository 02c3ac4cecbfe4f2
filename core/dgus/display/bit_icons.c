// Display control 0x06: each chosen bit of a word shows an icon, an animation or nothing.
#include "core/dgus/dgus.h"
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"

typedef enum BitLook { NOTHING, STILL, ANIMATED } BitLook;

// By display mode: the look of a clear bit, and of a set one.
static const BitLook looks[8][2] = {
    {STILL, STILL},      {STILL, NOTHING},  {STILL, ANIMATED},   {NOTHING, STILL},
    {NOTHING, ANIMATED}, {ANIMATED, STILL}, {ANIMATED, NOTHING}, {ANIMATED, ANIMATED},
};

// A multiple of every number up to 16, so that short animations do not skip when the count starts again.
enum { FRAME_COUNT_PERIOD = 720720 };

typedef struct BitIcons {
    uint16_t vp, mask;
    const BitLook *looks;
    bool vertical, keeps_gaps;
    IconStyle style;
    int first_icon[2], last_icon[2];
    Point at;
    int pitch;
} BitIcons;

static BitIcons decode(const uint8_t *record)
{
    return (BitIcons){
        .vp = be16(record + 0x06),
        .mask = be16(record + 0x0A),
        .looks = looks[record[0x0C] % COUNT_OF(looks)],
        .vertical = record[0x0D] & 1,
        .keeps_gaps = record[0x0D] & 2,
        .style = {.opaque = record[0x0E] != 0, .library = record[0x0F], .filter_strength = record[0x1E]},
        .first_icon = {be16(record + 0x10), be16(record + 0x14)},
        .last_icon = {be16(record + 0x12), be16(record + 0x16)},
        .at = field_point(record + 0x18),
        .pitch = be16(record + 0x1C),
    };
}

static int frames_of(const BitIcons *icons, int bit)
{
    return icons->looks[bit] == ANIMATED ? max_int(icons->last_icon[bit] - icons->first_icon[bit] + 1, 1) : 1;
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    BitIcons icons = decode(record);
    facts->words = 1;
    facts->area = rect_at(icons.at, 0, 0);
    for (int bit = 0; bit < 2; bit++)
        if (icons.looks[bit] != NOTHING)
            facts_add_icons(facts, icons.style, icons.first_icon[bit],
                            icons.first_icon[bit] + frames_of(&icons, bit) - 1);
}

static bool advance(Dgus *dgus, DisplayControl *control, const uint8_t *record)
{
    BitIcons icons = decode(record);
    unsigned word = vram_word(&dgus->ram, icons.vp);
    bool moving =
        (frames_of(&icons, 0) > 1 && (~word & icons.mask)) || (frames_of(&icons, 1) > 1 && (word & icons.mask));
    control->motion.frame = moving && control->ticks ? (control->motion.frame + 1) % FRAME_COUNT_PERIOD : 0;
    control->ticks = moving;
    return moving;
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    BitIcons icons = decode(descriptor->record);
    unsigned word = view_word(&brush->ram, icons.vp);
    Point at = icons.at;
    for (int position = 0; position < 16; position++) {
        bool chosen = icons.mask >> position & 1;
        int bit = (int)(word >> position & 1);
        if (chosen && icons.looks[bit] != NOTHING)
            icon_draw(brush, icons.style, icons.first_icon[bit] + descriptor->motion.frame % frames_of(&icons, bit),
                      at);
        if (chosen || icons.keeps_gaps)
            *(icons.vertical ? &at.y : &at.x) += icons.pitch;
    }
}

const DisplayKind bit_icons_display = {0x06, "bit icons", MODELS_DGUS, describe, draw, advance};
