// The user's flash: 239 pages that are written in sequence, and 64 KB after them that can be written anywhere.
#include "core/ta/machine.h"

enum { PAGE_SIZE = 0x20000, RANDOM_START = 0x01DE0000, DATABASE_END = 0x01DF0000 };

static bool is_blank(Panel *panel, uint32_t address, size_t size)
{
    Buffer content = {0};
    size_t at = 0;
    if (buffer_extend(&content, size))
        storage_read(panel, REGION_DATABASE, address, content.data, size);
    while (at < content.size && content.data[at] == FLASH_BLANK)
        at++;
    buffer_free(&content);
    return at == size;
}

// What is stored in one go. A write that reaches the start of a page erases it, so it is padded to that page's end.
static Buffer with_erasure(Drawn *drawn, uint32_t address, Bytes data)
{
    Buffer stored = {0};
    buffer_append(&stored, data.data, data.size);
    size_t before_page = (PAGE_SIZE - address % PAGE_SIZE) % PAGE_SIZE;
    uint32_t page = address + (uint32_t)before_page;
    if (address < RANDOM_START && !is_blank(drawn->panel, address, min_size(before_page, data.size)))
        drawn_complain(
            drawn, DIAGNOSTIC_PAGE_NOT_ERASED,
            "0x%08X is written again without its page being erased, which real flash cannot do; write from the "
            "start of the page, or use the area from 0x%08X",
            (unsigned)address, RANDOM_START);
    if (before_page < data.size && page < RANDOM_START && !is_blank(drawn->panel, page, PAGE_SIZE))
        buffer_pad(&stored, before_page + PAGE_SIZE, FLASH_BLANK);
    return stored;
}

static bool is_inside(Drawn *drawn, uint32_t address, size_t size)
{
    bool fits = (uint64_t)address + size <= DATABASE_END;
    if (!fits)
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "%zu bytes at 0x%08X pass the last address, 0x%08X", size,
                       (unsigned)address, DATABASE_END - 1);
    return fits;
}

static void write_database(Drawn *drawn, Operands *in)
{
    uint32_t address = take_address(in);
    Bytes data = take_rest(in);
    if (!is_inside(drawn, address, data.size))
        return;
    Buffer stored = with_erasure(drawn, address, data);
    drawn_spend(drawn, FLASH_WRITE_TIME * max_size(stored.size, FLASH_SECTOR_SIZE));
    if (!stored.failed && storage_write(drawn->panel, REGION_DATABASE, address, stored.data, stored.size))
        drawn_reply_ok(drawn, 0x90);
    buffer_free(&stored);
}

// What lies past the end reads as blank.
static void read_database(Drawn *drawn, Operands *in)
{
    uint32_t address = take_address(in);
    size_t size = take_address(in);
    is_inside(drawn, address, size);
    Buffer reply = {0};
    buffer_append_be(&reply, address, 4);
    buffer_append_be(&reply, size, 2);
    uint8_t *data = buffer_extend(&reply, size);
    if (data)
        storage_read(drawn->panel, REGION_DATABASE, address, data, size);
    drawn_spend(drawn, FLASH_READ_TIME * size);
    drawn_reply(drawn, 0x91, reply.data, reply.size, "%zu bytes from 0x%08X", size, (unsigned)address);
    buffer_free(&reply);
}

const Opcode ta_database_opcodes[] = {
    {0x90, "write the database", KEY "at %A: %*", MODEL_TA, write_database},
    {0x91, "read the database", "at %A, %w bytes", MODEL_TA, read_database},
    {0},
};
