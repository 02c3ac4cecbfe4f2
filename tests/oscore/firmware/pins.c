// Shows P1 in VP 0x1000, drives the low half of P2 from VP 0x1001, and counts the falling edges of P3.0 in VP 0x1002.
// It feeds the watchdog, and otherwise only polls.
#include "t5l.h"

static volatile uint8_t edges;

void edge(void) __interrupt(EX0_INTERRUPT)
{
    edges++;
}

void main(void)
{
    t5l_start();
    P2MDOUT = 0x0F;
    MUX_SEL |= 0x02;
    IT0 = EX0 = EA = 1;
    for (;;) {
        vp_write(0x1000, P1);
        P2 = vp_read(0x1001);
        vp_write(0x1002, edges);
        MUX_SEL |= 0x01;
    }
}
