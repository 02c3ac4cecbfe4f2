// The interpreter. opcodes.def says what each opcode does, in the words that are defined here.
#include "core/oscore/8051/operands.h"

#define A (r->ram[SFR_ACC])
#define B (r->ram[SFR_B])
#define PSW (r->ram[SFR_PSW])
#define RN (*working_register(r, op & 7))
#define RI (*indirect(r, *working_register(r, op & 1)))

typedef enum Logic { AND, OR, XOR } Logic;

// Parity is worked out only when someone looks.
uint8_t psw_read(Chip *chip, uint8_t address)
{
    unsigned parity = chip->state.ram[SFR_ACC];
    for (unsigned shift = 4; shift > 0; shift /= 2)
        parity ^= parity >> shift;
    return (uint8_t)((chip->state.ram[address] & ~(unsigned)PSW_P) | (parity & PSW_P));
}

HOT unsigned carry(const Run *r)
{
    return PSW >> 7;
}

HOT void set_flags(const Run *r, unsigned which, unsigned values)
{
    PSW = (uint8_t)((PSW & ~which) | values);
}

HOT void set_carry(const Run *r, bool value)
{
    set_flags(r, PSW_CY, value ? PSW_CY : 0);
}

// Bit n of `carries` is the carry, or the borrow, into bit n of the result.
HOT void finish_sum(const Run *r, unsigned operand, unsigned result)
{
    unsigned carries = A ^ operand ^ result;
    set_flags(r, PSW_CY | PSW_AC | PSW_OV,
              (carries >> 1 & PSW_CY) | (carries << 2 & PSW_AC) | ((carries >> 6 ^ carries >> 5) & PSW_OV));
    A = (uint8_t)result;
}

HOT void add(const Run *r, unsigned operand, unsigned carry_in)
{
    finish_sum(r, operand, A + operand + carry_in);
}

HOT void subtract(const Run *r, unsigned operand)
{
    finish_sum(r, operand, A - operand - carry(r));
}

HOT uint8_t step_direct(Run *r, int step)
{
    uint8_t address = fetch(r);
    uint8_t result = (uint8_t)(load_to_modify(r, address) + step);
    store(r, address, result);
    return result;
}

HOT void multiply(const Run *r)
{
    unsigned product = (unsigned)A * B;
    A = (uint8_t)product;
    B = (uint8_t)(product >> 8);
    set_flags(r, PSW_CY | PSW_OV, product > 0xFF ? PSW_OV : 0);
}

HOT void divide_a(const Run *r)
{
    uint8_t dividend = A;
    uint8_t divisor = B;
    set_flags(r, PSW_CY | PSW_OV, divisor == 0 ? PSW_OV : 0);
    if (divisor != 0) {
        A = dividend / divisor;
        B = dividend % divisor;
    }
}

HOT void adjust_decimal(const Run *r)
{
    unsigned sum = A;
    if ((sum & 0x0F) > 9 || PSW & PSW_AC)
        sum += 0x06;
    if (sum > 0x9F || carry(r))
        sum += 0x60;
    set_carry(r, sum > 0xFF || carry(r));
    A = (uint8_t)sum;
}

HOT uint8_t combine(Logic logic, uint8_t a, uint8_t b)
{
    return logic == AND ? a & b : logic == OR ? a | b : a ^ b;
}

HOT void combine_a(const Run *r, Logic logic, uint8_t operand)
{
    A = combine(logic, A, operand);
}

HOT void combine_direct(Run *r, Logic logic, bool is_immediate)
{
    uint8_t address = fetch(r);
    uint8_t operand = is_immediate ? fetch(r) : A;
    store(r, address, combine(logic, load_to_modify(r, address), operand));
}

HOT void rotate_left(const Run *r, unsigned bits)
{
    A = (uint8_t)(A << bits | A >> (8 - bits));
}

HOT void rotate_left_through_carry(const Run *r)
{
    unsigned wide = (unsigned)A << 1 | carry(r);
    set_carry(r, wide >> 8);
    A = (uint8_t)wide;
}

HOT void rotate_right_through_carry(const Run *r)
{
    unsigned wide = carry(r) << 8 | A;
    set_carry(r, wide & 1);
    A = (uint8_t)(wide >> 1);
}

HOT void store_immediate(Run *r)
{
    uint8_t address = fetch(r);
    store(r, address, fetch(r));
}

