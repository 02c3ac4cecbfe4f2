#include "emulator/markup.h"

#include <string.h>

#include "assets/base/text.h"

void append_markup_text(Buffer *document, const char *text)
{
    while (*text) {
        size_t plain = strcspn(text, "<>&\"'\n");
        append_printable(document, text, plain);
        text += plain;
        if (*text)
            buffer_printf(document, "&#%d;", *text++);
    }
}
