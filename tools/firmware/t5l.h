// The T5L's 8051 for sdcc: its registers by DWIN's names, and the functions of t5l.c.
#pragma once

#include <stdint.h>

#define T5L_SFR(name, address) __sfr __at(address) name
#define T5L_BIT(name, address) __sbit __at(address) name
#define T5L_PIN(name, port, bit) T5L_BIT(name, 0x80 + 0x10 * (port) + (bit))

// The core
T5L_SFR(ACC, 0xE0);
T5L_SFR(B, 0xF0);
T5L_SFR(PSW, 0xD0);
T5L_SFR(SP, 0x81);
T5L_SFR(DPL, 0x82);
T5L_SFR(DPH, 0x83);
T5L_SFR(CKCON, 0x8E);
T5L_SFR(DPC, 0x93);
T5L_SFR(PAGESEL, 0x94);
T5L_SFR(D_PAGESEL, 0x95);
T5L_BIT(OV, 0xD2);
T5L_BIT(AC, 0xD6);
T5L_BIT(CY, 0xD7);

// Variable memory, in cells of two VPs
T5L_SFR(ADR_H, 0xF1);
T5L_SFR(ADR_M, 0xF2);
T5L_SFR(ADR_L, 0xF3);
T5L_SFR(ADR_INC, 0xF4);
T5L_SFR(RAMMODE, 0xF8);
T5L_SFR(DATA3, 0xFA);
T5L_SFR(DATA2, 0xFB);
T5L_SFR(DATA1, 0xFC);
T5L_SFR(DATA0, 0xFD);
T5L_BIT(APP_ACK, 0xFC);
T5L_BIT(APP_RW, 0xFD);
T5L_BIT(APP_EN, 0xFE);
T5L_BIT(APP_REQ, 0xFF);

// Pins. MUX_SEL gives pins to CAN (0x80), UART2 (0x40) and UART3 (0x20); 0x02 starts the watchdog, 0x01 feeds it
T5L_SFR(P0, 0x80);
T5L_SFR(P1, 0x90);
T5L_SFR(P2, 0xA0);
T5L_SFR(P3, 0xB0);
T5L_SFR(P0MDOUT, 0xB7);
T5L_SFR(P1MDOUT, 0xBC);
T5L_SFR(P2MDOUT, 0xBD);
T5L_SFR(P3MDOUT, 0xBE);
T5L_SFR(PORTDRV, 0xF9);
T5L_SFR(MUX_SEL, 0xC9);

// Interrupts
T5L_SFR(IEN0, 0xA8);
T5L_SFR(IEN1, 0xB8);
T5L_SFR(IEN2, 0x9A);
T5L_SFR(IEN3, 0xD1);
T5L_SFR(IP0, 0xA9);
T5L_SFR(IP1, 0xB9);
T5L_BIT(EX0, 0xA8);
T5L_BIT(ET0, 0xA9);
T5L_BIT(EX1, 0xAA);
T5L_BIT(ET1, 0xAB);
T5L_BIT(ES0, 0xAC);
T5L_BIT(ET2, 0xAD);
T5L_BIT(EA, 0xAF);
T5L_BIT(ECAN, 0xB9);
T5L_BIT(ES2T, 0xBA);
T5L_BIT(ES2R, 0xBB);
T5L_BIT(ES3T, 0xBC);
T5L_BIT(ES3R, 0xBD);

// Timers
T5L_SFR(TCON, 0x88);
T5L_SFR(TMOD, 0x89);
T5L_SFR(TL0, 0x8A);
T5L_SFR(TH0, 0x8C);
T5L_SFR(TL1, 0x8B);
T5L_SFR(TH1, 0x8D);
T5L_SFR(T2CON, 0xC8);
T5L_SFR(TRL2L, 0xCA);
T5L_SFR(TRL2H, 0xCB);
T5L_SFR(TL2, 0xCC);
T5L_SFR(TH2, 0xCD);
T5L_SFR(IRCON, 0xC0);
T5L_BIT(IT0, 0x88);
T5L_BIT(IE0, 0x89);
T5L_BIT(IT1, 0x8A);
T5L_BIT(IE1, 0x8B);
T5L_BIT(TR0, 0x8C);
T5L_BIT(TF0, 0x8D);
T5L_BIT(TR1, 0x8E);
T5L_BIT(TF1, 0x8F);
T5L_BIT(TR2, 0xC8);
T5L_BIT(TF2, 0xC6);

