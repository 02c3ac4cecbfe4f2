// Files in and out. An error names the file and the cause.
#pragma once

#include <stdio.h>

#include "assets/base/buffer.h"
#include "assets/base/error.h"
#include "core/dwinemu.h"

#define MAX_INPUT_FILE_SIZE ((size_t)256 << 20)

// The path "-" is standard input. A file that is too large, or never ends, is refused.
bool read_file(const char *path, Buffer *content, Error *error);
bool read_file_within(const char *path, size_t limit, Buffer *content, Error *error);

// Finds, without reading any of it, what would stop read_file.
bool check_file(const char *path, Error *error);

// For writing bit by bit. Makes the folders that lead to it; NULL on failure.
FILE *create_file(const char *path, Error *error);

// Fails if anything could not be written.
bool close_file(FILE *file, const char *path, Error *error);

// Makes the folders that lead to it. A failure leaves an existing file as it was.
bool write_file(const char *path, const void *bytes, size_t size, Error *error);
bool write_png(const char *path, const DwinemuScreen *screen, Error *error);

// With those that lead to it.
bool make_folder(const char *path, Error *error);
