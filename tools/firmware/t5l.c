#include "t5l.h"

#define CLAIM_TO_READ 0xAF
#define CLAIM_TO_WRITE 0x80

void t5l_start(void)
{
    PAGESEL = 1;
    D_PAGESEL = 2;
    CKCON = 0;
    DPC = 0;
    T2CON = 0x70;
    MUX_SEL = 0x60;
    RAMMODE = 0;
    PORTDRV = 1;
}

static void claim(uint32_t cell, uint8_t mode)
{
    ADR_H = cell >> 16;
    ADR_M = cell >> 8;
    ADR_L = cell;
    ADR_INC = 1;
    RAMMODE = mode;
    while (!APP_ACK) {
    }
}

static void transfer(void)
{
    APP_EN = 1;
    while (APP_EN) {
    }
}

uint16_t vp_read(uint16_t vp)
{
    claim(vp / 2, CLAIM_TO_READ);
    transfer();
    RAMMODE = 0;
    return vp & 1 ? DATA1 << 8 | DATA0 : DATA3 << 8 | DATA2;
}

void vp_write(uint16_t vp, uint16_t word)
{
    claim(vp / 2, CLAIM_TO_WRITE | (vp & 1 ? 0x03 : 0x0C));
    DATA3 = DATA1 = word >> 8;
    DATA2 = DATA0 = word;
    transfer();
    RAMMODE = 0;
}

void cells_read(uint32_t first, uint8_t *bytes, uint8_t cells)
{
    for (claim(first, CLAIM_TO_READ); cells > 0; cells--) {
        transfer();
        *bytes++ = DATA3;
        *bytes++ = DATA2;
        *bytes++ = DATA1;
        *bytes++ = DATA0;
    }
    RAMMODE = 0;
}

void cells_write(uint32_t first, const uint8_t *bytes, uint8_t cells)
{
    for (claim(first, CLAIM_TO_WRITE | 0x0F); cells > 0; cells--) {
        DATA3 = *bytes++;
        DATA2 = *bytes++;
        DATA1 = *bytes++;
        DATA0 = *bytes++;
        transfer();
    }
    RAMMODE = 0;
}
