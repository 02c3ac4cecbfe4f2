// Each UART answers a byte with that byte plus its own number, from its interrupt.
#include "t5l.h"

static volatile uint8_t sent;

void uart2(void) __interrupt(UART2_INTERRUPT)
{
    if (TI0)
        sent++;
    TI0 = 0;
    if (RI0) {
        RI0 = 0;
        SBUF0 = SBUF0 + 2;
    }
}

void uart3(void) __interrupt(UART3_INTERRUPT)
{
    uint8_t flags = SCON1;
    SCON1 &= ~3;
    if (flags & 2)
        sent++;
    if (flags & 1)
        SBUF1 = SBUF1 + 3;
}

void uart4_received(void) __interrupt(UART4_RX_INTERRUPT)
{
    SCON2R &= ~1;
    SBUF2_TX = SBUF2_RX + 4;
}

void uart4_sent(void) __interrupt(UART4_TX_INTERRUPT)
{
    SCON2T &= ~1;
    sent++;
}

void uart5_received(void) __interrupt(UART5_RX_INTERRUPT)
{
    SCON3R &= ~1;
    SBUF3_TX = SBUF3_RX + 5;
}

void uart5_sent(void) __interrupt(UART5_TX_INTERRUPT)
{
    SCON3T &= ~1;
    sent++;
}

void main(void)
{
    t5l_start();
    ADCON = 0x80;
    SET_PAIR(SREL0H, SREL0L, UART2_RELOAD(115200));
    SCON0 = 0x50;
    SET_PAIR(SREL1H, SREL1L, UART3_RELOAD(19200));
    SCON1 = 0x90;
    SET_PAIR(BODE2_DIV_H, BODE2_DIV_L, UART45_DIVISOR(9600));
    SCON2T = SCON2R = 0x80;
    SET_PAIR(BODE3_DIV_H, BODE3_DIV_L, UART45_DIVISOR(4800));
    SCON3T = 0xC0; // nine bits
    SCON3R = 0x80;
    IEN2 = 1;
    ES0 = ES2T = ES2R = ES3T = ES3R = EA = 1;
    for (;;)
        vp_write(0x1000, sent);
}
