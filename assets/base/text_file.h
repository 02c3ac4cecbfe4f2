// Text files as people save them.
#pragma once

#include "assets/base/buffer.h"
#include "assets/base/error.h"

// Appends the text with LF line ends and no byte-order mark. UTF-16 in either order, marked or not, becomes UTF-8.
// A legacy code page cannot be told from the bytes, so whatever is not UTF-8 passes through for the caller to judge.
bool text_file_decode(const uint8_t *bytes, size_t size, Buffer *utf8, Error *error);
