// Works the MDU on A, B and C at VP 0x1000. VP 0x2000 gives MAC_CN and DIV_CN, and is cleared when it is done.
#include "t5l.h"

static uint8_t operands[24];

static void calculate(uint16_t controls)
{
    cells_read(0x1000 / 2, operands, sizeof operands / 4);
    EXADR = 0;
    for (uint8_t i = 0; i < sizeof operands; i++)
        EXDATA = operands[i];
    SET_PAIR(MAC_CN, DIV_CN, controls);
    while ((MAC_CN | DIV_CN) & 0x80) {
    }
    EXADR = 0;
    for (uint8_t i = 0; i < sizeof operands; i++)
        operands[i] = EXDATA;
    cells_write(0x1000 / 2, operands, sizeof operands / 4);
}

void main(void)
{
    t5l_start();
    for (;;) {
        uint16_t controls = vp_read(0x2000);
        if (controls) {
            calculate(controls);
            vp_write(0x2000, 0);
        }
    }
}
