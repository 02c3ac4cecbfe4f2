// The four ports, and the external interrupts on two of their pins.
#include "core/oscore/8051/chip.h"

static const struct {
    uint8_t latch, outputs;
} port_sfrs[PIN_PORTS] = {{SFR_P0, SFR_P0MDOUT}, {SFR_P1, SFR_P1MDOUT}, {SFR_P2, SFR_P2MDOUT}, {SFR_P3, SFR_P3MDOUT}};

static int port_of(uint8_t address)
{
    int port = 0;
    while (address != port_sfrs[port].latch && address != port_sfrs[port].outputs && port < PIN_PORTS - 1)
        port++;
    return port;
}

static uint8_t interrupt_pins(const Chip *chip)
{
    return pins_levels(&chip->cpu.core->pins, INTERRUPT_PORT) & 0x03;
}

// A falling edge sets the flag. For an interrupt on low level, the flag simply follows the pin.
void gpio_sample_interrupt_pins(Chip *chip)
{
    uint8_t *tcon = &chip->state.ram[SFR_TCON];
    uint8_t levels = interrupt_pins(chip);
    for (int pin = 0; pin < 2; pin++) {
        uint8_t flag = pin ? TCON_IE1 : TCON_IE0;
        bool on_edge = *tcon & (pin ? TCON_IT1 : TCON_IT0);
        if (!on_edge)
            *tcon &= (uint8_t)~flag;
        if (!(levels >> pin & 1) && (!on_edge || chip->state.interrupt_pins >> pin & 1))
            *tcon |= flag;
    }
    chip->state.interrupt_pins = levels;
}

// The same pins can gate timers 0 and 1.
void gpio_inputs_changed(Chip *chip)
{
    if (interrupt_pins(chip) == chip->state.interrupt_pins)
        return;
    timers_catch_up(chip);
    gpio_sample_interrupt_pins(chip);
    timers_plan(chip);
}

uint8_t gpio_read(Chip *chip, uint8_t address)
{
    return pins_levels(&chip->cpu.core->pins, port_of(address));
}

void gpio_write(Chip *chip, uint8_t address, uint8_t value)
{
    uint8_t *ram = chip->state.ram;
    int port = port_of(address);
    ram[address] = value;
    board_set_pins(chip->cpu.core, port, ram[port_sfrs[port].latch], ram[port_sfrs[port].outputs]);
    if (port == INTERRUPT_PORT)
        gpio_inputs_changed(chip);
}
