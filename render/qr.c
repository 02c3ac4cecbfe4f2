#include "render/qr.h"

#include <qrencode.h>

#include "render/shapes.h"

enum { LONGEST_PAYLOAD = 2953 }; // version 40

// The library marks the modules that hold no data. The format word names the level and the mask.
enum { NOT_DATA = 0x80, FORMAT_BITS = 15, FORMAT_SCRAMBLE = 0x5412, FORMAT_OF_L_AND_MASK_0 = 0x77C4 };

static bool mask_flips(unsigned mask, int x, int y)
{
    const int remainders[] = {(x + y) % 2,
                              y % 2,
                              x % 3,
                              (x + y) % 3,
                              (y / 2 + x / 3) % 2,
                              x * y % 2 + x * y % 3,
                              (x * y % 2 + x * y % 3) % 2,
                              ((x + y) % 2 + x * y % 3) % 2};
    return remainders[mask] == 0;
}

// Each bit of the format word stands once by the top left finder, and once by one of the others.
static uint8_t *format_module(QRcode *code, int bit, bool is_copy)
{
    int side = code->width;
    if (is_copy)
        return code->data + (bit < 8 ? 8 * side + side - 1 - bit : (side - FORMAT_BITS + bit) * side + 8);
    return code->data + (bit < 8 ? (bit + (bit >= 6)) * side + 8 : 8 * side + 14 - bit + (bit == 8));
}

// The library offers no choice of mask, so its own is taken off again.
static void change_to_mask_0(QRcode *code)
{
    unsigned format = 0;
    for (int bit = 0; bit < FORMAT_BITS; bit++) {
        format |= (*format_module(code, bit, false) & 1U) << bit;
        *format_module(code, bit, false) = *format_module(code, bit, true) =
            NOT_DATA | (FORMAT_OF_L_AND_MASK_0 >> bit & 1);
    }
    unsigned mask = (format ^ FORMAT_SCRAMBLE) >> 10 & 7;
    for (int y = 0; y < code->width; y++)
        for (int x = 0; x < code->width; x++)
            if (!(code->data[y * code->width + x] & NOT_DATA))
                code->data[y * code->width + x] ^= mask_flips(mask, x, y) != mask_flips(0, x, y);
}

static void draw_modules(Canvas *canvas, Point at, const QRcode *code, QrStyle style)
{
    int size = style.module_size;
    fill_rect(canvas, rect_at(at, code->width * size, code->width * size), PEN(style.light));
    Pen dark = {.colour = style.dark, .size = size};
    for (int y = 0; y < code->width; y++)
        for (int x = 0; x < code->width; x++)
            if (code->data[y * code->width + x] & 1)
                draw_point(canvas, (Point){at.x + x * size, at.y + y * size}, dark);
}

bool draw_qr(Canvas *canvas, Point at, const uint8_t *payload, size_t length, QrStyle style)
{
    if (length == 0 || length > LONGEST_PAYLOAD || style.module_size < 1)
        return false;
    QRcode *code = QRcode_encodeData((int)length, payload, style.version, QR_ECLEVEL_L);
    // The library takes the version as a minimum, and grows the symbol to fit.
    bool fits = code && code->version == style.version;
    if (fits && style.has_mask_0)
        change_to_mask_0(code);
    if (fits)
        draw_modules(canvas, at, code, style);
    QRcode_free(code);
    return fits;
}
