// Which program runs, and its life.
#include "core/oscore/oscore.h"

#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "core/oscore/8051/chip.h"
#include "core/oscore/os/image.h"
#include "core/oscore/os/machine.h"

typedef struct ProgramFile {
    const char *prefix;
    Models models;
    Region region;
    size_t least_size, most_size;
    uint64_t install_address;
} ProgramFile;

static const ProgramFile program_files[] = {
    [PROGRAM_8051] = {"T5L51", MODEL_T5L, REGION_8051_CODE, 1, CODE_SIZE, 0},
    [PROGRAM_DWIN_OS] = {"DWINOS", MODELS_DGUS2, REGION_OS_CODE, OS_ENTRY + OS_INSTRUCTION_SIZE, OS_IMAGE_SIZE,
                         OS_ENTRY},
};

static void report_rivals(Panel *panel, const ProgramFile *kind, const CardFile *chosen)
{
    for (size_t i = 0; i < panel->card.count; i++) {
        const CardFile *file = &panel->card.files[i];
        if (file != chosen && file->type == FILE_BINARY && text_starts_nocase(file->name, kind->prefix))
            diagnose(panel, DIAGNOSTIC_PROGRAM_CONFLICT,
                     "%s and %s are both programs, and %s is used; remove one, or choose with the setting prefer=FILE",
                     chosen->name, file->name, chosen->name);
    }
}

// Returns the card's program of that kind, if it is now in flash.
static const CardFile *place_program(Panel *panel, const ProgramFile *kind)
{
    CardFile *file = card_find_named(&panel->card, FILES_OF(FILE_BINARY), kind->prefix);
    if (!file)
        return NULL;
    report_rivals(panel, kind, file);
    if (!panel_is(panel, kind->models))
        diagnose(panel, DIAGNOSTIC_USER_CODE_IN_SET, "%s is not run: a %s panel cannot run such a program", file->name,
                 panel->model->name);
    else if (file->size < kind->least_size || file->size > kind->most_size)
        diagnose(panel, DIAGNOSTIC_FILE_DAMAGED, "%s is not run: it has %zu bytes, and such a program has %zu to %zu",
                 file->name, file->size, kind->least_size, kind->most_size);
    else if (!flash_place(&panel->storage.regions[kind->region], 0, file))
        diagnose(panel, DIAGNOSTIC_FILE_DAMAGED, "%s is left out: out of memory", file->name);
    else
        return file;
    return NULL;
}

OsCore *oscore_create(Dgus *dgus)
{
    OsCore *core = calloc(1, sizeof *core);
    if (!core || !(core->machine = calloc(1, sizeof *core->machine))) {
        free(core);
        return NULL;
    }
    core->dgus = dgus;
    core->pins.panel = dgus->panel;
    const CardFile *native = place_program(dgus->panel, &program_files[PROGRAM_8051]);
    const CardFile *interpreted = place_program(dgus->panel, &program_files[PROGRAM_DWIN_OS]);
    if (native && interpreted)
        diagnose(dgus->panel, DIAGNOSTIC_PROGRAM_CONFLICT,
                 "%s replaces the kernel that would run %s, so only the first runs; remove one", native->name,
                 interpreted->name);
    return core;
}

void oscore_destroy(OsCore *core)
{
    for (int number = 0; number < UART_COUNT; number++)
        port_free(&core->ports[number]);
    can_queue_free(&core->can_in);
    can_queue_free(&core->can_out);
    chip_destroy(core->chip);
    os_destroy(core->machine);
    free(core);
}

static bool is_switched_on(const OsCore *core)
{
    return setting_or(&core->dgus->panel->settings, SETTING_CPU, true);
}

