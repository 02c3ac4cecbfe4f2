#include "emulator/markup.h"

#include <string.h>

#include "assets/base/text.h"

// U+FFFE and U+FFFF make a document ill-formed, even as references.
static void replace_non_characters(Buffer *document, size_t from)
{
    for (size_t at = from; at + 3 <= document->size; at++)
        if (be24(document->data + at) >> 1 == 0xEFBFBE >> 1)
            document->data[at + 2] = 0xBD;
}

void append_markup_text(Buffer *document, const char *text)
{
    size_t start = document->size;
    while (*text) {
        size_t plain = strcspn(text, "<>&\"'\n");
        append_printable(document, text, plain);
        text += plain;
        if (*text)
            buffer_printf(document, "&#%d;", *text++);
    }
    replace_non_characters(document, start);
}
