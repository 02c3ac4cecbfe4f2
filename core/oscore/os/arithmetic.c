// The instructions that calculate.
#include <string.h>

#include "assets/base/crc.h"
#include "core/oscore/divide.h"
#include "core/oscore/os/machine.h"

static uint64_t long_value(OsMachine *os, size_t first)
{
    return (uint64_t)os_signed_value(os, first, 4);
}

void os_add(OsMachine *os, OsOperands o)
{
    os_set_value(os, o.c, 8, long_value(os, o.a) + long_value(os, o.b));
}

void os_subtract(OsMachine *os, OsOperands o)
{
    os_set_value(os, o.c, 8, long_value(os, o.a) - long_value(os, o.b));
}

void os_multiply(OsMachine *os, OsOperands o)
{
    os_set_value(os, o.c, 8, os_value(os, o.c, 8) + long_value(os, o.a) * long_value(os, o.b));
}

void os_multiply_short(OsMachine *os, OsOperands o)
{
    os_set_value(os, o.c, 4, os_value(os, o.c, 4) + os_value(os, o.a, 2) * os_value(os, o.b, 2));
}

void os_divide(OsMachine *os, OsOperands o)
{
    uint64_t divisor = os_value(os, o.b, 8);
    if (divisor == 0)
        return;
    Division result = divide(os_value(os, o.a, 8), divisor, true, o.c != 0);
    os_set_value(os, o.a, 8, result.quotient);
    os_set_value(os, o.b, 8, result.remainder);
}

static void step_by(OsMachine *os, OsOperands o, int amount)
{
    size_t size = o.b ? 2 : 1;
    os_set_value(os, o.a, size, os_value(os, o.a, size) + (uint64_t)amount);
}

void os_increment(OsMachine *os, OsOperands o)
{
    step_by(os, o, o.c);
}

void os_decrement(OsMachine *os, OsOperands o)
{
    step_by(os, o, -o.c);
}

void os_and(OsMachine *os, OsOperands o)
{
    for (size_t i = 0; i < o.c; i++)
        *os_register(os, o.a + i) &= *os_register(os, o.b + i);
}

void os_or(OsMachine *os, OsOperands o)
{
    for (size_t i = 0; i < o.c; i++)
        *os_register(os, o.a + i) |= *os_register(os, o.b + i);
}

void os_xor(OsMachine *os, OsOperands o)
{
    for (size_t i = 0; i < o.c; i++)
        *os_register(os, o.a + i) ^= *os_register(os, o.b + i);
}

void os_crc(OsMachine *os, OsOperands o)
{
    uint8_t bytes[OS_REGISTER_PAGE_SIZE];
    size_t size = *os_register(os, o.c);
    os_load(os, o.a, bytes, size);
    put_le16(bytes, crc16(bytes, size));
    os_store(os, o.b, bytes, 2);
}

// R0 gets the number of the first register that differs, but must not be 0 if one does.
void os_compare(OsMachine *os, OsOperands o)
{
    size_t same = 0;
    while (same < o.c && *os_register(os, o.a + same) == *os_register(os, o.b + same))
        same++;
    uint8_t number = (uint8_t)(o.a + same);
    *os_register(os, 0) = same == o.c ? 0 : number ? number : UINT8_MAX;
}

// The text has a sign, and is aligned right with spaces. A number that is too long keeps its last digits.
void os_number_to_text(OsMachine *os, OsOperands o)
{
    int64_t number = os_signed_value(os, o.a, 4);
    size_t decimals = o.c & 0x0FU;
    size_t places = (o.c >> 4) + decimals;
    uint64_t rest = (uint64_t)(number < 0 ? -number : number);
    uint8_t text[2 * 0x0F + 2];
    size_t size = 1 + places + (decimals > 0);
    size_t at = size;
    for (size_t place = 0; place < places && (rest > 0 || place <= decimals); place++, rest /= 10) {
        text[--at] = (uint8_t)('0' + rest % 10);
        if (place + 1 == decimals)
            text[--at] = '.';
    }
    text[--at] = number < 0 ? '-' : '+';
    memset(text, ' ', at);
    os_store(os, o.b, text, size);
}

// Whatever is neither a digit nor a minus is passed over, a decimal point included.
void os_text_to_number(OsMachine *os, OsOperands o)
{
    uint64_t number = 0;
    bool is_negative = false;
    for (size_t i = 0; i < o.c; i++) {
        uint8_t character = *os_register(os, o.a + i);
        is_negative |= character == '-';
        if (character >= '0' && character <= '9')
            number = 10 * number + (character - (unsigned)'0');
    }
    os_set_value(os, o.b, 8, is_negative ? -number : number);
}