static void restart(OsCore *core)
{
    Panel *panel = core->dgus->panel;
    if (oscore_replaces_kernel(core))
        core->dgus->link.enabled = true;
    board_stop(core);
    bool is_native = panel_is(panel, MODEL_T5L) && chip_has_program(panel);
    if (!is_native && !os_image_is_present(panel))
        return;
    if (!is_switched_on(core)) {
        diagnose(panel, DIAGNOSTIC_USER_CODE_IN_SET, "the panel's %s program is not run, since the setting cpu is off",
                 is_native ? "8051" : "DWIN OS");
    } else if (!(is_native ? chip_start(core) : os_start(core))) {
        diagnose(panel, DIAGNOSTIC_FILE_DAMAGED, "the panel's program is not run: out of memory");
    } else if (is_native) {
        core->dgus->link.enabled = false;
    }
}

void oscore_power_on(OsCore *core)
{
    memset(&core->machine->state, 0, sizeof core->machine->state);
    restart(core);
}

bool oscore_has_program(const OsCore *core)
{
    return core->cpu != NULL;
}

bool oscore_replaces_kernel(const OsCore *core)
{
    return core->cpu && core->cpu != &core->machine->cpu;
}

static bool is_interpreting(const OsCore *core)
{
    return core->cpu == &core->machine->cpu;
}

void oscore_set_stopped(OsCore *core, bool stopped)
{
    if (core->cpu)
        core->cpu->stopped = stopped;
    board_wake(core);
}

bool oscore_install(OsCore *core, ProgramKind kind, const uint8_t *image, size_t size)
{
    const ProgramFile *file = &program_files[kind];
    size = min_size(size, file->most_size - file->install_address);
    bool is_written = storage_write(core->dgus->panel, file->region, file->install_address, image, size);
    if (is_written && (kind == PROGRAM_8051 || !oscore_replaces_kernel(core)))
        oscore_power_on(core);
    return is_written;
}

void oscore_read_registers(OsCore *core, size_t address, uint8_t *bytes, size_t size)
{
    const OsState *state = &core->machine->state;
    if (is_interpreting(core))
        os_refresh_ports(core->machine, 0, OS_REGISTER_PAGE_SIZE);
    for (size_t i = 0; i < size; i++)
        bytes[i] = state->registers[(address + i) % sizeof state->registers];
}

void oscore_write_registers(OsCore *core, size_t address, const uint8_t *bytes, size_t size)
{
    OsState *state = &core->machine->state;
    for (size_t i = 0; i < size; i++) {
        size_t at = (address + i) % sizeof state->registers;
        if (at >= OS_PORTS_AT && is_interpreting(core))
            os_write_port(core->machine, (uint8_t)(at - OS_PORTS_AT), bytes[i]);
        else
            state->registers[at] = bytes[i];
    }
    board_wake(core);
}

void oscore_run_cycle(OsCore *core, const Dgus1Access *access)
{
    if (is_interpreting(core))
        os_run_pass(core->machine, access);
}

void oscore_setting_changed(OsCore *core, Setting setting)
{
    if (setting == SETTING_CPU && is_switched_on(core) != oscore_has_program(core))
        oscore_power_on(core);
    for (int number = 0; setting == SETTING_TRACE && number < UART_COUNT; number++)
        if (board_port(core, number))
            port_finish_trace(&core->ports[number]);
    board_changed(core);
}

void oscore_describe_status(OsCore *core, json_t *status)
{
    if (core->cpu)
        cpu_describe(core->cpu, status);
}

void oscore_sync(OsCore *core, Archive *archive)
{
    OsState *state = &core->machine->state;
    archive_bytes(archive, "os registers", state->registers, sizeof state->registers);
    archive_enter(archive, "second cpu");
    pins_sync(&core->pins, archive);
    can_queue_sync(&core->can_in, archive, "can in");
    can_queue_sync(&core->can_out, archive, "can out");
    for (int number = 0; number < UART_COUNT; number++)
        if (board_port(core, number))
            port_sync(&core->ports[number], archive);
    if (core->cpu) {
        archive_u64(archive, "commands done at", &core->commands_done_at);
        cpu_sync(core->cpu, archive);
    }
    archive_leave(archive);
}
