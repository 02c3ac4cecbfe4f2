// The layout of a command's operands, written as the sentence that the trace prints for it:
//
//     "%b{outline|filled} in %c, %r"    reads 11 bytes, and says    filled in 0xF800, (0,0)-(99,49)
//
//     %b %w %W   a number of 1, 2 or 3 bytes; {a|b} after it names its values
//     %x %a %A   the same in hex, of 1, 2 or 4 bytes
//     %c %C      a colour: RGB565, RGB888
//     %p %r      a place or a rectangle on the screen
//     %v         a point of a plot, which may well run off the screen
//     %P %R      a point or a rectangle somewhere else, such as in a picture
//     %* %s %t   all the rest: bytes, ASCII, or something that the handler puts into words
//     <55AA>     these very bytes
//     [ ]        one or more records, to the end of the frame
#pragma once

#include "assets/base/buffer.h"

// A big-endian number of up to 8 bytes.
static inline uint64_t be_of_size(const uint8_t *bytes, size_t size)
{
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | bytes[i];
    return value;
}

typedef struct Field {
    char kind;   // its letter; '<' for literal bytes, '[' and ']' for the brackets, 0 at the end of the layout
    size_t size; // in the frame; 0 for all the rest
    const char *start, *end; // in the layout
} Field;

typedef struct Fit {
    bool agrees;   // no literal byte differs, as far as the data goes
    size_t least;  // the shortest data that will do
    size_t record; // the size of the repeated part, or 0
    size_t unused; // what is left of data that is long enough
    bool is_empty; // the layout ends with "all the rest", and there is none
} Fit;

// The first field at or after a position in a layout.
Field layout_field(const char *position);

Fit layout_fit(const char *layout, const uint8_t *data, size_t size);

// The data must be long enough.
void layout_narrate(Buffer *text, const char *layout, const uint8_t *data, size_t size);
