// Files that hold one picture: Windows BMP or JPEG, told apart by content.
#pragma once

#include "assets/base/error.h"
#include "assets/base/source.h"
#include "render/surface.h"

bool picture_file_measure(const Source *file, Size *size, Error *error);
bool picture_file_decode(const Source *file, Surface *picture, Error *error);
