// The multiply and divide unit, and the extended SFRs that hold its operands. It finishes at once.
#include "core/oscore/8051/chip.h"
#include "core/oscore/divide.h"

enum { OPERAND_A = 0x00, OPERAND_B = 0x08, OPERAND_C = 0x10, OPERAND_SIZE = 8 };
enum { START = 0x80, ACCUMULATES = 0x40, ROUNDS = 0x40, IS_64_BITS = 0x10, IS_SIGNED = 0x08 };

static uint8_t *next_extended(Chip *chip)
{
    uint8_t *pointer = &chip->state.ram[SFR_EXADR];
    uint8_t *current = &chip->state.extended[*pointer % EXTENDED_SFRS];
    *pointer = (uint8_t)((*pointer + 1) % EXTENDED_SFRS);
    return current;
}

uint8_t extended_read(Chip *chip, uint8_t address)
{
    (void)address;
    return *next_extended(chip);
}

void extended_write(Chip *chip, uint8_t address, uint8_t value)
{
    (void)address;
    *next_extended(chip) = value;
}

static uint64_t factor(const uint8_t *operand, uint8_t control)
{
    uint32_t low = be32(operand + 4);
    if (control & IS_64_BITS)
        return be64(operand);
    return control & IS_SIGNED ? (uint64_t)(int32_t)low : low;
}

void mdu_multiply(Chip *chip, uint8_t address, uint8_t value)
{
    uint8_t *operands = chip->state.extended;
    chip->state.ram[address] = value & (uint8_t)~START;
    if (!(value & START))
        return;
    uint64_t product = factor(operands + OPERAND_A, value) * factor(operands + OPERAND_B, value);
    put_be(operands + OPERAND_C, product + (value & ACCUMULATES ? be64(operands + OPERAND_C) : 0), OPERAND_SIZE);
}

void mdu_divide(Chip *chip, uint8_t address, uint8_t value)
{
    uint8_t *operands = chip->state.extended;
    chip->state.ram[address] = value & (uint8_t)~START;
    if (!(value & START))
        return;
    uint64_t dividend = be64(operands + OPERAND_C);
    uint64_t divisor = be64(operands + OPERAND_A);
    Division by_zero = {UINT64_MAX, dividend};
    Division result = divisor ? divide(dividend, divisor, value & IS_SIGNED, value & ROUNDS) : by_zero;
    put_be(operands + OPERAND_A, result.quotient, OPERAND_SIZE);
    put_be(operands + OPERAND_B, result.remainder, OPERAND_SIZE);
}