// UART2
T5L_SFR(SCON0, 0x98);
T5L_SFR(SBUF0, 0x99);
T5L_SFR(SREL0L, 0xAA);
T5L_SFR(SREL0H, 0xBA);
T5L_SFR(ADCON, 0xD8);
T5L_SFR(PCON, 0x87);
T5L_BIT(RI0, 0x98);
T5L_BIT(TI0, 0x99);

// UART3
T5L_SFR(SCON1, 0x9B);
T5L_SFR(SBUF1, 0x9C);
T5L_SFR(SREL1L, 0x9D);
T5L_SFR(SREL1H, 0xBB);

// UART4
T5L_SFR(SCON2T, 0x96);
T5L_SFR(SCON2R, 0x97);
T5L_SFR(SBUF2_TX, 0x9E);
T5L_SFR(SBUF2_RX, 0x9F);
T5L_SFR(BODE2_DIV_L, 0xD7);
T5L_SFR(BODE2_DIV_H, 0xD9);

// UART5
T5L_SFR(SCON3T, 0xA7);
T5L_SFR(SCON3R, 0xAB);
T5L_SFR(SBUF3_TX, 0xAC);
T5L_SFR(SBUF3_RX, 0xAD);
T5L_SFR(BODE3_DIV_L, 0xAF);
T5L_SFR(BODE3_DIV_H, 0xAE);

// Multiplying and dividing
T5L_SFR(MAC_CN, 0xE5);
T5L_SFR(DIV_CN, 0xE6);
T5L_SFR(EXADR, 0xFE);
T5L_SFR(EXDATA, 0xFF);

// CAN
T5L_SFR(CAN_CR, 0x8F);
T5L_SFR(CAN_IR, 0x91);
T5L_SFR(CAN_ET, 0xE8);

// For __interrupt(n). A handler must be declared in the file that holds main.
#define EX0_INTERRUPT 0
#define TIMER0_INTERRUPT 1
#define EX1_INTERRUPT 2
#define TIMER1_INTERRUPT 3
#define UART2_INTERRUPT 4
#define TIMER2_INTERRUPT 5
#define CAN_INTERRUPT 9
#define UART4_TX_INTERRUPT 10
#define UART4_RX_INTERRUPT 11
#define UART5_TX_INTERRUPT 12
#define UART5_RX_INTERRUPT 13
#define UART3_INTERRUPT 16

#define T5L_HZ 206438400UL

// What to put in a pair of registers.
#define TIMER_RELOAD(hz) ((uint16_t)(65536 - T5L_HZ / 12 / (hz)))
#define UART2_RELOAD(baud) (1024 - T5L_HZ / 64 / (baud))
#define UART3_RELOAD(baud) (1024 - T5L_HZ / 32 / (baud))
#define UART45_DIVISOR(baud) (T5L_HZ / 8 / (baud))
#define SET_PAIR(high, low, value) (high = (uint8_t)((value) >> 8), low = (uint8_t)(value))

// What the chip needs first. It gives UART2 and UART3 their pins.
void t5l_start(void);

// Timer 2 overflows this often. Its handler must clear TF2.
#define TIMER2_START(hz) (SET_PAIR(TRL2H, TRL2L, TIMER_RELOAD(hz)), TH2 = TRL2H, TL2 = TRL2L, T2CON = 0x71)

// These are not for interrupt handlers.
uint16_t vp_read(uint16_t vp);
void vp_write(uint16_t vp, uint16_t word);

// Whole cells of four bytes, under one claim. Cell n holds VPs 2n and 2n + 1.
void cells_read(uint32_t first, uint8_t *bytes, uint8_t cells);
void cells_write(uint32_t first, const uint8_t *bytes, uint8_t cells);
