// Goes to page 1. Then every 100 ms it counts in XRAM, shows the count in VP 0x1000 and sends its low byte on UART2.
#include "t5l.h"

static volatile uint8_t milliseconds;
static __xdata uint16_t count = 0x1200;

void tick(void) __interrupt(TIMER2_INTERRUPT)
{
    TF2 = 0;
    milliseconds++;
}

void main(void)
{
    static const uint8_t page_switch[] = {0x5A, 0x01, 0x00, 0x01};
    t5l_start();
    ADCON = 0x80;
    SCON0 = 0x50;
    SET_PAIR(SREL0H, SREL0L, UART2_RELOAD(115200));
    TIMER2_START(1000);
    ET2 = EA = 1;
    cells_write(0x0084 / 2, page_switch, 1);
    for (;;) {
        while (milliseconds < 100) {
        }
        milliseconds = 0;
        vp_write(0x1000, ++count);
        SBUF0 = count;
    }
}
