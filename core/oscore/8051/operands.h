// How the 8051's instructions reach their operands. This is the inside of the interpreter's loop, and only
// instructions.c includes it.
#pragma once

#include "core/oscore/8051/chip.h"

#ifdef __GNUC__
#define HOT static inline __attribute__((always_inline))
#else
#define HOT static inline
#endif

// A byte store could alias any field of the chip, so what changes with each instruction is kept here, where the
// compiler can hold it in registers.
typedef struct Run {
    Chip *chip;
    uint8_t *ram;
    uint16_t pc, started; // the second is the address of the present instruction
    uint64_t clock, instructions;
} Run;

// Must come before any call to the rest of the chip.
HOT Chip *publish(const Run *r)
{
    r->chip->cpu.pc = r->started;
    r->chip->cpu.clock = r->clock;
    r->chip->cpu.instructions = r->instructions;
    return r->chip;
}

HOT uint8_t fetch(Run *r)
{
    return r->chip->code[r->pc++];
}

HOT uint16_t fetch_address(Run *r)
{
    unsigned high = fetch(r);
    return (uint16_t)(high << 8 | fetch(r));
}

HOT uint16_t fetch_near_address(Run *r, uint8_t op)
{
    unsigned low = fetch(r);
    return (uint16_t)((r->pc & 0xF800U) | (op & 0xE0U) << 3 | low);
}

HOT uint8_t *working_register(const Run *r, unsigned number)
{
    return &r->ram[(r->ram[SFR_PSW] & PSW_BANK) | number];
}

HOT uint8_t *indirect(const Run *r, uint8_t address)
{
    return &r->ram[indirect_index(address)];
}

HOT uint8_t load(const Run *r, uint8_t address)
{
    return sfr_table[address].read ? sfr_table[address].read(publish(r), address) : r->ram[address];
}

// An instruction that writes back what it reads sees a port's latch, not its pins.
HOT uint8_t load_to_modify(const Run *r, uint8_t address)
{
    bool is_port = (address & 0xCF) == SFR_P0;
    return is_port ? r->ram[address] : load(r, address);
}

HOT void store(const Run *r, uint8_t address, unsigned value)
{
    if (sfr_table[address].write)
        sfr_table[address].write(publish(r), address, (uint8_t)value);
    else
        r->ram[address] = (uint8_t)value;
}

// To the address that comes next in the instruction.
HOT void store_next(Run *r, uint8_t value)
{
    store(r, fetch(r), value);
}

HOT uint8_t byte_of_bit(uint8_t bit)
{
    return (uint8_t)(bit < 0x80 ? 0x20 + bit / 8 : bit & 0xF8);
}

HOT unsigned mask_of_bit(uint8_t bit)
{
    return 1U << bit % 8;
}

// The bit that comes next in the instruction.
HOT bool load_bit(Run *r)
{
    uint8_t bit = fetch(r);
    return load(r, byte_of_bit(bit)) & mask_of_bit(bit);
}

HOT void store_bit(const Run *r, uint8_t bit, bool value)
{
    unsigned others = load_to_modify(r, byte_of_bit(bit)) & ~mask_of_bit(bit);
    store(r, byte_of_bit(bit), others | (value ? mask_of_bit(bit) : 0));
}

HOT uint16_t dptr(const Run *r)
{
    return (uint16_t)(r->ram[SFR_DPH] << 8 | r->ram[SFR_DPL]);
}

HOT void set_dptr(const Run *r, int address)
{
    put_le16(&r->ram[SFR_DPL], (unsigned)address);
}

// DPC can have DPTR step on after each MOVX.
HOT uint16_t use_dptr(const Run *r)
{
    enum { DPC_STEPS = 1, DPC_DOWN = 2 };
    uint16_t address = dptr(r);
    if (r->ram[SFR_DPC] & DPC_STEPS)
        set_dptr(r, address + (r->ram[SFR_DPC] & DPC_DOWN ? -1 : 1));
    return address;
}

HOT uint16_t paged_address(const Run *r, uint8_t op)
{
    return (uint16_t)(r->ram[SFR_P2] << 8 | *working_register(r, op & 1));
}

HOT void push(const Run *r, unsigned value)
{
    *indirect(r, ++r->ram[SFR_SP]) = (uint8_t)value;
}

HOT uint8_t pop(const Run *r)
{
    return *indirect(r, r->ram[SFR_SP]--);
}
