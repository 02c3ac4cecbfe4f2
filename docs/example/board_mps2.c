// The firmware on a Cortex-M3: Arm's MPS2 board with the AN385 image, which QEMU emulates. The panel is on UART0, and
// the room stays at 19.5 degrees.
#include "thermostat.h"

enum { ROOM = 195, CLOCK_HZ = 25000000, BAUD = 115200 };

typedef struct Uart {
    uint32_t data, state, control, interrupts, divider;
} Uart;

typedef struct SysTick {
    uint32_t control, reload, value;
} SysTick;

#define UART0 ((volatile Uart *)0x40004000)
#define SYSTICK ((volatile SysTick *)0xE000E010)

enum { TX_FULL = 1, RX_FULL = 2, TX_ENABLE = 1, RX_ENABLE = 2 };
enum { TICK_ENABLE = 1, TICK_INTERRUPT = 2, TICK_FROM_CPU = 4 };

// From mps2.ld.
extern uint8_t bss_start[], bss_end[], stack_top[];

static volatile uint32_t milliseconds;

void board_send(const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        while (UART0->state & TX_FULL)
            continue;
        UART0->data = bytes[i];
    }
}

static void count_tick(void)
{
    milliseconds++;
}

static void reset(void)
{
    static Thermostat thermostat;
    for (volatile uint8_t *byte = bss_start; byte < bss_end; byte++)
        *byte = 0;
    UART0->divider = CLOCK_HZ / BAUD;
    UART0->control = TX_ENABLE | RX_ENABLE;
    SYSTICK->reload = CLOCK_HZ / 1000 - 1;
    SYSTICK->control = TICK_ENABLE | TICK_INTERRUPT | TICK_FROM_CPU;
    for (;;) {
        while (UART0->state & RX_FULL)
            thermostat_receive(&thermostat, (uint8_t)UART0->data);
        thermostat_tick(&thermostat, milliseconds, ROOM);
    }
}

__attribute__((section(".vectors"), used)) static const struct {
    void *stack;
    void (*handlers[15])(void);
} vectors = {stack_top, {[0] = reset, [14] = count_tick}};
