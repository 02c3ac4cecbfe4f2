// Timers 0, 1 and 2. They do not tick: their counts are worked out when a flag is due or the program looks.
#include "core/oscore/8051/chip.h"

enum { PRESCALE = 12, TMOD_GATE = 0x08, TMOD_COUNTS_PULSES = 0x04, TMOD_MODE = 0x03 };
enum { MODE_13_BITS, MODE_16_BITS, MODE_RELOAD, MODE_SPLIT };
enum { T2CON_SLOW = 0x80, T2CON_TR2 = 0x01 };

static uint32_t modulus(const Counter *counter)
{
    return 1U << (counter->low_bits + (counter->high ? 8 : 0));
}

static uint32_t low_mask(const Counter *counter)
{
    return (1U << counter->low_bits) - 1;
}

static uint32_t count_of(const Counter *counter, const uint8_t *ram)
{
    uint32_t high = counter->high ? ram[counter->high] : 0;
    return high << counter->low_bits | (ram[counter->low] & low_mask(counter));
}

// The prescaler runs freely. Dividing by constants only is much quicker.
static uint64_t ticks_at(const Counter *counter, uint64_t clock)
{
    return clock / PRESCALE >> (counter->prescale > PRESCALE);
}

static void advance(const Counter *counter, uint8_t *ram, uint64_t ticks)
{
    uint64_t count = count_of(counter, ram) + ticks;
    if (count >= modulus(counter)) {
        uint64_t beyond = count - modulus(counter);
        count = counter->reload + (beyond ? beyond % (modulus(counter) - counter->reload) : 0);
        ram[counter->flag_sfr] |= counter->flag;
    }
    ram[counter->low] = (uint8_t)((ram[counter->low] & ~low_mask(counter)) | (count & low_mask(counter)));
    if (counter->high)
        ram[counter->high] = (uint8_t)(count >> counter->low_bits);
}

void timers_catch_up(Chip *chip)
{
    Timers *timers = &chip->timers;
    for (const Counter *counter = timers->counters; counter < timers->counters + timers->count; counter++)
        advance(counter, chip->state.ram, ticks_at(counter, chip->cpu.clock) - ticks_at(counter, timers->counted_to));
    timers->counted_to = chip->cpu.clock;
}

static unsigned mode_bits(const Chip *chip, int timer)
{
    return chip->state.ram[SFR_TMOD] >> 4 * timer & 0x0FU;
}

static bool is_split(const Chip *chip, int timer)
{
    return (mode_bits(chip, timer) & TMOD_MODE) == MODE_SPLIT;
}

// The chip has no pins for counting pulses. While timer 0 is split, it has timer 1's run bit and flag.
static bool is_running(const Chip *chip, int timer)
{
    unsigned mode = mode_bits(chip, timer);
    bool is_on = chip->state.ram[SFR_TCON] & (timer ? TCON_TR1 : TCON_TR0);
    if (timer == 1)
        is_on = (is_on || is_split(chip, 0)) && !is_split(chip, 1);
    return is_on && !(mode & TMOD_COUNTS_PULSES) && (!(mode & TMOD_GATE) || chip->state.interrupt_pins >> timer & 1);
}

static Counter standard_counter(const Chip *chip, int timer)
{
    unsigned mode = mode_bits(chip, timer) & TMOD_MODE;
    uint8_t high = (uint8_t)(SFR_TH0 + timer);
    uint8_t flag_of_timer1 = is_split(chip, 0) ? 0 : TCON_TF1;
    return (Counter){.low = (uint8_t)(SFR_TL0 + timer),
                     .high = mode <= MODE_16_BITS ? high : 0,
                     .low_bits = mode == MODE_13_BITS ? 5 : 8,
                     .flag_sfr = SFR_TCON,
                     .flag = timer ? flag_of_timer1 : TCON_TF0,
                     .prescale = PRESCALE,
                     .reload = mode == MODE_RELOAD ? chip->state.ram[high] : 0};
}

static void list_counters(Chip *chip)
{
    const uint8_t *ram = chip->state.ram;
    Counter *next = chip->timers.counters;
    for (int timer = 0; timer < 2; timer++)
        if (is_running(chip, timer))
            *next++ = standard_counter(chip, timer);
    if (is_split(chip, 0) && ram[SFR_TCON] & TCON_TR1)
        *next++ = (Counter){SFR_TH0, 0, 8, SFR_TCON, TCON_TF1, PRESCALE, 0};
    uint8_t prescale = ram[SFR_T2CON] & T2CON_SLOW ? 2 * PRESCALE : PRESCALE;
    if (ram[SFR_T2CON] & T2CON_TR2)
        *next++ = (Counter){SFR_TL2, SFR_TH2, 8, SFR_IRCON, IRCON_TF2, prescale, le16(&ram[SFR_TRL2L])};
    chip->timers.count = (size_t)(next - chip->timers.counters);
}

// The timers must have caught up.
void timers_plan(Chip *chip)
{
    Timers *timers = &chip->timers;
    const uint8_t *ram = chip->state.ram;
    list_counters(chip);
    timers->due = NEVER;
    for (const Counter *counter = timers->counters; counter < timers->counters + timers->count; counter++) {
        uint64_t overflow = ticks_at(counter, timers->counted_to) + modulus(counter) - count_of(counter, ram);
        if (counter->flag & ~ram[counter->flag_sfr])
            timers->due = earlier(timers->due, overflow * counter->prescale);
    }
}

uint8_t timers_read(Chip *chip, uint8_t address)
{
    timers_catch_up(chip);
    cpu_disturb(&chip->cpu);
    return chip->state.ram[address];
}

void timers_write(Chip *chip, uint8_t address, uint8_t value)
{
    bool is_count = sfr_table[address].read;
    if (!is_count && chip->state.ram[address] == value)
        return;
    timers_catch_up(chip);
    chip->state.ram[address] = value;
    if (address == SFR_TCON)
        gpio_sample_interrupt_pins(chip);
    timers_plan(chip);
    if (address == SFR_TCON || address == SFR_TMOD || address == SFR_TH1)
        serial_follow_timer1(chip);
    cpu_disturb(&chip->cpu);
    cpu_yield(&chip->cpu);
}

uint64_t timer1_period(const Chip *chip)
{
    Counter counter = standard_counter(chip, 1);
    return is_running(chip, 1) ? (uint64_t)PRESCALE * (modulus(&counter) - counter.reload) : 0;
}
