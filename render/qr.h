// QR codes: byte mode, error correction level L, no quiet zone.
#pragma once

#include "render/canvas.h"

typedef struct QrStyle {
    int version;     // the symbol has 17 + 4 * version modules a side
    int module_size; // in pixels
    Colour dark, light;
    bool has_mask_0; // rather than the mask that scans best
} QrStyle;

// Draws nothing, and returns false, if the payload is empty or too long for the version.
bool draw_qr(Canvas *canvas, Point at, const uint8_t *payload, size_t length, QrStyle style);
