// Whole files in and out. An error names the file and the cause.
#pragma once

#include "assets/base/buffer.h"
#include "assets/base/error.h"
#include "core/dwinemu.h"

#define MAX_INPUT_FILE_SIZE ((size_t)256 << 20)

// The path "-" is standard input.
bool read_file(const char *path, Buffer *content, Error *error);

// Makes the folders that lead to it. A failure leaves an existing file as it was.
bool write_file(const char *path, const void *bytes, size_t size, Error *error);
bool write_png(const char *path, const DwinemuScreen *screen, Error *error);

// With those that lead to it.
bool make_folder(const char *path, Error *error);
