#include "core/dgus1/configuration.h"

#include <string.h>

#include "core/dgus1/handlers.h"

enum { CUSTOM_BAUD = 0x11 };

// REGION_SETTINGS holds a version, the settings as saved, and those that the card had at the time.
enum { STORED_VERSION = 1, SAVED_AT = 1, CARD_AT = SAVED_AT + R_COUNT, STORED_SIZE = CARD_AT + R_COUNT };

static const Configuration factory_settings = {{
    [R_BAUD] = 0x07,
    [R_HEADER_FIRST] = 0x5A,
    [R_HEADER_SECOND] = 0xA5,
    [R_BRIGHTNESS] = FULL_BRIGHTNESS,
    [R_STANDBY_BRIGHTNESS] = 0x10,
    [R_IDLE_SECONDS] = 0x14,
}};

Configuration configuration_of_file(const ConfigTxt *file)
{
    Configuration configuration;
    for (unsigned i = 0; i < R_COUNT; i++)
        configuration.r[i] = config_register(file, i, factory_settings.r[i]);
    if (file->keywords & CONFIG_RUN_DWIN_OS)
        configuration.r[R_MORE_MODE] |= MORE_RUN_PROGRAM;
    if (file->keywords & CONFIG_STOP_DWIN_OS)
        configuration.r[R_MORE_MODE] &= (uint8_t)~MORE_RUN_PROGRAM;
    configuration.r[R_ERASE] = 0;
    return configuration;
}

// A line of CONFIG.TXT that was edited after the host saved its settings has come in on a newer card, and wins.
Configuration configuration_at_power_on(Dgus1 *machine)
{
    uint8_t stored[STORED_SIZE];
    storage_read(machine->dgus.panel, REGION_SETTINGS, 0, stored, sizeof stored);
    Configuration configuration = machine->on_card;
    for (size_t i = 0; stored[0] == STORED_VERSION && i < R_COUNT; i++)
        if (stored[CARD_AT + i] == machine->on_card.r[i])
            configuration.r[i] = stored[SAVED_AT + i];
    return configuration;
}

void configuration_save(Dgus1 *machine)
{
    uint8_t stored[STORED_SIZE] = {STORED_VERSION};
    memcpy(stored + SAVED_AT, machine->in_force.r, R_COUNT);
    memcpy(stored + CARD_AT, machine->on_card.r, R_COUNT);
    storage_write(machine->dgus.panel, REGION_SETTINGS, 0, stored, sizeof stored);
}

Time configuration_cycle_time(const Dgus1 *machine)
{
    unsigned mode = machine->in_force.r[R_MODE];
    if (panel_is(machine->dgus.panel, MODEL_MINI))
        return MILLISECONDS(mode & MINI_MODE_FAST ? 100 : 125);
    return MILLISECONDS(200 - 40 * (mode & MODE_CYCLE));
}

static uint32_t baud_of(Panel *panel, const uint8_t *r)
{
    bool has_rate = r[R_BAUD] != CUSTOM_BAUD || !panel_is(panel, MODEL_MINI);
    uint32_t baud = has_rate ? config_baud(r[R_BAUD], r[R_DIVISOR_HIGH], r[R_DIVISOR_LOW]) : 0;
    if (baud == 0)
        diagnose(panel, DIAGNOSTIC_BAD_OPERAND,
                 "R1=%02X selects no baud rate on a %s panel, so 115200 is assumed; the codes are 00 to 10%s",
                 r[R_BAUD], panel->model->name,
                 panel_is(panel, MODEL_MINI) ? "" : ", or 11 with a divisor in R5 and R9");
    return (uint32_t)setting_or(&panel->settings, SETTING_BAUD, baud ? baud : UART_USUAL_BAUD);
}

static void apply_backlight(Dgus1 *machine)
{
    const uint8_t *r = machine->in_force.r;
    Backlight *backlight = &machine->dgus.panel->backlight;
    bool has_standby = r[R_MODE] & MODE_STANDBY;
    backlight_configure_standby(backlight, has_standby, r[R_STANDBY_BRIGHTNESS], SECONDS(r[R_IDLE_SECONDS]));
    if (has_standby)
        backlight_set(backlight, r[R_BRIGHTNESS]);
}

void configuration_apply(Dgus1 *machine)
{
    Dgus *dgus = &machine->dgus;
    const uint8_t *r = machine->in_force.r;
    link_configure(dgus, baud_of(dgus->panel, r), r[R_MODE] & MODE_CRC, false);
    dgus->link.header[0] = r[R_HEADER_FIRST];
    dgus->link.header[1] = r[R_HEADER_SECOND];
    dgus->link.confirms_crc = r[R_MORE_MODE] & MORE_CONFIRM_CRC;
    dgus->cycle_time = configuration_cycle_time(machine);
    dgus->touch.auto_upload = r[R_MODE] & MODE_AUTO_UPLOAD;
    dgus->touch.sounds =
        !(panel_is(dgus->panel, MODEL_MINI) ? r[R_MODE] & MINI_MODE_SILENT : r[R_MORE_MODE] & MORE_SILENT);
    apply_backlight(machine);
    memcpy(machine->registers + REGISTER_SETTINGS, r, R_COUNT);
}

static void take_from_registers(Dgus1 *machine)
{
    Configuration before = machine->in_force;
    memcpy(machine->in_force.r, machine->registers + REGISTER_SETTINGS, R_COUNT);
    if (configuration_degrees(&before) != configuration_degrees(&machine->in_force))
        diagnose(machine->dgus.panel, DIAGNOSTIC_CONFIG_CLOBBERED,
                 "a write to register 0x12 turns the display from %d to %d degrees, which a real panel obeys at once; "
                 "read the register first, and keep its two high bits",
                 configuration_degrees(&before), configuration_degrees(&machine->in_force));
    if (before.r[R_MODE] & ~machine->in_force.r[R_MODE] & MODE_AUTO_UPLOAD)
        diagnose(
            machine->dgus.panel, DIAGNOSTIC_CONFIG_CLOBBERED,
            "a write to register 0x12 switches automatic upload off, so touches are no longer sent; keep bit 3 set");
    configuration_apply(machine);
}

// Hosts of the Mini expect a setting to take effect as it is written.
void write_settings(Dgus1 *machine, uint8_t address)
{
    (void)address;
    if (panel_is(machine->dgus.panel, MODEL_MINI))
        take_from_registers(machine);
}

void write_apply_settings(Dgus1 *machine, uint8_t address)
{
    uint8_t order = take_trigger(machine, address);
    if (order == APPLY_AND_SAVE || order == APPLY_ONLY)
        take_from_registers(machine);
    if (order == APPLY_AND_SAVE)
        configuration_save(machine);
}
