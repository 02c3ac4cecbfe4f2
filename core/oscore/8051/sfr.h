// The addresses of the special function registers, and the bits that more than one peripheral looks at.
#pragma once

enum {
#define SFR(name, address, read, write) SFR_##name = (address),
#include "core/oscore/8051/sfr.def"
#undef SFR
};

enum { PSW_CY = 0x80, PSW_AC = 0x40, PSW_BANK = 0x18, PSW_OV = 0x04, PSW_P = 0x01 };
enum { TCON_TF1 = 0x80, TCON_TR1 = 0x40, TCON_TF0 = 0x20, TCON_TR0 = 0x10 };
enum { TCON_IE1 = 0x08, TCON_IT1 = 0x04, TCON_IE0 = 0x02, TCON_IT0 = 0x01 };
enum { IRCON_TF2 = 0x40 };
enum { MUX_CAN = 0x80, MUX_UART2 = 0x40, MUX_UART3 = 0x20, MUX_WATCHDOG = 0x02, MUX_FEED = 0x01 };

// EX0 and EX1 are the first two pins of this port.
enum { INTERRUPT_PORT = 3 };
