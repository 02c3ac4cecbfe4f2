// Writes DWIN's image libraries. Each function appends a whole file to an empty buffer.
#pragma once

#include "assets/base/buffer.h"
#include "assets/dgus/header.h"
#include "render/surface.h"

typedef struct NumberedImage {
    int id;
    Surface surface;
} NumberedImage;

// The three layouts that versions of the vendor's tool write.
typedef enum IclLayout { ICL_WORD_ALIGNED, ICL_UNPADDED, ICL_2K_ALIGNED } IclLayout;

// Baseline 4:4:4. At quality 100, flat colours come back within a level or two.
void write_jpeg(Buffer *file, const Surface *picture, int quality);

// Records are written in the order given, which need not be that of their ids.
void write_icl(Buffer *file, const NumberedImage *images, size_t count, IclLayout layout, int quality);

// The ICO of T5, DGUS I and TA panels.
void write_raw_ico(Buffer *file, const NumberedImage *images, size_t count);

// Fills in the first 13 bytes of a finished ICL, WAE or grey font.
void seal_dgus_file(Buffer *file, DgusFileKind kind);
