// Each handler asks for the next, and notes when it starts (n) and ends (0x80 + n). VP 0x2000 gives IP1 and IP0.
// The notes go to VP 0x1000.
#include "t5l.h"

static volatile uint8_t notes[8], count, pause;

// The pause lets the interrupts that may pre-empt it do so.
#define HANDLE(n, ask) (notes[count++] = (n), ask, pause++, pause++, notes[count++] = (uint8_t)(0x80 + (n)))

void first(void) __interrupt(EX0_INTERRUPT)
{
    HANDLE(0, TF0 = 1);
}

void second(void) __interrupt(TIMER0_INTERRUPT)
{
    HANDLE(1, IE1 = 1);
}

void third(void) __interrupt(EX1_INTERRUPT)
{
    HANDLE(2, TF1 = 1);
}

void fourth(void) __interrupt(TIMER1_INTERRUPT)
{
    HANDLE(3, 0);
}

void main(void)
{
    t5l_start();
    SET_PAIR(IP1, IP0, vp_read(0x2000));
    IT0 = IT1 = EX0 = ET0 = EX1 = ET1 = EA = 1;
    IE0 = 1;
    for (;;)
        cells_write(0x1000 / 2, (const uint8_t *)notes, 2);
}
