// The serial commands of DGUS I.
#include "core/dgus/commands.h"

#include "core/dgus1/handlers.h"
#include "core/dgus1/registers.h"

enum { READ_REPLY_HEAD = 2, MINI_CURVE_CHANNELS = 4 };

static void say_registers(const Dgus *dgus, Buffer *text, uint8_t first, const char *verb, const uint8_t *bytes,
                          size_t size)
{
    buffer_printf(text, "register 0x%02X %s ", first, verb);
    if (first == REGISTER_PAGE && size == 2) {
        buffer_printf(text, "page %u", be16(bytes));
        return;
    }
    buffer_append_hex(text, bytes, size);
    buffer_append_text(text, size ? "" : "nothing");
    registers_name(dgus, first, size, text);
}

// First register, bytes
static void write_registers(Dgus *dgus, const uint8_t *data, size_t size)
{
    Buffer *text = trace_text(dgus->panel);
    if (text)
        say_registers(dgus, text, data[0], "<-", data + 1, size - 1);
    registers_check_write(dgus, data[0], data + 1, size - 1);
    registers_store(dgus, data[0], data + 1, size - 1);
}

// First register, number of bytes
static void read_registers(Dgus *dgus, const uint8_t *data, size_t size)
{
    (void)size;
    size_t count = min_size(data[1], link_max_data(&dgus->link) - READ_REPLY_HEAD);
    uint8_t bytes[LINK_MAX_LENGTH];
    registers_read(dgus, data[0], bytes, count);
    Buffer meaning = {0};
    Buffer *text = trace_text(dgus->panel);
    if (text) {
        buffer_printf(text, "read %u byte%s at register 0x%02X", data[1], data[1] == 1 ? "" : "s", data[0]);
        registers_name(dgus, data[0], count, text);
        say_registers(dgus, &meaning, data[0], "=", bytes, count);
    }
    link_send(dgus, COMMAND_READ_REGISTERS, (const uint8_t[]){data[0], (uint8_t)count}, READ_REPLY_HEAD, bytes, count,
              buffer_text(&meaning));
    buffer_free(&meaning);
}

static void append_curves(Dgus *dgus, const uint8_t *data, size_t size)
{
    command_append_curves(dgus, data, size);
    if (!panel_is(dgus->panel, MODEL_MINI) || data[0] >> MINI_CURVE_CHANNELS == 0)
        return;
    diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND,
             "the curve mask 0x%02X names a channel above 3, which a Mini does not have; its samples are dropped",
             data[0]);
    for (int channel = MINI_CURVE_CHANNELS; channel < CURVE_CHANNELS; channel++)
        curve_clear(dgus, channel);
}

const DgusCommand dgus1_commands[] = {
    {COMMAND_WRITE_REGISTERS, "write registers", MODELS_DGUS1, 1, write_registers},
    {COMMAND_READ_REGISTERS, "read registers", MODELS_DGUS1, 2, read_registers},
    {COMMAND_WRITE, "write variables", MODELS_DGUS1, 2, command_write},
    {COMMAND_READ, "read variables", MODELS_DGUS1, 3, command_read},
    {COMMAND_APPEND_CURVES, "append to curves", MODELS_DGUS1, 1, append_curves},
    {0},
};
