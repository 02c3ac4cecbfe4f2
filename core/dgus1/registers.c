#include "core/dgus1/registers.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "core/dgus1/handlers.h"

// When a register that has been written acts.
typedef enum Moment {
    READ_ONLY,
    AT_ONCE,
    MOVES_DATA, // at once under timing=ideal, else in the next cycle
    IN_CYCLE,
} Moment;

typedef struct Register {
    uint8_t address, size;
    const char *name;
    Models models;
    Moment moment;
    RegisterHandler *read;  // brings it up to date; may be NULL
    RegisterHandler *write; // may be NULL
} Register;

// Addresses that no row of the model has are plain memory.
static const Register rows[] = {
    {REGISTER_VERSION, 1, "version", MODELS_DGUS1, READ_ONLY, read_version, NULL},
    {REGISTER_BRIGHTNESS, 1, "brightness", MODELS_DGUS1, AT_ONCE, NULL, write_brightness},
    {0x02, 1, "buzzer", MODELS_DGUS1, AT_ONCE, NULL, write_buzzer},
    {REGISTER_PAGE, 2, "page", MODELS_DGUS1, IN_CYCLE, NULL, write_page},
    {REGISTER_TOUCH_FLAG, 1, "touch flag", MODELS_DGUS1, AT_ONCE, NULL, NULL},
    {0x06, 5, "touch state and position", MODELS_DGUS1, READ_ONLY, NULL, NULL},
    {REGISTER_TOUCH_ENABLE, 1, "touch controls on or off", MODELS_DGUS1, AT_ONCE, NULL, write_touch_enable},
    {0x0C, 4, "run time", MODELS_DGUS1, READ_ONLY, read_run_time, NULL},
    {REGISTER_SETTINGS, R_COUNT, "settings R0 to RC", MODELS_DGUS1, AT_ONCE, NULL, write_settings},
    {REGISTER_APPLY_SETTINGS, 1, "apply the settings", MODELS_DGUS1, AT_ONCE, NULL, write_apply_settings},
    {0x1E, 1, "brightness now", MODELS_DGUS1, READ_ONLY, read_brightness_now, NULL},
    {0x1F, 1, "set the clock", MODELS_DGUS1, AT_ONCE, NULL, write_set_clock},
    {REGISTER_CLOCK, 16, "clock and lunar date", MODELS_DGUS1, AT_ONCE, read_clock, NULL},
    {0x40, 10, "library access", MODELS_DGUS1, MOVES_DATA, NULL, write_library_access},
    {REGISTER_COUNTDOWNS, 2, "timer 0", MODELS_DGUS1, AT_ONCE, read_countdown, write_countdown},
    {0x4C, 1, "timer 1", MODELS_DGUS1, AT_ONCE, read_countdown, write_countdown},
    {0x4D, 1, "timer 2", MODELS_DGUS1, AT_ONCE, read_countdown, write_countdown},
    {0x4E, 1, "timer 3", MODELS_DGUS1, AT_ONCE, read_countdown, write_countdown},
    {REGISTER_KEY, 1, "key code", MODELS_DGUS1, IN_CYCLE, NULL, write_key},
    {REGISTER_VOLUME, 2, "volume", MODELS_DGUS1, AT_ONCE, NULL, write_volume}, // acts before a play in the same frame
    {0x50, 3, "play sound", MODELS_DGUS1, AT_ONCE, NULL, write_play},
    {0x56, 10, "database access", MODEL_DGUS1, MOVES_DATA, NULL, write_database_access},
    {0xE9, 1, "keyboard open", MODELS_DGUS1, IN_CYCLE, read_keyboard_state, write_keyboard_state},
    {0xEA, 1, "calibrate touch", MODELS_DGUS1, AT_ONCE, NULL, write_calibrate},
    {0xEB, 1, "clear curves", MODELS_DGUS1, AT_ONCE, NULL, write_clear_curves},
    {0xEE, 2, "reset", MODELS_DGUS1, AT_ONCE, NULL, write_reset},
};

static_assert(COUNT_OF(rows) <= 32, "Dgus1.written has a bit for each row");

