#include "core/drawn/layout.h"

#include <string.h>

#include "assets/base/parse.h"
#include "assets/base/text.h"

enum { RECORDS_NARRATED = 4, BYTES_NARRATED = 8 };

static const uint8_t field_sizes[128] = {
    ['b'] = 1, ['w'] = 2, ['W'] = 3, ['x'] = 1, ['a'] = 2, ['A'] = 4, ['c'] = 2,
    ['C'] = 3, ['p'] = 4, ['v'] = 4, ['P'] = 4, ['r'] = 8, ['R'] = 8,
};

Field layout_field(const char *position)
{
    while (*position && *position != '%' && *position != '<' && *position != '[' && *position != ']')
        position++;
    if (*position == '%')
        return (Field){position[1], field_sizes[(size_t)position[1]], position, position + 2};
    if (*position != '<')
        return (Field){*position, 0, position, position + (*position != '\0')};
    const char *close = strchr(position, '>');
    return (Field){'<', (size_t)(close - position) / 2, position, close + 1};
}

static bool literal_agrees(Field literal, const uint8_t *data, size_t at, size_t size)
{
    for (size_t i = 0; i < literal.size && at + i < size; i++)
        if (data[at + i] != 16 * hex_digit(literal.start[1 + 2 * i]) + hex_digit(literal.start[2 + 2 * i]))
            return false;
    return true;
}

Fit layout_fit(const char *layout, const uint8_t *data, size_t size)
{
    Fit fit = {.agrees = true};
    size_t records_at = 0;
    bool takes_rest = false;
    for (Field field = layout_field(layout); field.kind; field = layout_field(field.end)) {
        if (field.kind == '<')
            fit.agrees = fit.agrees && literal_agrees(field, data, fit.least, size);
        else if (field.kind == '[')
            records_at = fit.least;
        else if (field.kind == ']')
            fit.record = fit.least - records_at;
        else
            takes_rest = field.size == 0;
        fit.least += field.size;
    }
    if (size > fit.least && !takes_rest)
        fit.unused = fit.record ? (size - fit.least) % fit.record : size - fit.least;
    fit.is_empty = takes_rest && size == fit.least;
    return fit;
}

// Returns where the layout goes on.
static const char *narrate_number(Buffer *text, const char *after, unsigned value)
{
    const char *name = after;
    for (unsigned i = 0; *after == '{' && i < value && *name != '}'; i++)
        name += 1 + strcspn(name + 1, "|}");
    if (*after == '{' && *name != '}')
        buffer_append(text, name + 1, strcspn(name + 1, "|}"));
    else
        buffer_printf(text, "%u", value);
    return *after == '{' ? strchr(after, '}') + 1 : after;
}

static void narrate_rest(Buffer *text, char kind, const uint8_t *data, size_t size)
{
    if (kind == 's') {
        append_quoted(text, data, size);
    } else if (kind == '*') {
        buffer_append_hex(text, data, min_size(size, BYTES_NARRATED));
        if (size > BYTES_NARRATED || size == 0)
            buffer_printf(text, "%s(%zu bytes)", size ? " ... " : "", size);
    }
}

static const char *narrate_field(Buffer *text, Field field, const uint8_t *data, size_t size)
{
    if (strchr("bwW", field.kind))
        return narrate_number(text, field.end, (unsigned)be_of_size(data, field.size));
    if (strchr("xaAcC", field.kind))
        buffer_printf(text, "0x%0*X", 2 * (int)field.size, (unsigned)be_of_size(data, field.size));
    else if (strchr("pvP", field.kind))
        buffer_printf(text, "(%u,%u)", be16(data), be16(data + 2));
    else if (strchr("rR", field.kind))
        buffer_printf(text, "(%u,%u)-(%u,%u)", be16(data), be16(data + 2), be16(data + 4), be16(data + 6));
    else
        narrate_rest(text, field.kind, data, size);
    return field.end;
}

void layout_narrate(Buffer *text, const char *layout, const uint8_t *data, size_t size)
{
    size_t record_size = layout_fit(layout, data, size).record;
    const char *record = NULL;
    for (size_t at = 0, records = 1; *layout;) {
        Field field = layout_field(layout);
        buffer_append(text, layout, (size_t)(field.start - layout));
        layout = field.kind ? narrate_field(text, field, data + at, size - at) : field.end;
        at += field.size;
        if (field.kind == '[')
            record = layout;
        if (field.kind != ']' || !record || size - at < record_size)
            continue;
        if (records++ < RECORDS_NARRATED) {
            buffer_append_text(text, ", ");
            layout = record;
        } else {
            buffer_printf(text, " and %zu more", (size - at) / max_size(record_size, 1));
        }
    }
}
