#include "emulator/process/placeholders.h"

#include <stdlib.h>
#include <string.h>

#include "assets/base/buffer.h"

static const Placeholder *placeholder_at(const char *text, const Placeholder *placeholders, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (strncmp(text, placeholders[i].name, strlen(placeholders[i].name)) == 0)
            return &placeholders[i];
    return NULL;
}

static bool fill(const char *text, const Placeholder *placeholders, size_t count, char **filled, Error *error)
{
    Buffer result = {0};
    bool ok = true;
    while (ok && *text) {
        const Placeholder *found = placeholder_at(text, placeholders, count);
        if (!found) {
            buffer_append_byte(&result, (uint8_t)*text++);
        } else if (found->value) {
            buffer_append_text(&result, found->value);
            text += strlen(found->name);
        } else {
            ok = FAIL(error, "the host command names %s, but this run has none", found->name);
        }
    }
    *filled = buffer_release(&result);
    return ok && (*filled || FAIL_NO_MEMORY(error));
}

char **placeholders_fill(char *const *arguments, const Placeholder *placeholders, size_t count, Error *error)
{
    size_t length = 0;
    while (arguments[length])
        length++;
    char **filled = calloc(length + 1, sizeof *filled);
    bool ok = filled || FAIL_NO_MEMORY(error);
    for (size_t i = 0; ok && i < length; i++)
        ok = fill(arguments[i], placeholders, count, &filled[i], error);
    if (ok)
        return filled;
    texts_free(filled);
    return NULL;
}

void texts_free(char **texts)
{
    for (size_t i = 0; texts && texts[i]; i++)
        free(texts[i]);
    free(texts);
}