static bool overlaps(const Register *row, size_t first, size_t size)
{
    return size > 0 && row->address < first + size && first < (size_t)row->address + row->size;
}

static bool reaches(const Dgus *dgus, const Register *row, size_t first, size_t size)
{
    return overlaps(row, first, size) && panel_is(dgus->panel, row->models);
}

static uint32_t bit_of(const Register *row)
{
    return 1U << (row - rows);
}

static bool is_pending(const Dgus1 *machine, const Register *row)
{
    return machine->written & bit_of(row);
}

static const Register *row_at(uint8_t address)
{
    for (const Register *row = rows; row < rows + COUNT_OF(rows); row++)
        if (overlaps(row, address, 1))
            return row;
    return NULL;
}

static size_t within_file(uint8_t first, size_t size)
{
    return min_size(size, (size_t)REGISTER_COUNT - first);
}

void registers_read(Dgus *dgus, uint8_t first, uint8_t *bytes, size_t size)
{
    Dgus1 *machine = dgus1_of(dgus);
    for (const Register *row = rows; row < rows + COUNT_OF(rows); row++)
        if (row->read && reaches(dgus, row, first, size) && !is_pending(machine, row))
            row->read(machine, row->address);
    memset(bytes, 0, size);
    memcpy(bytes, machine->registers + first, within_file(first, size));
}

void registers_store(Dgus *dgus, uint8_t first, const uint8_t *bytes, size_t size)
{
    Dgus1 *machine = dgus1_of(dgus);
    for (size_t i = 0; i < within_file(first, size); i++) {
        const Register *row = row_at((uint8_t)(first + i));
        if (!row || row->moment != READ_ONLY)
            machine->registers[first + i] = bytes[i];
        if (row && row->write && panel_is(dgus->panel, row->models))
            machine->written |= bit_of(row);
    }
}

static void run_row(Dgus1 *machine, const Register *row)
{
    machine->written &= ~bit_of(row);
    row->write(machine, row->address);
}

static void run_written(Dgus1 *machine, Moment latest)
{
    for (const Register *row = rows; row < rows + COUNT_OF(rows) && machine->written; row++)
        if (is_pending(machine, row) && row->moment <= latest)
            run_row(machine, row);
}

void registers_react(Dgus *dgus)
{
    Dgus1 *machine = dgus1_of(dgus);
    run_written(machine, panel_has_real_timing(dgus->panel) ? AT_ONCE : MOVES_DATA);
    if (machine->written)
        dgus_wake(dgus);
}

void registers_cycle(Dgus *dgus)
{
    run_written(dgus1_of(dgus), IN_CYCLE);
}

// Only what differs is stored, so that the clock, the timers and the like are not disturbed by a copy of themselves.
static void copy_from_ram(Dgus1 *machine, uint32_t vp)
{
    for (unsigned address = 0; address < REGISTER_COUNT; address++) {
        uint8_t value = (uint8_t)vram_word(&machine->dgus.ram, vp + address);
        if (value != machine->registers[address])
            registers_store(&machine->dgus, (uint8_t)address, &value, 1);
    }
    registers_store(&machine->dgus, REGISTER_APPLY_SETTINGS, &(uint8_t){APPLY_AND_SAVE}, 1);
    registers_react(&machine->dgus);
}

void registers_copy(Dgus *dgus, uint32_t vp, bool to_ram)
{
    if (!to_ram) {
        copy_from_ram(dgus1_of(dgus), vp);
        return;
    }
    uint8_t bytes[REGISTER_COUNT];
    registers_read(dgus, 0, bytes, sizeof bytes);
    for (unsigned address = 0; address < REGISTER_COUNT; address++)
        vram_set_word(&dgus->ram, vp + address, bytes[address]);
}

