// Display control 0x25: a string as a QR code, in one of two sizes.
#include "core/dgus/display/kinds.h"
#include "core/dgus/display/values.h"
#include "render/qr.h"

// Versions 7 and 14 have 45 and 73 modules a side.
enum { SMALL_VERSION = 7, SMALL_CAPACITY = 154, LARGE_VERSION = 14, LARGE_CAPACITY = 458, LARGEST_MODULE = 32 };

typedef struct QrCode {
    uint16_t vp;
    Point at;
    bool always_large;
    QrStyle style;
} QrCode;

static QrCode decode(const uint8_t *record)
{
    bool has_colours = record[0x0F] & 0x80;
    return (QrCode){
        .vp = be16(record + 0x06),
        .at = field_point(record + 0x08),
        .always_large = record[0x0E] == 1,
        .style = {.module_size = clamp_int(be16(record + 0x0C), 1, LARGEST_MODULE),
                  .light = has_colours ? field_colour(record + 0x10) : COLOUR_WHITE,
                  .dark = has_colours ? field_colour(record + 0x12) : COLOUR_BLACK},
    };
}

// The length is up to the host, so it claims only the first word.
static void describe(const uint8_t *record, DisplayFacts *facts)
{
    facts_of_string(facts, facts->vp, 2, ENCODING_8_BIT);
    facts->area = rect_at(decode(record).at, 0, 0);
}

static void draw(Brush *brush, const Descriptor *descriptor)
{
    QrCode code = decode(descriptor->record);
    Buffer payload = {0};
    text_read(&brush->ram, code.vp, LARGE_CAPACITY, ENCODING_8_BIT, &payload);
    code.style.version = code.always_large || payload.size > SMALL_CAPACITY ? LARGE_VERSION : SMALL_VERSION;
    draw_qr(&brush->canvas, code.at, payload.data, payload.size, code.style);
    buffer_free(&payload);
}

const DisplayKind qr_code_display = {0x25, "QR code", MODELS_DGUS2 | MODEL_DGUS1, describe, .draw = draw};
