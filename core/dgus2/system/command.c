// What the handlers of system variables share: checking arguments, and moving data between RAM and flash.
#include "core/dgus2/system/variables.h"

// The guides give no figures. These are typical of SPI NOR flash, erasing included.
Time flash_read_time(uint64_t bytes)
{
    return bytes * MICROSECONDS(1) / 10;
}

Time flash_write_time(uint64_t bytes)
{
    return bytes * MICROSECONDS(6);
}

void refuse(Dgus2 *machine, const Command *command, const char *format, ...)
{
    Buffer cause = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&cause, format, arguments);
    va_end(arguments);
    diagnose(panel_of(machine), DIAGNOSTIC_BAD_OPERAND, "0x%04X (%s) does nothing: %s", command->variable->vp,
             command->variable->name, buffer_text(&cause));
    buffer_free(&cause);
}

uint32_t even_argument(Dgus2 *machine, const Command *command, const char *what, uint32_t value)
{
    if (value % 2)
        diagnose(panel_of(machine), DIAGNOSTIC_ODD_FLASH_ARGUMENT,
                 "0x%04X (%s) is given the odd %s 0x%04X; it must be even, and what a real panel does otherwise is "
                 "unknown",
                 command->variable->vp, command->variable->name, what, (unsigned)value);
    return value;
}

Buffer fetch_words(const Dgus2 *machine, uint32_t vp, size_t words)
{
    Buffer copy = {0};
    if (words > 0 && buffer_extend(&copy, 2 * words))
        vram_read(&machine->dgus.ram, vp, copy.data, copy.size);
    return copy;
}

// A result may land on other system variables: that is how saved settings are brought back.
void deliver(Dgus2 *machine, uint32_t vp, Buffer *result)
{
    if (result->size > 0)
        dgus_store(&machine->dgus, vp, result->data, result->size, WRITTEN_BY_PROGRAM);
    buffer_free(result);
}

void load_from_flash(Dgus2 *machine, Region region, uint64_t address, uint32_t vp, size_t words)
{
    Buffer content = {0};
    if (words > 0 && buffer_extend(&content, 2 * words))
        storage_read(panel_of(machine), region, address, content.data, content.size);
    deliver(machine, vp, &content);
}

void leave_unfinished(Dgus2 *machine, const Command *command)
{
    vram_set_byte(&machine->dgus.ram, command->variable->vp, 0, command->bytes[0]);
}

void write_to_flash(Dgus2 *machine, const Command *command, Region region, uint64_t address, Buffer *content)
{
    if (content->failed ||
        (content->size > 0 && !storage_write(panel_of(machine), region, address, content->data, content->size)))
        leave_unfinished(machine, command);
    buffer_free(content);
}

uint32_t sum_flash(Dgus2 *machine, Region region, uint64_t address, size_t size, Checksum *add, uint32_t sum)
{
    uint8_t chunk[4 * FLASH_SECTOR_SIZE];
    for (size_t done = 0, part; done < size; done += part) {
        part = min_size(sizeof chunk, size - done);
        storage_read(panel_of(machine), region, address + done, chunk, part);
        sum = add(sum, chunk, part);
    }
    return sum;
}
