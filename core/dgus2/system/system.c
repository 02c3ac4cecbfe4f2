#include "core/dgus2/system/system.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "core/dgus2/system/variables.h"

enum { LARGEST_VARIABLE_WORDS = 112 };

static const SystemVariable variables[] = {
    {VP_RESET, 2, "reset", MODELS_DGUS2, MARKER_NONE, AT_ONCE, run_reset},
    {VP_VERSION, 2, "version", MODELS_DGUS2, MARKER_NONE, AT_ONCE, restore_version},
    {VP_PAGE, 1, "current page", MODELS_DGUS2, MARKER_NONE, AT_ONCE, restore_page},
    {VP_TOUCH, 4, "touch state", MODELS_DGUS2, MARKER_NONE, AT_ONCE, NULL},
    {VP_BACKLIGHT_NOW, 1, "backlight now", MODELS_DGUS2, MARKER_NONE, AT_ONCE, restore_backlight_now},
    {VP_RESOLUTION, 2, "resolution", MODEL_T5L, MARKER_NONE, AT_ONCE, restore_resolution},
    {VP_CONFIGURATION, 2, "configuration", MODEL_T5L, MARKER_BYTE, AT_ONCE, run_configuration},
    {VP_CONFIGURATION, 2, "configuration", MODEL_T5, MARKER_NONE, AT_ONCE, run_configuration},
    {VP_BACKLIGHT, 1, "brightness", MODELS_DGUS2, MARKER_NONE, AT_ONCE, run_brightness},
    {VP_BACKLIGHT + 1, 1, "time before standby", MODELS_DGUS2, MARKER_NONE, AT_ONCE, run_idle_time},
    {0x0084, 2, "page switch", MODELS_DGUS2, MARKER_BYTE, IN_CYCLE, run_page_switch},
};

static_assert(COUNT_OF(variables) <= 64, "System.written has a bit for each row");

static bool overlaps(const Dgus *dgus, const SystemVariable *variable, uint32_t vp, size_t size)
{
    // Distances are taken within the bank, since a write may wrap from its end.
    bool reaches = (uint16_t)(variable->vp - vp) < (size + 1) / 2 || (uint16_t)(vp - variable->vp) < variable->words;
    return reaches && vp < VRAM_BANK_WORDS && panel_is(dgus->panel, variable->models);
}

static bool is_user_ram(uint32_t vp, size_t size)
{
    return vp >= FIRST_USER_VP && vp + (size + 1) / 2 <= VRAM_BANK_WORDS;
}

static bool is_marked(const Dgus *dgus, const SystemVariable *variable)
{
    uint16_t word = vram_word(&dgus->ram, variable->vp);
    return variable->marker == MARKER_WORD ? word == 0x5AA5 : variable->marker == MARKER_NONE || word >> 8 == 0x5A;
}

static void run_row(Dgus *dgus, size_t row)
{
    const SystemVariable *variable = &variables[row];
    dgus2_of(dgus)->system.written &= ~((uint64_t)1 << row);
    if (!variable->run || !is_marked(dgus, variable))
        return;
    uint8_t bytes[2 * LARGEST_VARIABLE_WORDS];
    vram_read(&dgus->ram, variable->vp, bytes, 2 * (size_t)variable->words);
    vram_write(&dgus->ram, variable->vp, (const uint8_t[]){0, 0}, (size_t)variable->marker);
    variable->run(dgus2_of(dgus), bytes);
}

static bool was_written(const Dgus *dgus, size_t row)
{
    return dgus2_of(dgus)->system.written >> row & 1;
}

// True if the write starts the command again with other arguments, while the first is still waiting for its cycle.
static bool displaces(const Dgus *dgus, size_t row, uint32_t vp, const uint8_t *bytes, size_t size)
{
    const SystemVariable *variable = &variables[row];
    if (variable->moment != IN_CYCLE || variable->marker == MARKER_NONE || !was_written(dgus, row) ||
        !is_marked(dgus, variable) || vp > variable->vp)
        return false;
    size_t skipped = 2 * (size_t)(variable->vp - vp);
    return skipped < size && memcmp(bytes + skipped, dgus->ram.live + 2 * (size_t)variable->vp,
                                    min_size(size - skipped, 2 * (size_t)variable->words)) != 0;
}

void system_will_store(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size, WriteOrigin origin)
{
    for (size_t row = 0; origin != WRITTEN_BY_PROGRAM && !is_user_ram(vp, size) && row < COUNT_OF(variables); row++) {
        if (!displaces(dgus, row, vp, bytes, size))
            continue;
        diagnose(dgus->panel, DIAGNOSTIC_COMMAND_BUSY,
                 "0x%04X (%s) is written again before the panel has taken the last command, which a real panel would "
                 "lose; wait until its "
                 "first byte reads 0, or for %u ms",
                 variables[row].vp, variables[row].name, (unsigned)(dgus->cycle_time / MILLISECONDS(1)));
        if (!panel_has_real_timing(dgus->panel))
            run_row(dgus, row);
    }
}

void system_did_store(Dgus *dgus, uint32_t vp, size_t size, WriteOrigin origin)
{
    if (is_user_ram(vp, size))
        return;
    for (size_t row = 0; row < COUNT_OF(variables); row++)
        if (overlaps(dgus, &variables[row], vp, size))
            dgus2_of(dgus)->system.written |= (uint64_t)1 << row;
    if (origin == WRITTEN_BY_HOST && is_reset_requested(dgus))
        dgus->link.withholds_next_ack = !setting_or(&dgus->panel->settings, SETTING_RESET_ACK, true);
}

static void run_written(Dgus *dgus, Moment latest)
{
    for (size_t row = 0; row < COUNT_OF(variables) && dgus2_of(dgus)->system.written; row++)
        if (was_written(dgus, row) && variables[row].moment <= latest)
            run_row(dgus, row);
}

void system_react(Dgus *dgus)
{
    run_written(dgus, AT_ONCE);
}

void system_cycle(Dgus *dgus)
{
    run_written(dgus, IN_CYCLE);
}

const char *system_name_of(const Dgus *dgus, uint32_t vp)
{
    for (size_t row = 0; row < COUNT_OF(variables); row++)
        if (overlaps(dgus, &variables[row], vp, 1))
            return variables[row].name;
    return NULL;
}

void system_power_on(Dgus2 *machine)
{
    machine->system = (System){0};
    configuration_power_on(machine);
    status_power_on(machine);
}

void system_sync(Dgus2 *machine, Archive *archive)
{
    System *system = &machine->system;
    archive_enter(archive, "system");
    for (size_t row = 0; row < COUNT_OF(variables); row++) {
        if (!panel_is(machine->dgus.panel, variables[row].models))
            continue;
        bool written = was_written(&machine->dgus, row);
        archive_enter_item(archive, "variable", variables[row].vp);
        archive_bool(archive, "written", &written);
        archive_leave(archive);
        system->written |= (uint64_t)written << row;
    }
    archive_int(archive, "rotation", &system->rotation, 0, 3);
    archive_bool(archive, "standby", &system->standby);
    archive_leave(archive);
}

void system_list(CoverageVisitor *visit, void *context)
{
    for (size_t row = 0; row < COUNT_OF(variables); row++) {
        char code[8];
        snprintf(code, sizeof code, "0x%04X", variables[row].vp);
        visit(context, "DGUS II system variables", code, variables[row].name, variables[row].models);
    }
}
