// Pixels as panels store them: RGB565, high byte first, rows top to bottom with no padding.
#pragma once

#include "assets/base/error.h"
#include "assets/base/source.h"
#include "render/surface.h"

bool rgb565_decode(const Source *source, size_t offset, Size size, Surface *picture, Error *error);
void rgb565_append(Buffer *buffer, const Surface *picture);
