// Work that never repeats itself, so that the emulator cannot sleep through any of it: a checksum of a table in XRAM
// that it keeps rewriting. With TICK_HZ, timer 2 interrupts it that often.
#include "t5l.h"

static __xdata uint8_t table[64];
static volatile uint32_t ticks, passes;

void tick(void) __interrupt(TIMER2_INTERRUPT)
{
    EA = 0;
    TF2 = 0;
    ticks++;
    EA = 1;
}

static uint16_t add_to_crc(uint16_t sum, uint8_t byte)
{
    sum ^= byte;
    for (uint8_t bit = 0; bit < 8; bit++)
        sum = sum & 1 ? sum >> 1 ^ 0xA001 : sum >> 1;
    return sum;
}

void main(void)
{
#ifdef TICK_HZ
    TIMER2_START(TICK_HZ);
    ET2 = EA = 1;
#endif
    for (uint16_t sum = 0;; passes++) {
        for (uint8_t i = 0; i < sizeof table; i++) {
            sum = add_to_crc(sum, table[i]);
            table[i] = (uint8_t)sum * 7 + i;
        }
    }
}