HOT void load_code(const Run *r, uint16_t base)
{
    A = r->chip->code[(uint16_t)(base + A)];
}

static void report_forbidden(Chip *chip, const char *verb, uint16_t address)
{
    cpu_blame(&chip->cpu, DIAGNOSTIC_PROGRAM_ADDRESS,
              "%s XRAM at 0x%04X, where the T5L has none; link with XRAM from 0x8000, and look for a null pointer",
              verb, address);
}

HOT void load_external(const Run *r, uint16_t address)
{
    A = address >= XRAM_START ? r->chip->state.xram[address - XRAM_START] : 0;
    if (address < XRAM_START)
        report_forbidden(publish(r), "reads", address);
}

HOT void store_external(const Run *r, uint16_t address)
{
    if (address >= XRAM_START)
        r->chip->state.xram[address - XRAM_START] = A;
    else
        report_forbidden(publish(r), "writes", address);
}

// The pointer moves first, as PUSH SP shows.
HOT void push_direct(Run *r)
{
    uint8_t *top = indirect(r, ++r->ram[SFR_SP]);
    *top = load(r, fetch(r));
}

HOT void exchange(const Run *r, uint8_t *byte, uint8_t mask)
{
    uint8_t difference = (A ^ *byte) & mask;
    A ^= difference;
    *byte ^= difference;
}

HOT void exchange_direct(Run *r)
{
    uint8_t address = fetch(r);
    uint8_t value = load(r, address);
    store(r, address, A);
    A = value;
}

HOT void complement_bit(Run *r)
{
    uint8_t bit = fetch(r);
    store(r, byte_of_bit(bit), load_to_modify(r, byte_of_bit(bit)) ^ mask_of_bit(bit));
}

HOT bool take_bit(Run *r)
{
    uint8_t bit = fetch(r);
    bool was_set = load_to_modify(r, byte_of_bit(bit)) & mask_of_bit(bit);
    if (was_set)
        store_bit(r, bit, false);
    return was_set;
}

HOT void branch_if(Run *r, bool taken)
{
    int8_t offset = (int8_t)fetch(r);
    if (taken)
        r->pc = (uint16_t)(r->pc + offset);
}

HOT void branch_if_unequal(Run *r, uint8_t a, uint8_t b)
{
    set_carry(r, a < b);
    branch_if(r, a != b);
}

HOT void call(Run *r, uint16_t target)
{
    push(r, r->pc);
    push(r, r->pc >> 8);
    r->pc = target;
}

HOT void return_from_call(Run *r)
{
    unsigned high = pop(r);
    r->pc = (uint16_t)(high << 8 | pop(r));
}

HOT void return_from_interrupt(Run *r)
{
    return_from_call(r);
    interrupts_return(publish(r));
}

HOT void report_undefined(const Run *r)
{
    cpu_blame(&publish(r)->cpu, DIAGNOSTIC_PROGRAM_OPCODE,
              "meets the undefined opcode 0xA5, which is skipped; look for a jump into data or a smashed stack");
}

// clang-format off
#define OP(code, clocks, action) case code: (action); return clocks;
#define OP_RI(code, clocks, action) case code: OP((code) + 1, clocks, action)
#define FOUR_CASES(code, step) case code: case (code) + (step): case (code) + 2 * (step): case (code) + 3 * (step):
#define OP_RN(code, clocks, action) FOUR_CASES(code, 1) FOUR_CASES((code) + 4, 1) (action); return clocks;
#define OP_PAGE(code, clocks, action) FOUR_CASES(code, 0x20) FOUR_CASES((code) + 0x80, 0x20) (action); return clocks;
// clang-format on

// Returns the clocks that the instruction took.
HOT unsigned step(Run *r)
{
    uint8_t op = fetch(r);
    switch (op) {
#include "core/oscore/8051/opcodes.def"
    }
    return 1;
}

void chip_execute(Cpu *cpu)
{
    Chip *chip = chip_of(cpu);
    Run run = {chip, chip->state.ram, (uint16_t)cpu->pc, 0, cpu->clock, cpu->instructions};
    do {
        run.started = run.pc;
        run.clock += step(&run);
        run.instructions++;
    } while (run.clock < cpu->limit && run.pc != cpu->anchor);
    run.started = run.pc;
    publish(&run);
}
