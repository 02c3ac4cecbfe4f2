#include "core/dgus/descriptor_names.h"

#include "core/dgus/display/display.h"

#define AREA "left", "top", "right", "bottom"

static const struct {
    uint8_t type;
    const char *words[DESCRIPTOR_MAX_WORDS];
} descriptors[] = {
    {0x00, {"VP", "x", "y", "least value", "greatest value", "first icon", "last icon", "library and mode"}},
    {0x01,
     {"VP", "x", "y", NULL, "stop value", "run value", "stop icon", "first icon", "last icon", "library and mode"}},
    {0x02,
     {"VP", "first value", "last value", "first position", "last position", "icon", "cross position",
      "offset and direction", "library and mode"}},
    {0x03, {"VP", "x", "y", "icon of 0", "library and mode", "digits", "type and alignment"}},
    {0x04, {NULL, "first page", "last page", "frame time"}},
    {0x05,
     {"VP", "icon", "pivot x", "pivot y", "x", "y", "first value", "last value", "first angle", "last angle",
      "source and library", "mode"}},
    {0x06,
     {"VP", "scratch VP", "bit mask", "style and layout", "mode and library", "first icon of 0", "last icon of 0",
      "first icon of 1", "last icon of 1", "x", "y", "pitch"}},
    {0x10,
     {"VP", "x", "y", "colour", "font and size", "alignment and digits", "decimals and type", "unit", "unit", "unit",
      "unit", "unit", "unit"}},
    {0x11, {"VP", "x", "y", "colour", AREA, "length", "fonts", "font size", "encoding and spacing", "line spacing"}},
    {0x12, {"style", "x", "y"}},
    {0x13, {"VP", "x", "y", "colour", "length and font"}},
    {0x14, {"VP", "direction and speed", "alignment and state", "colour", AREA, "fonts", "font size", "encoding"}},
    {0x16, {"VP", "x", "y", "colour", NULL, AREA, "length", "font", "scale and spacing", "alignment"}},
    {0x20, {NULL, AREA, "axis y", "axis value", "colour", "gain", "channel and step"}},
    {0x21, {"VP", AREA}},
    {0x22,
     {"VP", "columns and rows", "first column and row", "cell size and encoding", AREA, "line colour", "text colour",
      "fonts", "font size", "pinned column and row"}},
    {0x23, {"VP", AREA, "border colour", "bar colour", "background colour", "greatest value", "least value"}},
    {0x24, {"VP", AREA, "speed", "direction"}},
    {0x25, {"VP", "x", "y", "module size", "mode", "light colour", "dark colour"}},
    {0x26, {"VP", AREA}},
};

void descriptor_word_name(Buffer *text, uint8_t type, unsigned word)
{
    for (size_t i = 0; i < COUNT_OF(descriptors) && word < DESCRIPTOR_MAX_WORDS; i++) {
        if (descriptors[i].type == type && descriptors[i].words[word]) {
            buffer_append_text(text, descriptors[i].words[word]);
            return;
        }
    }
    buffer_printf(text, "SP+%u", word);
}
