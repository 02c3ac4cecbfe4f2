// The handshake, the backlight, the direction and memory.
#include <string.h>

#include "core/t5uic1/machine.h"

// The longest that the guide allows.
#define DATA_FLASH_TIME SECONDS(1)
#define PICTURE_SLOT_TIME SECONDS(2)

enum { MEMORY_SRAM = 0x5A, MEMORY_FLASH = 0xA5, DATA_FLASH_SIZE = 0x4000, LONGEST_READ = 0xF0 };

static void reply_ok(Drawn *drawn)
{
    drawn_reply_ok(drawn, (uint8_t)drawn->running->code);
}

static void handshake(Drawn *drawn, Operands *in)
{
    (void)in;
    reply_ok(drawn);
}

static void backlight(Drawn *drawn, Operands *in)
{
    backlight_set(&drawn->panel->backlight, take_number(in));
}

static void direction(Drawn *drawn, Operands *in)
{
    int turns = take_number(in);
    if (!drawn_in_range(drawn, "direction", turns, 0, 3))
        return;
    t5uic1_set_direction(t5uic1_of(drawn), turns);
    reply_ok(drawn);
}

static bool is_in_memory(Drawn *drawn, int type, int address, size_t size)
{
    size_t end = type == MEMORY_SRAM ? SRAM_SIZE : DATA_FLASH_SIZE;
    if (type != MEMORY_SRAM && type != MEMORY_FLASH) {
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "the type is 0x%02X; it must be 0x5A (SRAM) or 0xA5 (flash)",
                       (unsigned)type);
        return false;
    }
    if ((size_t)address + size > end)
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "%zu bytes at 0x%04X pass the last address, 0x%04zX; ignored",
                       size, (unsigned)address, end - 1);
    else if (type == MEMORY_FLASH && (size_t)address + size == end)
        drawn_complain(drawn, DIAGNOSTIC_TOLERATED, "one real panel gave no reply when address 0x3FFF was used");
    return (size_t)address + size <= end;
}

static void write_memory(Drawn *drawn, Operands *in)
{
    int type = take_number(in);
    int address = take_number(in);
    Bytes data = take_rest(in);
    if (!is_in_memory(drawn, type, address, data.size))
        return;
    if (type == MEMORY_SRAM) {
        memcpy(t5uic1_of(drawn)->sram + address, data.data, data.size);
        return;
    }
    drawn_spend(drawn, DATA_FLASH_TIME);
    if (storage_write(drawn->panel, REGION_DATABASE, (uint64_t)address, data.data, data.size))
        drawn_reply(drawn, 0x31, "\xA5OK", 3, "OK");
}

static void read_memory(Drawn *drawn, Operands *in)
{
    int type = take_number(in);
    int address = take_number(in);
    int size = take_number(in);
    if (!drawn_in_range(drawn, "length", size, 1, LONGEST_READ) || !is_in_memory(drawn, type, address, (size_t)size))
        return;
    uint8_t reply[4 + LONGEST_READ] = {(uint8_t)type, (uint8_t)(address >> 8), (uint8_t)address, (uint8_t)size};
    if (type == MEMORY_SRAM)
        memcpy(reply + 4, t5uic1_of(drawn)->sram + address, (size_t)size);
    else
        storage_read(drawn->panel, REGION_DATABASE, (uint64_t)address, reply + 4, (size_t)size);
    drawn_reply(drawn, 0x32, reply, 4 + (size_t)size, "%d bytes of %s from 0x%04X", size,
                type == MEMORY_SRAM ? "SRAM" : "flash", (unsigned)address);
}

static void save_sram(Drawn *drawn, Operands *in)
{
    Panel *panel = drawn->panel;
    int slot = take_number(in);
    if (!drawn_in_range(drawn, "slot", slot, 0, PICTURE_SLOTS - 1))
        return;
    drawn_spend(drawn, PICTURE_SLOT_TIME);
    if (storage_write(panel, REGION_LIBRARIES, panel->storage.library_address(slot), t5uic1_of(drawn)->sram, SRAM_SIZE))
        reply_ok(drawn);
}

// The last two are in no guide. Marlin sends 0x3D after each screen, and ProUI sends 0x70 in case the panel is a DACAI.
const Opcode t5uic1_system_opcodes[] = {
    {0x00, "handshake", "", MODEL_T5UIC1, handshake},
    {0x30, "backlight", "%b of 255", MODEL_T5UIC1, backlight},
    {0x31, "write memory", "of type %x at %a: %*", MODEL_T5UIC1, write_memory},
    {0x32, "read memory", "of type %x at %a, %b bytes", MODEL_T5UIC1, read_memory},
    {0x33, "save SRAM", "<5AA5>to slot %b", MODEL_T5UIC1, save_sram},
    {0x34, "direction", "<5AA5>%b{0|90|180|270} degrees", MODEL_T5UIC1, direction},
    {0x3D, "update (does nothing)", "", MODEL_T5UIC1, NULL},
    {0x70, "DACAI thumbnail (does nothing)", "at %P, address %a", MODEL_T5UIC1, NULL},
    {0},
};
