#include "core/dgus/narrate.h"

#include "core/dgus/dgus.h"

enum { MOST_WORDS_SHOWN = 8 };

static void say_values(Buffer *text, const uint8_t *bytes, size_t size)
{
    if (size == 2)
        buffer_printf(text, " %u", be16(bytes));
    for (size_t at = 0; size != 2 && at < min_size(size, 2 * (size_t)MOST_WORDS_SHOWN); at += 2) {
        if (at + 1 < size)
            buffer_printf(text, " 0x%04X", be16(bytes + at));
        else
            buffer_printf(text, " 0x%02X", bytes[at]);
    }
    if (size > 2 * (size_t)MOST_WORDS_SHOWN)
        buffer_printf(text, " ... %zu bytes", size);
}

static void say_name(const Dgus *dgus, Buffer *text, uint32_t vp)
{
    const char *name = dgus->kernel->name_of ? dgus->kernel->name_of(dgus, vp) : NULL;
    if (name)
        buffer_printf(text, " (%s)", name);
}

void narrate_write(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size)
{
    Buffer *text = trace_text(dgus->panel);
    if (!text)
        return;
    buffer_printf(text, "0x%04X <-%s", (unsigned)vp, size ? "" : " nothing");
    say_values(text, bytes, size);
    say_name(dgus, text, vp);
}

void narrate_read(Dgus *dgus, uint32_t vp, size_t words)
{
    Buffer *text = trace_text(dgus->panel);
    if (!text)
        return;
    buffer_printf(text, "read %zu word%s at 0x%04X", words, words == 1 ? "" : "s", (unsigned)vp);
    say_name(dgus, text, vp);
}

void narrate_words_sent(Dgus *dgus, Buffer *text, uint32_t vp, const uint8_t *bytes, size_t words, bool is_upload)
{
    buffer_printf(text, "%s0x%04X =", is_upload ? "upload " : "", (unsigned)vp);
    say_values(text, bytes, 2 * words);
    if (!is_upload)
        say_name(dgus, text, vp);
}
