// Writes the control files of a DGUS project. Records are given as hex, the way that the manuals print them.
#pragma once

#include "assets/base/buffer.h"

// Appends the bytes of "5A A5 0004" and the like. Anything but pairs of hex digits and spaces ends the program.
void append_hex(Buffer *bytes, const char *hex);

// All zero has no controls.
typedef struct ControlFiles {
    Buffer displays; // for each: its page in two bytes, then its record
    Buffer touches;  // the records, end to end
} ControlFiles;

// The hex is a printf format. Zeros at the end of a record, or of its last block, may be left out.
void add_display(ControlFiles *controls, int page, const char *hex, ...) PRINTF_LIKE(3, 4);
void add_touch(ControlFiles *controls, const char *hex, ...) PRINTF_LIKE(2, 3);
void control_files_free(ControlFiles *controls);

// Each appends a whole file to an empty buffer.
void write_touch_file(Buffer *file, const ControlFiles *controls);
void write_indexed_display_file(Buffer *file, const ControlFiles *controls);
void write_fixed_display_file(Buffer *file, const ControlFiles *controls, int slots);