// A page that is replaced before it showed is no loss. A key, or a move of data, is.
static bool displaces(const Dgus1 *machine, const Register *row, uint8_t first, const uint8_t *bytes, size_t size)
{
    const uint8_t *waiting = machine->registers + row->address;
    if (!is_pending(machine, row) || first > row->address || *waiting == 0)
        return false;
    size_t skipped = (size_t)row->address - first;
    return row->address == REGISTER_KEY ||
           (row->moment == MOVES_DATA && memcmp(bytes + skipped, waiting, min_size(size - skipped, row->size)) != 0);
}

static void report_busy(Dgus *dgus, const Register *row)
{
    diagnose(dgus->panel, DIAGNOSTIC_COMMAND_BUSY,
             "register 0x%02X (%s) is written again before the panel has taken the last command, which a real panel "
             "would lose; wait until it reads 0, or for %u ms",
             row->address, row->name, (unsigned)(dgus->cycle_time / MILLISECONDS(1)));
    if (!panel_has_real_timing(dgus->panel))
        run_row(dgus1_of(dgus), row);
}

void registers_check_write(Dgus *dgus, uint8_t first, const uint8_t *bytes, size_t size)
{
    const Register *target = row_at(first);
    if (target && (target->moment == READ_ONLY || !panel_is(dgus->panel, target->models)))
        diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND, "a write to register 0x%02X (%s) does nothing: %s", first,
                 target->name, target->moment == READ_ONLY ? "it can only be read" : "this panel does not have it");
    if (within_file(first, size) < size)
        diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND,
                 "a write of %zu bytes at register 0x%02X runs past 0xFF, the last register; the rest is dropped", size,
                 first);
    for (const Register *row = rows; row < rows + COUNT_OF(rows); row++)
        if (reaches(dgus, row, first, size) && displaces(dgus1_of(dgus), row, first, bytes, size))
            report_busy(dgus, row);
}

void registers_name(const Dgus *dgus, uint8_t first, size_t size, Buffer *text)
{
    size_t named = 0;
    for (const Register *row = rows; row < rows + COUNT_OF(rows); row++)
        if (reaches(dgus, row, first, size))
            buffer_printf(text, "%s%s", named++ ? ", " : " (", row->name);
    buffer_append_text(text, named ? ")" : "");
}

// A page that the host has asked for stays in the register until its cycle.
void registers_publish_page(Dgus *dgus)
{
    Dgus1 *machine = dgus1_of(dgus);
    if (!is_pending(machine, row_at(REGISTER_PAGE)))
        put_be16(machine->registers + REGISTER_PAGE, (unsigned)dgus->page);
}

void registers_power_on(Dgus1 *machine)
{
    memset(machine->registers, 0, sizeof machine->registers);
    memset(machine->countdown_ends, 0, sizeof machine->countdown_ends);
    machine->written = 0;
    machine->registers[REGISTER_TOUCH_ENABLE] = 0xFF;
    machine->registers[REGISTER_VOLUME + 1] = machine->volume = FULL_VOLUME;
}

void registers_sync(Dgus1 *machine, Archive *archive)
{
    archive_enter(archive, "registers");
    archive_bytes(archive, "values", machine->registers, sizeof machine->registers);
    archive_u8(archive, "volume", &machine->volume);
    for (const Register *row = rows; row < rows + COUNT_OF(rows); row++) {
        if (row->moment < MOVES_DATA || !panel_is(machine->dgus.panel, row->models))
            continue;
        bool pending = is_pending(machine, row);
        archive_enter_item(archive, "register", row->address);
        archive_bool(archive, "written", &pending);
        archive_leave(archive);
        machine->written |= pending ? bit_of(row) : 0;
    }
    for (size_t i = 0; i < COUNTDOWN_COUNT; i++) {
        archive_enter_item(archive, "timer", i);
        archive_u64(archive, "ends", &machine->countdown_ends[i]);
        archive_leave(archive);
    }
    archive_leave(archive);
}

void registers_list(CoverageVisitor *visit, void *context)
{
    for (unsigned address = 0; address < REGISTER_COUNT; address++) {
        const Register *row = row_at((uint8_t)address);
        char code[8];
        snprintf(code, sizeof code, "0x%02X", address);
        if (row && row->address == address)
            visit(context, "DGUS I registers", code, row->name, row->models);
    }
}
