// The serial commands of DGUS II.
#include "core/dgus/commands.h"

#include "core/dgus/banks.h"
#include "core/dgus/narrate.h"
#include "core/dgus2/system/variables.h"
#include "core/oscore/oscore.h"

enum { COMMAND_WRITE_DOUBLE_WORDS = 0x86, COMMAND_READ_DOUBLE_WORDS = 0x87, COMMAND_EDITOR_DOWNLOAD = 0x8F };
enum { REGISTER_HEAD_SIZE = 2, DOUBLE_WORD_HEAD_SIZE = 3 };

// Both register commands start with a page and a register, which make one address.
static bool require_register_page(Dgus *dgus, const uint8_t *data)
{
    if (data[0] >= OS_REGISTER_PAGES)
        diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND,
                 "there is no register page 0x%02X, only 0 to 8; 0x80 and 0x81 reach the registers of DWIN OS, and "
                 "those of DGUS I are system variables here",
                 data[0]);
    return data[0] < OS_REGISTER_PAGES;
}

// The reply is the request, whose last byte is a count, and then that many units.
static bool require_count(Dgus *dgus, uint8_t command, const uint8_t *request, size_t request_size, size_t unit)
{
    size_t count = request[request_size - 1];
    size_t most = (link_max_data(&dgus->link) - request_size) / unit;
    if (count == 0 || count > most)
        diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND,
                 "a 0x%02X frame with a count of %zu gets no reply; ask for 1 to %zu", command, count, most);
    return count > 0 && count <= most;
}

static void write_registers(Dgus *dgus, const uint8_t *data, size_t size)
{
    trace_say(dgus->panel, "write %zu OS registers from R%d of page %d", size - REGISTER_HEAD_SIZE, data[1], data[0]);
    if (require_register_page(dgus, data))
        oscore_write_registers(dgus->os_core, be16(data), data + REGISTER_HEAD_SIZE, size - REGISTER_HEAD_SIZE);
    link_acknowledge(dgus, COMMAND_WRITE_REGISTERS);
}

static void read_registers(Dgus *dgus, const uint8_t *data, size_t size)
{
    (void)size;
    uint8_t bytes[LINK_MAX_LENGTH];
    size_t count = data[REGISTER_HEAD_SIZE];
    trace_say(dgus->panel, "read %zu OS registers from R%d of page %d", count, data[1], data[0]);
    if (!require_register_page(dgus, data) ||
        !require_count(dgus, COMMAND_READ_REGISTERS, data, REGISTER_HEAD_SIZE + 1, 1))
        return;
    oscore_read_registers(dgus->os_core, be16(data), bytes, count);
    link_send(dgus, COMMAND_READ_REGISTERS, data, REGISTER_HEAD_SIZE + 1, bytes, count, "OS registers");
}

static void read_variables(Dgus *dgus, const uint8_t *data, size_t size)
{
    clock_catch_up(dgus);
    command_read(dgus, data, size);
}

static bool require_double_word(Dgus *dgus, const uint8_t *data)
{
    if (data[0] != 0)
        diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND,
                 "there is no double word 0x%06X; the last is 0x00FFFF, and each address is half the VP",
                 (unsigned)be24(data));
    return data[0] == 0;
}

static void write_double_words(Dgus *dgus, const uint8_t *data, size_t size)
{
    uint32_t vp = 2 * be24(data);
    const uint8_t *bytes = data + DOUBLE_WORD_HEAD_SIZE;
    size_t count = require_double_word(dgus, data) ? size - DOUBLE_WORD_HEAD_SIZE : 0;
    banks_store(dgus, vp, bytes, count, WRITTEN_BY_HOST);
    narrate_write(dgus, vp, bytes, count);
    link_acknowledge(dgus, COMMAND_WRITE_DOUBLE_WORDS);
}

static void read_double_words(Dgus *dgus, const uint8_t *data, size_t size)
{
    (void)size;
    uint32_t vp = 2 * be24(data);
    size_t count = 4 * (size_t)data[DOUBLE_WORD_HEAD_SIZE];
    narrate_read(dgus, vp, count / 2);
    if (!require_double_word(dgus, data) ||
        !require_count(dgus, COMMAND_READ_DOUBLE_WORDS, data, DOUBLE_WORD_HEAD_SIZE + 1, 4))
        return;
    uint8_t bytes[LINK_MAX_LENGTH];
    banks_read(dgus, vp, bytes, count);
    Buffer meaning = {0};
    if (dgus->panel->trace.enabled)
        narrate_words_sent(dgus, &meaning, vp, bytes, count / 2, false);
    link_send(dgus, COMMAND_READ_DOUBLE_WORDS, data, DOUBLE_WORD_HEAD_SIZE + 1, bytes, count, buffer_text(&meaning));
    buffer_free(&meaning);
}

static void start_editor_download(Dgus *dgus, const uint8_t *data, size_t size)
{
    (void)data;
    (void)size;
    trace_say(dgus->panel, "the editor's download; not emulated");
    diagnose(
        dgus->panel, DIAGNOSTIC_NOT_EMULATED,
        "command 0x8F starts the DGUS editor's own download, whose replies are not published, so it gets none; use "
        "the editor's T5L Download window, which writes through 0x00AA");
}

const DgusCommand dgus2_commands[] = {
    {COMMAND_WRITE_REGISTERS, "write OS registers", MODELS_DGUS2, REGISTER_HEAD_SIZE, write_registers},
    {COMMAND_READ_REGISTERS, "read OS registers", MODELS_DGUS2, REGISTER_HEAD_SIZE + 1, read_registers},
    {COMMAND_WRITE, "write variables", MODELS_DGUS2, 2, command_write},
    {COMMAND_READ, "read variables", MODELS_DGUS2, 3, read_variables},
    {COMMAND_APPEND_CURVES, "append to curves", MODEL_T5L, 1, command_append_curves},
    {COMMAND_WRITE_DOUBLE_WORDS, "write double words", MODEL_T5L, DOUBLE_WORD_HEAD_SIZE, write_double_words},
    {COMMAND_READ_DOUBLE_WORDS, "read double words", MODEL_T5L, DOUBLE_WORD_HEAD_SIZE + 1, read_double_words},
    {COMMAND_EDITOR_DOWNLOAD, "editor's download, not emulated", MODEL_T5L, 0, start_editor_download},
    {0},
};
