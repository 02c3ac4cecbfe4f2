// Display control 0x08: a JPEG that the host has written to variable RAM.
#include "assets/pictures/jpeg.h"
#include "core/dgus/display/icons.h"
#include "core/dgus/display/kinds.h"

enum { SHOWN = 0x5AA5, HEADER_WORDS = 2 };

// Twice the largest screen. A header can claim far more, and that would take seconds to decode.
enum { MOST_PIXELS = 2048 * 2048 };

typedef struct RamJpeg {
    uint32_t vp;
    Rect window;
    IconStyle style;
    bool reversed; // as a camera on the FSK bus stores it
} RamJpeg;

static RamJpeg decode(const uint8_t *record)
{
    return (RamJpeg){
        .vp = ((record[0x13] & 0x0FU) << 16 | be16(record + 0x06)) % VRAM_WORDS,
        .window = rect_at(field_point(record + 0x08), be16(record + 0x0C), be16(record + 0x0E)),
        .style = icon_style_faded(record[0x11] != 0, record[0x12], record[0x10]),
        .reversed = record[0x13] & 0x80,
    };
}

static void describe(const uint8_t *record, DisplayFacts *facts)
{
    RamJpeg jpeg = decode(record);
    facts->vp = jpeg.vp;
    facts->words = HEADER_WORDS;
    facts->area = jpeg.window;
}

static void reverse_each_four(Buffer *bytes)
{
    for (size_t at = 0; at + 4 <= bytes->size; at += 4)
        put_be32(bytes->data + at, le32(bytes->data + at));
}

static void read_file(RamView *ram, const RamJpeg *jpeg, Buffer *file)
{
    size_t size = view_word(ram, jpeg->vp) == SHOWN ? 2 * (size_t)view_word(ram, vp_plus(jpeg->vp, 1)) : 0;
    uint8_t *bytes = buffer_extend(file, size);
    if (bytes)
        view_read(ram, vp_plus(jpeg->vp, HEADER_WORDS), bytes, size);
    if (jpeg->reversed)
        reverse_each_four(file);
}

// Decoding is the costly part, so it is left out when the picture is only being measured.
static void draw_file(Brush *brush, const RamJpeg *jpeg, const Buffer *file, Size size)
{
    Rect area = rect_at(rect_corner(jpeg->window), size.width, size.height);
    Surface picture;
    if (rect_is_empty(blit_claim(&brush->canvas, area, icon_blend(brush, jpeg->style, 0))) ||
        !jpeg_decode(file->data, file->size, &picture, NULL))
        return;
    blit(&brush->canvas, rect_corner(area), &picture, surface_bounds(&picture),
         icon_blend(brush, jpeg->style, picture.pixels[0]));
    surface_destroy(&picture);
}

// A host may well send the mark before the file, so one that does not decode is no mistake.
static void draw(Brush *brush, const Descriptor *descriptor)
{
    RamJpeg jpeg = decode(descriptor->record);
    Buffer file = {0};
    read_file(&brush->ram, &jpeg, &file);
    canvas_narrow(&brush->canvas, jpeg.window);
    Size size;
    if (file.size > 0 && jpeg_measure(file.data, file.size, &size, NULL) &&
        (int64_t)size.width * size.height <= MOST_PIXELS)
        draw_file(brush, &jpeg, &file, size);
    buffer_free(&file);
}

const DisplayKind ram_jpeg_display = {0x08, "JPEG in RAM", MODEL_T5L, describe, .draw = draw};
