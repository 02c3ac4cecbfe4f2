// Builds a card in memory, for the demo and for tests. Running out of memory here ends the program.
#pragma once

#include "assets/base/buffer.h"
#include "core/dwinemu.h"

enum { BUILDER_MAX_FILES = 64 };

// All zero is an empty card.
typedef struct CardBuilder {
    DwinemuFile files[BUILDER_MAX_FILES];
    size_t count;
} CardBuilder;

// Takes over the content, and leaves the buffer empty. A file of the same name is replaced.
void builder_add(CardBuilder *card, const char *name, Buffer *content);
void builder_add_bytes(CardBuilder *card, const char *name, const void *bytes, size_t size);
void builder_free(CardBuilder *card);

// The folder must exist.
bool builder_write_folder(const CardBuilder *card, const char *folder);

// `prefix` goes before each name, such as "DWIN_SET/".
bool builder_write_zip(const CardBuilder *card, const char *path, const char *prefix);
