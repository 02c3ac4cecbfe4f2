// System variables for what the CFG sets at power-on: the switches, the serial port and the backlight.
#include "core/dgus2/system/variables.h"

enum {
    CRC_ON = 0x80,
    HAS_128_CONTROLS = 0x40,
    LOADS_INITIAL_RAM = 0x20,
    AUTO_UPLOAD = 0x10,
    SD_SLOT_ON = 0x10, // on T5. It does nothing here, so only RAM keeps it.
    TOUCH_SOUND = 0x08,
    STANDBY = 0x04,
    ROTATION = 0x03
};

enum { LARGEST_DIVISOR = 0x03FF };

static unsigned bit_if(bool condition, unsigned bit)
{
    return condition ? bit : 0;
}

void publish_configuration(Dgus2 *machine)
{
    Dgus *dgus = &machine->dgus;
    const Cfg *cfg = &machine->cfg;
    unsigned mode = bit_if(cfg->loads_initial_ram, LOADS_INITIAL_RAM) | bit_if(dgus->touch.sounds, TOUCH_SOUND) |
                    bit_if(machine->switches.standby, STANDBY) | (unsigned)machine->switches.rotation;
    if (is_t5l(machine))
        mode |= bit_if(dgus->link.crc, CRC_ON) | bit_if(dgus->touch.auto_upload, AUTO_UPLOAD);
    else
        mode |= bit_if(cfg->has_128_controls, HAS_128_CONTROLS) |
                (vram_word(&dgus->ram, VP_CONFIGURATION + 1) & SD_SLOT_ON);
    vram_write(&dgus->ram, VP_CONFIGURATION,
               (const uint8_t[]){0, cfg->touch_sensitivity, cfg->touch_mode, (uint8_t)mode}, 4);
}

static void apply_standby(Dgus2 *machine)
{
    const Vram *ram = &machine->dgus.ram;
    Time unit = is_t5l(machine) ? MILLISECONDS(10) : MILLISECONDS(5);
    backlight_configure_standby(&machine->dgus.panel->backlight, machine->switches.standby,
                                vram_word(ram, VP_BACKLIGHT) & 0xFF, vram_word(ram, VP_BACKLIGHT + 1) * unit);
}

void run_configuration(Dgus2 *machine, const Command *command)
{
    Dgus *dgus = &machine->dgus;
    uint8_t mode = command->bytes[3];
    if ((mode & ROTATION) != machine->switches.rotation)
        diagnose(dgus->panel, DIAGNOSTIC_CONFIG_CLOBBERED,
                 "a write to 0x0080 turns the display from %d to %d degrees, which a real panel obeys at once; "
                 "read 0x0081 first, and keep its two low bits",
                 90 * machine->switches.rotation, 90 * (mode & ROTATION));
    if (is_t5l(machine) && dgus->touch.auto_upload && !(mode & AUTO_UPLOAD))
        diagnose(dgus->panel, DIAGNOSTIC_CONFIG_CLOBBERED,
                 "a write to 0x0080 switches automatic upload off, so touches are no longer sent; keep bit 4 set");
    if (is_t5l(machine))
        dgus->touch.auto_upload = mode & AUTO_UPLOAD;
    dgus->touch.sounds = mode & TOUCH_SOUND;
    machine->switches.standby = mode & STANDBY;
    machine->switches.rotation = mode & ROTATION;
    apply_standby(machine);
    publish_configuration(machine);
}

void run_brightness(Dgus2 *machine, const Command *command)
{
    apply_standby(machine);
    backlight_set(&machine->dgus.panel->backlight, command->bytes[0]);
}

void run_idle_time(Dgus2 *machine, const Command *command)
{
    (void)command;
    apply_standby(machine);
}

void publish_backlight(Panel *panel)
{
    Dgus *dgus = dgus_of(panel);
    unsigned word = 0x5A00 | (unsigned)backlight_level(&panel->backlight);
    if (vram_word(&dgus->ram, VP_BACKLIGHT_NOW) != word) {
        vram_set_word(&dgus->ram, VP_BACKLIGHT_NOW, word);
        dgus_wake_at(dgus, 0);
    }
}

static unsigned divisor_of(uint32_t baud)
{
    return baud ? (unsigned)min_size((T5L_BAUD_CLOCK + baud / 2) / baud, UINT16_MAX) : 0;
}

// With the divisor filled in, a host that writes only the first word changes only the CRC.
void publish_uart_setup(Dgus2 *machine)
{
    if (is_t5l(machine))
        vram_set_word(&machine->dgus.ram, VP_UART + 1, divisor_of(panel_main_uart(panel_of(machine))->baud));
}

void run_uart_setup(Dgus2 *machine, const Command *command)
{
    Uart *uart = panel_main_uart(panel_of(machine));
    unsigned divisor = be16(command->bytes + 2);
    bool changes_baud = divisor != divisor_of(uart->baud);
    if (changes_baud && divisor > 0 && divisor <= LARGEST_DIVISOR)
        uart->baud = T5L_BAUD_CLOCK / divisor;
    else if (changes_baud)
        diagnose(panel_of(machine), DIAGNOSTIC_BAD_OPERAND,
                 "0x000C is given the divisor 0x%04X, so the baud rate stays; give %d / baud, from 1 to 0x%04X",
                 divisor, T5L_BAUD_CLOCK, LARGEST_DIVISOR);
    machine->dgus.link.crc = command->bytes[1] & CRC_ON;
    vram_set_byte(&machine->dgus.ram, VP_UART, 0, MARKER_INVERTED);
    publish_uart_setup(machine);
    publish_configuration(machine);
}

void configuration_power_on(Dgus2 *machine)
{
    Dgus *dgus = &machine->dgus;
    const Cfg *cfg = &machine->cfg;
    dgus->touch.auto_upload = cfg->auto_upload;
    dgus->touch.sounds = cfg->touch_sound;
    machine->switches.standby = cfg->standby;
    machine->switches.rotation = cfg->rotation;
    vram_set_word(&dgus->ram, VP_CONFIGURATION + 1, cfg->mode);
    publish_configuration(machine);
    uint8_t backlight[4] = {(uint8_t)cfg->brightness, (uint8_t)cfg->standby_brightness};
    put_be16(backlight + 2, (unsigned)cfg->idle_time);
    vram_write(&dgus->ram, VP_BACKLIGHT, backlight, sizeof backlight);
    dgus->panel->backlight.on_change = publish_backlight;
    backlight_reset(&dgus->panel->backlight, 100);
    apply_standby(machine);
    backlight_set(&dgus->panel->backlight, cfg->brightness);
    publish_uart_setup(machine);
}

void configuration_sync(Dgus2 *machine, Archive *archive)
{
    archive_int(archive, "rotation", &machine->switches.rotation, 0, ROTATION);
    archive_bool(archive, "standby", &machine->switches.standby);
}
