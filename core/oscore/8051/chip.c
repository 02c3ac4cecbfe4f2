// The 8051 as a whole: loading its image, resetting it, showing it and saving it.
#include "core/oscore/8051/chip.h"

#include <stdlib.h>
#include <string.h>

#include "core/json.h"

static const char signature[] = "DWINT5";

enum { SIGNATURE_AT = 0x00FA, SIGNATURE_SIZE = sizeof signature - 1, UARTS_2_TO_5 = 0x3C, USUAL_CLOCKS = 2 };

// The manual gives none. All other registers start at 0.
static const struct {
    uint8_t sfr, value;
} reset_values[] = {
    {SFR_SP, 0x07}, {SFR_P0, 0xFF},   {SFR_P1, 0xFF},     {SFR_P2, 0xFF},
    {SFR_P3, 0xFF}, {SFR_PAGESEL, 1}, {SFR_D_PAGESEL, 2},
};

bool chip_has_program(Panel *panel)
{
    Flash *flash = &panel->storage.regions[REGION_8051_CODE];
    if (flash_file(flash, 0).size == 0)
        return false;
    uint8_t found[SIGNATURE_SIZE];
    storage_read(panel, REGION_8051_CODE, SIGNATURE_AT, found, sizeof found);
    if (memcmp(found, signature, sizeof found) == 0)
        return true;
    const CardFile *file = flash->sector_count == 0 ? flash_placed_at(flash, 0) : NULL;
    diagnose(panel, DIAGNOSTIC_PROGRAM_SIGNATURE,
             "%s does not start (PC 0x0000), and the built-in protocol stays on: it lacks the letters %s at 0x%04X, so "
             "it is encrypted or not a T5L program",
             file ? file->name : "the 8051 program in flash", signature, SIGNATURE_AT);
    return false;
}

static uint64_t attend(Cpu *cpu)
{
    Chip *chip = chip_of(cpu);
    if (cpu->clock >= chip->timers.due) {
        timers_catch_up(chip);
        timers_plan(chip);
        cpu_disturb(cpu);
    }
    uint64_t due = earlier(watchdog_attend(chip), variables_attend(chip));
    if (!cpu->has_acted)
        due = earlier(due, interrupts_attend(chip));
    return earlier(due, chip->timers.due);
}

static void surroundings_changed(Cpu *cpu)
{
    gpio_inputs_changed(chip_of(cpu));
    can_listen(chip_of(cpu));
}

static void describe_registers(Cpu *cpu, json_t *registers)
{
    static const uint8_t shown[] = {SFR_SP,     SFR_IEN0,   SFR_IEN1,   SFR_IEN2,   SFR_IP0,     SFR_IP1,
                                    SFR_TCON,   SFR_TMOD,   SFR_T2CON,  SFR_IRCON,  SFR_P0,      SFR_P1,
                                    SFR_P2,     SFR_P3,     SFR_SCON0,  SFR_SCON1,  SFR_SCON2T,  SFR_SCON2R,
                                    SFR_SCON3T, SFR_SCON3R, SFR_CAN_CR, SFR_CAN_IR, SFR_MUX_SEL, SFR_RAMMODE};
    Chip *chip = chip_of(cpu);
    const uint8_t *ram = chip->state.ram;
    json_put_int(registers, "A", ram[SFR_ACC]);
    json_put_int(registers, "B", ram[SFR_B]);
    json_put_int(registers, "PSW", psw_read(chip, SFR_PSW));
    json_put_int(registers, "DPTR", le16(&ram[SFR_DPL]));
    for (int number = 0; number < 8; number++)
        json_put_int(registers, (char[]){'R', (char)('0' + number), '\0'}, ram[(ram[SFR_PSW] & PSW_BANK) + number]);
    for (size_t i = 0; i < COUNT_OF(shown); i++)
        json_put_int(registers, sfr_table[shown[i]].name, ram[shown[i]]);
}

static void sync(Cpu *cpu, Archive *archive)
{
    Chip *chip = chip_of(cpu);
    ChipState *state = &chip->state;
    archive_bytes(archive, "ram", state->ram, sizeof state->ram);
    archive_bytes(archive, "xram", state->xram, sizeof state->xram);
    archive_bytes(archive, "extended", state->extended, sizeof state->extended);
    archive_bytes(archive, "can", state->can, sizeof state->can);
    archive_u8(archive, "levels in service", &state->levels_in_service);
    archive_u8(archive, "interrupt pins", &state->interrupt_pins);
    archive_u64(archive, "no interrupt after", &chip->no_interrupt_after);
    archive_u64(archive, "fed at", &chip->fed_at);
    archive_u64(archive, "counted to", &chip->timers.counted_to);
    archive_bool(archive, "can was enabled", &chip->can.was_enabled);
    variables_sync(chip, archive);
    if (cpu->pc >= CODE_SIZE || chip->timers.counted_to > cpu->clock || chip->fed_at > cpu->clock)
        archive_reject(archive, "8051");
    if (archive->loading)
        timers_plan(chip);
}

static const CpuKind kind = {
    .name = "8051",
    .nanoseconds = 78125,
    .ticks = 16128,
    .attend = attend,
    .execute = chip_execute,
    .receive = serial_receive,
    .sent = serial_sent,
    .surroundings_changed = surroundings_changed,
    .describe_registers = describe_registers,
    .sync = sync,
};

static void reset(Chip *chip)
{
    chip->cpu = (Cpu){.kind = &kind, .repeat = {&chip->state, &chip->snapshot, sizeof chip->state, USUAL_CLOCKS}};
    memset(&chip->state, 0, sizeof chip->state);
    for (size_t i = 0; i < COUNT_OF(reset_values); i++)
        chip->state.ram[reset_values[i].sfr] = reset_values[i].value;
    chip->no_interrupt_after = chip->fed_at = 0;
    chip->timers = (Timers){.due = NEVER};
    chip->can.was_enabled = false;
    timer_stop(&chip->can.arrival);
    timer_stop(&chip->can.departure);
    variables_reset(chip);
}

bool chip_start(OsCore *core)
{
    Panel *panel = core->dgus->panel;
    bool is_new = !core->chip;
    if (is_new && !(core->chip = calloc(1, sizeof *core->chip)))
        return false;
    Chip *chip = core->chip;
    reset(chip);
    storage_read(panel, REGION_8051_CODE, 0, chip->code, sizeof chip->code);
    board_start(core, &chip->cpu, UARTS_2_TO_5);
    if (is_new)
        can_init(chip, panel);
    gpio_sample_interrupt_pins(chip);
    return true;
}

void chip_destroy(Chip *chip)
{
    if (chip)
        buffer_free(&chip->claim.writes);
    free(chip);
}
