#include "core/dgus/capture.h"

#include <string.h>

#include "core/dgus/commands.h"
#include "core/dgus/dgus.h"
#include "core/dgus/narrate.h"

enum { COMMAND_READ_LONGS = 0x87 };

// The bytes in each item that a command reads; 0 for one that writes.
static size_t unit_of(const DgusCommand *command)
{
    if (command->code == COMMAND_READ_LONGS)
        return 4;
    return command->code == COMMAND_READ ? 2 : command->code == COMMAND_READ_REGISTERS;
}

static void say_reply(Dgus *dgus, Buffer *text, size_t unit, const uint8_t *data, size_t head_size, size_t size)
{
    buffer_append_text(text, "panel: ");
    if (unit > 1) {
        uint32_t vp = unit == 2 ? be16(data) : 2 * be24(data);
        narrate_words_sent(dgus, text, vp, data + head_size, (size - head_size) / 2, false);
        return;
    }
    buffer_printf(text, "register 0x%02X = ", head_size == 2 ? data[0] : be16(data));
    buffer_append_hex(text, data + head_size, size - head_size);
}

// A reply, or an upload, is a request that ends with a count, and then that many items.
bool capture_describe_reply(Dgus *dgus, const DgusCommand *command, const uint8_t *data, size_t size)
{
    size_t unit = unit_of(command);
    size_t head_size = command->least_data;
    if (unit == 0 && size == 2 && memcmp(data, "OK", 2) == 0 && panel_is(dgus->panel, MODELS_DGUS2)) {
        trace_say(dgus->panel, "panel: OK");
        return true;
    }
    if (unit == 0 || size <= head_size || size - head_size != unit * data[head_size - 1])
        return false;
    if (trace_text(dgus->panel))
        say_reply(dgus, trace_text(dgus->panel), unit, data, head_size, size);
    return true;
}
