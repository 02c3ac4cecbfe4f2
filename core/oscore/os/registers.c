// Runs of registers, and the instructions that move bytes among them.
#include "core/oscore/os/machine.h"

void os_load(OsMachine *os, size_t first, uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        bytes[i] = *os_register(os, first + i);
}

void os_store(OsMachine *os, size_t first, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        *os_register(os, first + i) = bytes[i];
}

uint64_t os_value(OsMachine *os, size_t first, size_t size)
{
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | *os_register(os, first + i);
    return value;
}

int64_t os_signed_value(OsMachine *os, size_t first, size_t size)
{
    uint64_t sign = (uint64_t)1 << (8 * size - 1);
    return (int64_t)((os_value(os, first, size) ^ sign) - sign);
}

void os_set_value(OsMachine *os, size_t first, size_t size, uint64_t value)
{
    for (size_t i = size; i-- > 0; value >>= 8)
        *os_register(os, first + i) = (uint8_t)value;
}

void os_fill(OsMachine *os, OsOperands o)
{
    size_t count = o.c ? o.c : OS_REGISTER_PAGE_SIZE;
    for (size_t i = 0; i < count; i++)
        *os_register(os, o.a + i) = o.b;
}

void os_load_word(OsMachine *os, OsOperands o)
{
    os_set_value(os, o.a, 2, os_word(o.b, o.c));
}

void os_load_address(OsMachine *os, OsOperands o)
{
    os_set_value(os, CONSTANTS_POINTER, 2, os_word(o.b, o.c));
}

void os_move_constants(OsMachine *os, OsOperands o)
{
    size_t from = (size_t)os_value(os, CONSTANTS_POINTER, 2);
    for (size_t i = 0; i < o.b; i++)
        *os_register(os, o.a + i) = from + i < os->image.size ? os->image.data[from + i] : FLASH_BLANK;
}

// Upwards, even where the two overlap.
static void move(OsMachine *os, size_t from, size_t to, size_t count)
{
    for (size_t i = 0; i < count; i++)
        *os_register(os, to + i) = *os_register(os, from + i);
}

void os_move(OsMachine *os, OsOperands o)
{
    move(os, o.a, o.b, o.c);
}

// The page and register that a pair of registers names, counted from the present page.
static size_t far_register(OsMachine *os, size_t pair)
{
    size_t page_start = (size_t)(os_register(os, 0) - os->state.registers);
    return (size_t)os_value(os, pair, 2) + OS_PORTS_AT - page_start;
}

void os_move_indexed(OsMachine *os, OsOperands o)
{
    size_t count = *os_register(os, LENGTH);
    if (o.a == 0)
        move(os, *os_register(os, 2), *os_register(os, 3), count);
    else
        move(os, far_register(os, 0), far_register(os, 2), count);
}
