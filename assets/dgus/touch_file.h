// File 13: touch controls, as records of one to four blocks of 16 bytes, ended by FF FF.
#pragma once

#include "assets/base/error.h"
#include "assets/base/source.h"

enum { TOUCH_LIBRARY = 13, TOUCH_BLOCK_SIZE = 16, TOUCH_RECORD_SIZE = 64 };

// The high byte of a record's code word: a function that uploads its result, or one that does not.
enum { TOUCH_CODE_OFFSET = 0x0E, TOUCH_UPLOADS = 0xFE, TOUCH_SILENT = 0xFD };

static inline bool touch_record_is_function(const uint8_t *record)
{
    return record[TOUCH_CODE_OFFSET] == TOUCH_UPLOADS || record[TOUCH_CODE_OFFSET] == TOUCH_SILENT;
}

// The record is padded with zeros past `size`.
typedef void TouchVisitor(void *context, const uint8_t record[TOUCH_RECORD_SIZE], size_t size);

// Visits the records in file order. A damaged file is read as far as it can be, and then reported.
bool touch_file_read(const Source *file, TouchVisitor *visit, void *context, Error *error);

// True if any record is a DGUS function; the touch file of a TA panel has none.
bool touch_file_has_functions(const Source *file);
