// PNG, for screenshots and the pictures that they are compared with.
#pragma once

#include "assets/base/buffer.h"
#include "assets/base/error.h"
#include "render/surface.h"

bool png_encode(const Surface *picture, Buffer *file, Error *error);
bool png_decode(const uint8_t *bytes, size_t size, Surface *picture, Error *error);
