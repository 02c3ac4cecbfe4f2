// Sends back each CAN frame that passes the filter, with 1 added to its first byte. The filter takes identifiers whose
// top four bits are 0010.
#include "t5l.h"

static volatile __bit has_frame;
static uint8_t frame[16];

void can(void) __interrupt(CAN_INTERRUPT)
{
    if (CAN_IR & 0x40)
        has_frame = 1;
    CAN_IR = 0;
}

void main(void)
{
    static const uint8_t setup[] = {0x1F, 0x40, 0x72, 0, 0x20, 0, 0, 0, 0x0F, 0xFF, 0xFF, 0xFF};
    t5l_start();
    MUX_SEL |= 0x80;
    cells_write(0xFF0060, setup, 3);
    CAN_CR = 0xA0;
    while (CAN_CR & 0x20) {
    }
    ECAN = EA = 1;
    for (;;) {
        while (!has_frame || CAN_CR & 0x04) {
        }
        has_frame = 0;
        cells_read(0xFF0068, frame, 4);
        frame[8]++;
        cells_write(0xFF0064, frame, 4);
        CAN_CR |= 0x04;
    }
}
