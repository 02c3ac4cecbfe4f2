// One file in a folder that this process holds locked, with the few operations that crash-safe storage needs.
// Errors give the cause alone, without the folder's name.
#pragma once

#include "assets/base/buffer.h"
#include "assets/base/error.h"

typedef struct KeptFile KeptFile;

// Makes the folder if need be, and locks it until the file is closed or the process ends, however it ends.
// A folder that lacks the file but holds others is somebody else's, and is refused. `name` must outlive the result.
KeptFile *kept_file_open(const char *folder, const char *name, Error *error);
void kept_file_close(KeptFile *file);

// It does not until it is first replaced, and until then nothing else can be done with it.
bool kept_file_exists(const KeptFile *file);

// Appends up to `size` bytes to the buffer; fewer if the file ends first.
bool kept_file_read(KeptFile *file, uint64_t offset, uint64_t size, Buffer *bytes, Error *error);

// Once this has returned true, the bytes outlive the process. A few bytes within one disk block go in all or nothing.
bool kept_file_write(KeptFile *file, uint64_t offset, const uint8_t *bytes, size_t size, Error *error);

// Waits until what was written has reached the disk.
bool kept_file_flush(KeptFile *file, Error *error);

// Gives back the room of whatever lies past `size`, and of a replacement that was never finished.
void kept_file_trim(KeptFile *file, uint64_t size);

// All or nothing.
bool kept_file_replace(KeptFile *file, const uint8_t *bytes, size_t size, Error *error);
