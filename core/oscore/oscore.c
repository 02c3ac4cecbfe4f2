#include "core/oscore/oscore.h"

#include <stdlib.h>
#include <string.h>

#include "core/oscore/board.h"

OsCore *oscore_create(Dgus *dgus)
{
    OsCore *core = calloc(1, sizeof *core);
    if (!core)
        return NULL;
    core->dgus = dgus;
    core->pins.panel = dgus->panel;
    static const char *const prefixes[] = {"T5L51", "DWINOS"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        const CardFile *program = card_find_named(&dgus->panel->card, FILES_OF(FILE_BINARY), prefixes[i]);
        if (program)
            diagnose(dgus->panel, DIAGNOSTIC_USER_CODE_IN_SET,
                     "%s is a program for the panel's second CPU, and is not run", program->name);
    }
    return core;
}

void oscore_destroy(OsCore *core)
{
    can_queue_free(&core->can_in);
    can_queue_free(&core->can_out);
    free(core);
}

void oscore_power_on(OsCore *core)
{
    pins_reset(&core->pins);
    memset(core->registers, 0, sizeof core->registers);
}

bool oscore_has_program(const OsCore *core)
{
    (void)core;
    return false;
}

bool oscore_replaces_kernel(const OsCore *core)
{
    (void)core;
    return false;
}

void oscore_set_stopped(OsCore *core, bool stopped)
{
    (void)core;
    (void)stopped;
}

bool oscore_install(OsCore *core, ProgramKind kind, const uint8_t *image, size_t size)
{
    return storage_write(core->dgus->panel, kind == PROGRAM_8051 ? REGION_8051_CODE : REGION_OS_CODE,
                         kind == PROGRAM_8051 ? 0 : 0x1000, image, size);
}

void oscore_read_registers(OsCore *core, size_t address, uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        bytes[i] = core->registers[(address + i) % sizeof core->registers];
}

void oscore_write_registers(OsCore *core, size_t address, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        core->registers[(address + i) % sizeof core->registers] = bytes[i];
}

void oscore_run_cycle(OsCore *core, const ControlRegisters *registers)
{
    (void)core;
    (void)registers;
}

void oscore_setting_changed(OsCore *core, Setting setting)
{
    (void)core;
    (void)setting;
}

void oscore_describe_status(OsCore *core, json_t *status)
{
    (void)core;
    (void)status;
}

void oscore_sync(OsCore *core, Archive *archive)
{
    archive_bytes(archive, "os registers", core->registers, sizeof core->registers);
}
