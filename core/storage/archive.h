// The fields of a saved state. One function for each part of the machine both saves and loads it, so the two agree.
//
// An archive is a tree of named fields: a byte for the length of the name, the name, 32 bits for the length of the
// content, and the content. Numbers take 64 bits, and everything is big-endian. A field that the archive lacks keeps
// the value it had at power-on. So later releases may add fields freely, but never rename one or change what it means.
//
// Loaded values are untrusted: give a range for each one that is used as an index, a count or a divisor.
#pragma once

#include "assets/base/buffer.h"
#include "assets/base/error.h"
#include "render/geometry.h"

enum { ARCHIVE_MAX_DEPTH = 8 };

typedef struct ArchiveSection {
    size_t start, end; // of its content; when saving, only the start is known
    size_t cursor;     // where the next field probably is
} ArchiveSection;

typedef struct Archive {
    bool loading;
    Buffer saved;
    const uint8_t *input;
    ArchiveSection sections[ARCHIVE_MAX_DEPTH];
    int depth;
    bool failed;
    Error error;
} Archive;

Archive archive_for_saving(void);
Archive archive_for_loading(const uint8_t *bytes, size_t size);

// Fields up to the matching leave form a section. When loading, these return false if the archive has no such section;
// it must still be left.
bool archive_enter(Archive *archive, const char *name);
bool archive_enter_item(Archive *archive, const char *name, uint64_t number);
void archive_leave(Archive *archive);

void archive_bool(Archive *archive, const char *name, bool *value);
void archive_u8(Archive *archive, const char *name, uint8_t *value);
void archive_u16(Archive *archive, const char *name, uint16_t *value);
void archive_u32(Archive *archive, const char *name, uint32_t *value);
void archive_u64(Archive *archive, const char *name, uint64_t *value);
void archive_int(Archive *archive, const char *name, int *value, int low, int high);
void archive_size(Archive *archive, const char *name, size_t *value, size_t high);

// Coordinates are checked to be small enough to add and multiply safely.
void archive_point(Archive *archive, const char *name, Point *value);
void archive_rect(Archive *archive, const char *name, Rect *value);

// Blocks of a fixed size.
void archive_bytes(Archive *archive, const char *name, void *bytes, size_t size);
void archive_words(Archive *archive, const char *name, uint16_t *words, size_t count);

void archive_buffer(Archive *archive, const char *name, Buffer *buffer, size_t largest);

// Refuses the state, for a check that the functions above cannot make.
void archive_reject(Archive *archive, const char *name);
