// The public functions for variable RAM.
#include <string.h>

#include "assets/base/text.h"
#include "core/panel.h"

// More than any panel has, so that a family need only check sizes that make sense.
enum { MOST_WORDS = 1 << 20 };

static bool require_variables(Panel *panel, size_t count)
{
    if (!panel->model->family->read)
        return FAIL(&panel->error, "a %s panel has no variables: its host draws on it", panel->model->name);
    return count <= MOST_WORDS || FAIL(&panel->error, "%zu words are more than the panel has", count);
}

bool dwinemu_read(Dwinemu *panel, uint32_t vp, uint16_t *words, size_t count)
{
    uint8_t *bytes = (uint8_t *)words;
    if (!require_variables(panel, count) || !panel->model->family->read(panel, vp, bytes, 2 * count, &panel->error))
        return false;
    for (size_t i = 0; i < count; i++)
        words[i] = be16(bytes + 2 * i);
    return true;
}

static bool store(Panel *panel, uint32_t vp, Buffer *bytes)
{
    bool ok = bytes->failed ? FAIL_NO_MEMORY(&panel->error)
                            : panel->model->family->write(panel, vp, bytes->data, bytes->size, &panel->error);
    buffer_free(bytes);
    return ok;
}

bool dwinemu_write(Dwinemu *panel, uint32_t vp, const uint16_t *words, size_t count)
{
    if (!require_variables(panel, count))
        return false;
    Buffer bytes = {0};
    for (size_t i = 0; i < count; i++)
        buffer_append_be(&bytes, words[i], 2);
    return store(panel, vp, &bytes);
}

static bool encode(Panel *panel, Encoding encoding, const char *text, Buffer *bytes)
{
    size_t size = strlen(text);
    for (size_t at = 0, length; at < size; at += length) {
        uint32_t character;
        length = utf8_decode((const uint8_t *)text + at, size - at, &character);
        if (character == REPLACEMENT_CHARACTER && length == 1)
            return FAIL(&panel->error, "the text is not UTF-8 at byte %zu", at);
        if (character >= DWINEMU_RAW_BYTE && character <= DWINEMU_RAW_BYTE + UINT8_MAX)
            buffer_append_byte(bytes, (uint8_t)(character - DWINEMU_RAW_BYTE));
        else if (!charsets_encode(&panel->fonts.charsets, encoding, character, bytes))
            return FAIL(&panel->error, "the control there shows %s text, which has no \"%.*s\"",
                        encoding_name(encoding), (int)length, text + at);
    }
    return true;
}

bool dwinemu_write_text(Dwinemu *panel, uint32_t vp, const char *text)
{
    if (!require_variables(panel, strlen(text)))
        return false;
    Buffer bytes = {0};
    if (!encode(panel, (Encoding)panel->model->family->encoding_at(panel, vp), text, &bytes)) {
        buffer_free(&bytes);
        return false;
    }
    buffer_append(&bytes, "\xFF\xFF", 2);
    return store(panel, vp, &bytes);
}
