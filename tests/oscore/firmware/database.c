// Counts its starts in the flash database, and shows the count in VP 0x1000.
#include "t5l.h"

// The trigger is written before its arguments, and far from them in time.
static void command(uint8_t trigger)
{
    ADR_H = ADR_M = 0;
    ADR_L = 0x0008 / 2;
    ADR_INC = 1;
    RAMMODE = 0x8F;
    DATA3 = trigger;
    DATA2 = DATA1 = DATA0 = 0;
    APP_EN = 1;
    for (volatile uint32_t wait = 0; wait < 200000; wait++) {
    }
    DATA3 = 0x10;
    DATA0 = 2;
    APP_EN = 1;
    RAMMODE = 0;
    while (vp_read(0x0008) >> 8) {
    }
}

void main(void)
{
    t5l_start();
    command(0x5A);
    uint16_t starts = vp_read(0x1000);
    vp_write(0x1000, starts == 0xFFFF ? 1 : starts + 1);
    command(0xA5);
    for (;;) {
    }
}
