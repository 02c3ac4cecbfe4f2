// Starts the watchdog and never feeds it. It counts its starts in XRAM, and shows the count in VP 0x1000 and, through
// the second bank, in VP 0x1003.
#include "t5l.h"

static __xdata __at(0xF000) uint8_t starts;
static uint8_t cell[4];

void main(void)
{
    t5l_start();
    vp_write(0x1000, ++starts);
    cells_read(0x8000, cell, 1);
    cell[3]++;
    cells_write(0x8000, cell, 1);
    cells_write(0x1002 / 2, cell, 1);
    MUX_SEL |= 0x02;
    for (;;) {
    }
}
