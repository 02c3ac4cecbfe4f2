// File 14: the display controls of every page, as records of 32 bytes.
#pragma once

#include "assets/base/error.h"
#include "assets/base/source.h"

enum { DISPLAY_LIBRARY = 14, DISPLAY_RECORD_SIZE = 32 };

typedef enum DisplayLayout {
    DISPLAY_UNREADABLE,
    DISPLAY_INDEXED,   // DGUS II: a header, and an index of pages
    DISPLAY_FIXED,     // DGUS I: the same number of slots for every page
    DISPLAY_SCRAMBLED, // protected by the design tool
} DisplayLayout;

DisplayLayout display_file_layout(const Source *file);

typedef void DisplayVisitor(void *context, int page, const uint8_t record[DISPLAY_RECORD_SIZE]);

// Visits the records by page, and in file order within a page. `slots` is the number a page has in a fixed file that
// does not say. A damaged file is read as far as it can be, and then reported.
bool display_file_read(const Source *file, int slots, DisplayVisitor *visit, void *context, Error *error);
