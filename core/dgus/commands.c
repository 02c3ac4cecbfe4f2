#include "core/dgus/commands.h"

#include <stdio.h>

#include "core/dgus/dgus.h"
#include "core/dgus/narrate.h"

enum { READ_REPLY_HEAD = 3 };

size_t command_bytes_in_ram(const Dgus *dgus, uint32_t vp, size_t size)
{
    if (dgus->ram_words >= VRAM_BANK_WORDS)
        return size;
    size_t present = vp < dgus->ram_words ? min_size(size, 2 * (size_t)(dgus->ram_words - vp)) : 0;
    if (present < size)
        diagnose(
            dgus->panel, DIAGNOSTIC_BAD_OPERAND,
            "an access at 0x%04X runs past 0x%04X, the last variable of this panel; the rest is dropped, or reads 0",
            (unsigned)vp, (unsigned)dgus->ram_words - 1);
    return present;
}

void command_write(Dgus *dgus, const uint8_t *data, size_t size)
{
    uint32_t vp = be16(data);
    bool stores_crc = dgus->link.crc && setting_or(&dgus->panel->settings, SETTING_CRC_STORED, false);
    size_t count = command_bytes_in_ram(dgus, vp, size - 2 + (stores_crc ? 2 : 0));
    if (count > 0)
        dgus_store(dgus, vp, data + 2, count, WRITTEN_BY_HOST);
    narrate_write(dgus, vp, data + 2, count);
    link_acknowledge(dgus, COMMAND_WRITE);
}

void command_read(Dgus *dgus, const uint8_t *data, size_t size)
{
    (void)size;
    uint32_t vp = be16(data);
    size_t words = data[2];
    size_t most = (link_max_data(&dgus->link) - READ_REPLY_HEAD) / 2;
    narrate_read(dgus, vp, words);
    if (panel_is(dgus->panel, MODELS_DGUS1))
        words = min_size(words, most);
    if (words == 0 || words > most) {
        diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND, "a read of %zu words at 0x%04X gets no reply; ask for 1 to %zu",
                 words, (unsigned)vp, most);
        return;
    }
    uint8_t bytes[LINK_MAX_LENGTH] = {0};
    vram_read(&dgus->ram, vp, bytes, command_bytes_in_ram(dgus, vp, 2 * words));
    link_send_words(dgus, vp, bytes, words, false);
}

void command_append_curves(Dgus *dgus, const uint8_t *data, size_t size)
{
    unsigned mask = data[0];
    narrate_curves(dgus, mask, data + 1, (size - 1) / 2);
    for (size_t at = 1, channel = 0; mask != 0 && at + 2 <= size; channel = (channel + 1) % CURVE_CHANNELS) {
        if (mask >> channel & 1) {
            curve_append(dgus, (int)channel, be16(data + at));
            at += 2;
        }
    }
    link_acknowledge(dgus, COMMAND_APPEND_CURVES);
}

void commands_list(const DgusCommand *commands, const char *table, CoverageVisitor *visit, void *context)
{
    for (const DgusCommand *command = commands; command->name; command++) {
        char code[8];
        snprintf(code, sizeof code, "0x%02X", command->code);
        visit(context, table, code, command->name, command->models);
    }
}
