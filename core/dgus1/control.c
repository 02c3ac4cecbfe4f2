// Registers for the page, the backlight, the touch screen, the curves and the reset.
#include "core/dgus1/handlers.h"
#include "core/dgus1/registers.h"

// BCD. The first is that of DWIN's command demonstration; the second is what a real Mini gave.
enum { K600_VERSION = 0x47, MINI_VERSION = 0x22 };
enum { CLEAR_ALL_CURVES = 0x55, CLEAR_FIRST_CURVE = 0x56, RESET_KEY = 0x5AA5 };

void read_version(Dgus1 *machine, uint8_t address)
{
    machine->registers[address] = panel_is(machine->dgus.panel, MODEL_MINI) ? MINI_VERSION : K600_VERSION;
}

void write_brightness(Dgus1 *machine, uint8_t address)
{
    backlight_set(&machine->dgus.panel->backlight, machine->registers[address]);
}

void read_brightness_now(Dgus1 *machine, uint8_t address)
{
    machine->registers[address] = (uint8_t)backlight_level(&machine->dgus.panel->backlight);
}

// Some hosts name the page in every pass of their loop, which must not close a keyboard or restart an animation.
void write_page(Dgus1 *machine, uint8_t address)
{
    int page = be16(machine->registers + address);
    if (page != machine->dgus.page)
        dgus_switch_page(&machine->dgus, page, "a write to register 0x03");
    registers_publish_page(&machine->dgus);
}

void publish_touch_registers(Dgus *dgus, TouchPhase phase, Point at)
{
    uint8_t *flag = dgus1_of(dgus)->registers + REGISTER_TOUCH_FLAG;
    if (*flag == TRIGGER)
        return;
    flag[0] = TRIGGER;
    flag[1] = (uint8_t)phase;
    put_be16(flag + 2, (unsigned)at.x);
    put_be16(flag + 4, (unsigned)at.y);
}

void write_touch_enable(Dgus1 *machine, uint8_t address)
{
    machine->dgus.touch.stopped = machine->registers[address] == 0;
}

void write_key(Dgus1 *machine, uint8_t address)
{
    uint8_t key = take_trigger(machine, address);
    if (key != 0)
        touch_fire_keyed(&machine->dgus, key);
}

void read_keyboard_state(Dgus1 *machine, uint8_t address)
{
    machine->registers[address] = entry_is_open(&machine->dgus.touch.entry);
}

void write_keyboard_state(Dgus1 *machine, uint8_t address)
{
    if (machine->registers[address] == 0)
        entry_cancel(&machine->dgus);
}

void write_calibrate(Dgus1 *machine, uint8_t address)
{
    if (take_trigger(machine, address) == TRIGGER)
        diagnose(machine->dgus.panel, DIAGNOSTIC_NOT_EMULATED,
                 "register 0xEA starts touch calibration, which is not shown; it counts as done at once");
}

void write_clear_curves(Dgus1 *machine, uint8_t address)
{
    int order = take_trigger(machine, address);
    for (int channel = 0; channel < CURVE_CHANNELS; channel++)
        if (order == CLEAR_ALL_CURVES || order == CLEAR_FIRST_CURVE + channel)
            curve_clear(&machine->dgus, channel);
    if (order != 0 && (order < CLEAR_ALL_CURVES || order >= CLEAR_FIRST_CURVE + CURVE_CHANNELS))
        diagnose(machine->dgus.panel, DIAGNOSTIC_BAD_OPERAND,
                 "register 0xEB is given 0x%02X, which clears nothing; 0x55 clears all curves, and 0x56 to 0x5D one",
                 (unsigned)order);
}

void write_reset(Dgus1 *machine, uint8_t address)
{
    if (be16(machine->registers + address) == RESET_KEY)
        machine->dgus.reset_requested = true;
}
