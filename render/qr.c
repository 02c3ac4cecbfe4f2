#include "render/qr.h"

#include <qrencode.h>

#include "render/shapes.h"

enum { LONGEST_PAYLOAD = 2953 }; // version 40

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
    if (fits)
        draw_modules(canvas, at, code, style);
    QRcode_free(code);
    return fits;
}
