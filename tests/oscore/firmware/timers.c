// Counts the interrupts of the three timers into VPs 0x1000 to 0x1002. They come at 1 kHz, 100 kHz and 500 Hz.
#include "t5l.h"

static volatile uint16_t counts[3];

void timer0(void) __interrupt(TIMER0_INTERRUPT)
{
    SET_PAIR(TH0, TL0, TIMER_RELOAD(1000));
    counts[0]++;
}

void timer1(void) __interrupt(TIMER1_INTERRUPT)
{
    counts[1]++;
}

void timer2(void) __interrupt(TIMER2_INTERRUPT)
{
    TF2 = 0;
    counts[2]++;
}

void main(void)
{
    t5l_start();
    TMOD = 0x21;
    SET_PAIR(TH0, TL0, TIMER_RELOAD(1000));
    TH1 = TL1 = 256 - 172;
    TIMER2_START(1000);
    T2CON |= 0x80;
    TR0 = TR1 = ET0 = ET1 = ET2 = 1;
    for (uint8_t i = 0;; i = (i + 1) % 3) {
        EA = 0;
        uint16_t count = counts[i];
        EA = 1;
        vp_write(0x1000 + i, count);
    }
}
