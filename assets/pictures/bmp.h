// Uncompressed Windows bitmaps of any depth. Written here because projects hold invalid ones that libraries refuse.
#pragma once

#include "assets/base/error.h"
#include "assets/base/source.h"
#include "render/surface.h"

bool bmp_measure(const Source *file, Size *size, Error *error);
bool bmp_decode(const Source *file, Surface *picture, Error *error);

// Appends the picture as a 24-bit BMP.
void bmp_encode(const Surface *picture, Buffer *file);
