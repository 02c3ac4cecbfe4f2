// JPEG decoding.
#pragma once

#include "assets/base/error.h"
#include "render/surface.h"

// Data that ends early or is damaged in its pixels still gives a picture, as far as it goes.
bool jpeg_decode(const uint8_t *bytes, size_t size, Surface *picture, Error *error);
bool jpeg_measure(const uint8_t *bytes, size_t size, Size *dimensions, Error *error);
