#include "core/oscore/pins.h"

#include "core/panel.h"

// An output wins over whatever else drives its pin.
static uint8_t levels_over(const PinPort *port, unsigned floating)
{
    unsigned inputs = (port->driven & port->driven_high) | (~port->driven & floating);
    return (uint8_t)((port->outputs & port->latch) | (~port->outputs & inputs));
}

uint8_t pins_levels(const Pins *pins, int port)
{
    unsigned floating = setting_or(&pins->panel->settings, SETTING_UNDRIVEN_PINS, 1) ? 0xFF : 0x00;
    if (port == I2C_PORT && pins->clock_chip.phase != I2C_IDLE)
        floating = (floating & ~(unsigned)I2C_SDA) | I2C_SCL | (pins->clock_chip.pulls_sda ? 0 : I2C_SDA);
    return levels_over(&pins->ports[port], floating);
}

static void tell_clock_chip(Pins *pins)
{
    uint8_t levels = levels_over(&pins->ports[I2C_PORT], I2C_SCL | I2C_SDA);
    clock_chip_watch(&pins->clock_chip, pins->panel, levels & I2C_SCL, levels & I2C_SDA);
}

void pins_reset(Pins *pins)
{
    for (int port = 0; port < PIN_PORTS; port++) {
        pins->ports[port].latch = 0xFF;
        pins->ports[port].outputs = 0x00;
    }
    clock_chip_release_bus(&pins->clock_chip);
}

void pins_set(Pins *pins, int port, uint8_t latch, uint8_t outputs)
{
    pins->ports[port].latch = latch;
    pins->ports[port].outputs = outputs;
    if (port == I2C_PORT)
        tell_clock_chip(pins);
}

void pins_drive(Pins *pins, int port, int bit, int level)
{
    PinPort *pin_port = &pins->ports[port];
    unsigned mask = 1U << bit;
    pin_port->driven = (uint8_t)((pin_port->driven & ~mask) | (level >= 0 ? mask : 0));
    pin_port->driven_high = (uint8_t)((pin_port->driven_high & ~mask) | (level > 0 ? mask : 0));
    if (port == I2C_PORT)
        tell_clock_chip(pins);
}

void pins_sync(Pins *pins, Archive *archive)
{
    for (int number = 0; number < PIN_PORTS; number++) {
        PinPort *port = &pins->ports[number];
        archive_enter_item(archive, "pins", (uint64_t)number);
        archive_u8(archive, "latch", &port->latch);
        archive_u8(archive, "outputs", &port->outputs);
        archive_u8(archive, "driven", &port->driven);
        archive_u8(archive, "driven high", &port->driven_high);
        archive_leave(archive);
    }
    clock_chip_sync(&pins->clock_chip, archive);
}
