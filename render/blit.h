// Copying pictures, masks and bitmaps to a canvas.
#pragma once

#include "render/canvas.h"

// How a source pixel meets the one beneath it. All zero is a plain copy.
typedef struct Blend {
    bool keyed; // skip pixels that are within `tolerance` of `key` in every channel
    Colour key;
    uint8_t tolerance;
    bool weighted; // each channel becomes min(255, (source * source_weight + beneath * beneath_weight) / 256)
    uint16_t source_weight, beneath_weight; // 0 to 256
} Blend;

#define BLEND_COPY ((Blend){0})

// One byte of coverage a pixel, from 0 (none) to 255 (full).
typedef struct Mask {
    const uint8_t *coverage;
    int width, height;
    bool is_bilevel; // it holds only 0 and 255, which is quicker to draw
} Mask;

// One bit a pixel, the leftmost in the top bit.
typedef struct Bitmap {
    const uint8_t *bits;
    int width, height;
    size_t row_bits; // distance from one row to the next
} Bitmap;

// Claims the area as a blit with this blend would: see canvas_claim.
Rect blit_claim(Canvas *canvas, Rect area, Blend blend);

// Draws the part `area` of `source` with its corner at `at`. The source must not be the canvas's own surface.
void blit(Canvas *canvas, Point at, const Surface *source, Rect area, Blend blend);

// The same, turned clockwise by `half_degrees` about `pivot`, a point of the source that lands on `at`.
void blit_rotated(Canvas *canvas, Point at, const Surface *source, Rect area, Point pivot, int half_degrees,
                  Blend blend);

void blit_mask(Canvas *canvas, Point at, Mask mask, Colour colour);

// Paints the set bits and leaves the others alone.
void blit_bitmap(Canvas *canvas, Point at, Bitmap bitmap, Colour colour);
