#include "core/dgus1/dgus1.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/dgus/commands.h"
#include "core/dgus/family.h"
#include "core/dgus1/configuration.h"
#include "core/dgus1/handlers.h"
#include "core/dgus1/registers.h"
#include "core/json.h"
#include "core/oscore/oscore.h"

// Neither is documented.
#define BOOT_TIME MILLISECONDS(300)
#define TOUCH_BEEP MILLISECONDS(20)

enum { INITIAL_RAM_LIBRARY = 22, CURVE_SAMPLES = 1024 };

static void run_cycle(Dgus *dgus)
{
    static const Dgus1Access access = {registers_read, registers_store, move_flash};
    if (dgus1_of(dgus)->in_force.r[R_MORE_MODE] & MORE_RUN_PROGRAM)
        oscore_run_cycle(dgus->os_core, &access);
    registers_cycle(dgus);
    publish_clock_copy(dgus);
}

static void play_touch_sound(Dgus *dgus, int sound)
{
    (void)sound;
    speaker_beep(dgus->panel, TOUCH_BEEP);
}

static const DgusKernel kernel = {
    .commands = dgus1_commands,
    .curves = {.status_vp = CURVE_STATUS_VP, .rings_vp = CURVE_RINGS_VP, .ring_words = CURVE_SAMPLES},
    .clock_vp = CLOCK_VP,
    .react = registers_react,
    .cycle = run_cycle,
    .page_changed = registers_publish_page,
    .touch_sampled = publish_touch_registers,
    .touch_sound = play_touch_sound,
};

static bool create(Panel *panel, Error *error)
{
    Dgus1 *machine = calloc(1, sizeof *machine);
    if (!machine)
        return FAIL_NO_MEMORY(error);
    panel->machine = machine;
    Dgus *dgus = &machine->dgus;
    dgus_init(dgus, panel, &kernel);
    dgus->ram_words = panel_is(panel, MODEL_MINI) ? MINI_RAM_WORDS : K600_RAM_WORDS;
    if (!dgus1_load_card(machine, error))
        return false;
    dgus->os_core = oscore_create(dgus);
    return dgus->os_core || FAIL_NO_MEMORY(error);
}

static void power_on(Panel *panel)
{
    Dgus *dgus = dgus_of(panel);
    Dgus1 *machine = dgus1_of(dgus);
    const uint8_t *r = machine->in_force.r;
    machine->in_force = configuration_at_power_on(machine);
    dgus_begin_boot(dgus, configuration_cycle_time(machine));
    registers_power_on(machine);
    dgus->touch.copy_registers = registers_copy;
    backlight_reset(&panel->backlight, FULL_BRIGHTNESS);
    configuration_apply(machine);
    machine->registers[REGISTER_BRIGHTNESS] = (uint8_t)backlight_level(&panel->backlight);
    uart_boot(panel_main_uart(panel), BOOT_TIME);
    if (r[R_MODE] & MODE_LOAD_INITIAL_RAM)
        dgus_load_initial_ram(dgus, INITIAL_RAM_LIBRARY, 0, dgus->ram_words);
    else if (!dgus->lint.has_seen_card)
        lint_initial_ram_unused(dgus, INITIAL_RAM_LIBRARY, "set bit 2 of R2 in CONFIG.TXT");
    publish_clock_copy(dgus);
    dgus_finish_boot(dgus, 0, r[R_MORE_MODE] & MORE_128_CONTROLS ? 128 : 64);
    oscore_power_on(dgus->os_core);
    if (r[R_MORE_MODE] & MORE_RUN_PROGRAM)
        dgus_wake_at(dgus, 0);
    else if (oscore_has_program(dgus->os_core))
        diagnose(panel, DIAGNOSTIC_USER_CODE_IN_SET,
                 "the DWIN OS program in library 23 is not run; to run it, put the line RUN_DWIN_OS; in CONFIG.TXT");
}

static void sync(Panel *panel, Archive *archive)
{
    Dgus *dgus = dgus_of(panel);
    Dgus1 *machine = dgus1_of(dgus);
    dgus_sync(dgus, archive);
    archive_bytes(archive, "settings in force", machine->in_force.r, R_COUNT);
    dgus->cycle_time = configuration_cycle_time(machine);
    registers_sync(machine, archive);
    oscore_sync(dgus->os_core, archive);
}

static void setting_changed(Panel *panel, Setting setting)
{
    dgus_setting_changed(panel, setting);
    if (setting == SETTING_RTC)
        dgus_wake(dgus_of(panel));
    oscore_setting_changed(dgus_of(panel)->os_core, setting);
}

// The panel has no keypad of its own; a host passes keys on through a register.
static bool press_key(Panel *panel, int code, Error *error)
{
    if (code < 1 || code > UINT8_MAX)
        return FAIL(error, "the key codes of a %s panel are 1 to 255", panel->model->name);
    Dgus *dgus = dgus_of(panel);
    if (dgus1_of(dgus)->registers[REGISTER_KEY] != 0)
        write_key(dgus1_of(dgus), REGISTER_KEY);
    registers_store(dgus, REGISTER_KEY, &(uint8_t){(uint8_t)code}, 1);
    registers_react(dgus);
    return true;
}

static void describe_status(Panel *panel, json_t *status)
{
    dgus_describe_status(panel, status);
    oscore_describe_status(dgus_of(panel)->os_core, status);
}

static void describe_project(Panel *panel, json_t *project)
{
    const Dgus1 *machine = dgus1_of(dgus_of(panel));
    const uint8_t *r = machine->in_force.r;
    dgus_describe_project(panel, project);
    json_t *settings = json_object_get(project, "settings");
    char header[8];
    snprintf(header, sizeof header, "%02X %02X", r[R_HEADER_FIRST], r[R_HEADER_SECOND]);
    json_put_text(settings, "header", header);
    json_put_int(settings, "rotation", configuration_degrees(&machine->in_force));
    json_put_bool(settings, "standby", r[R_MODE] & MODE_STANDBY);
    json_put_bool(settings, "loads_initial_ram", r[R_MODE] & MODE_LOAD_INITIAL_RAM);
    json_put_int(settings, "cycle_ms", (json_int_t)(machine->dgus.cycle_time / MILLISECONDS(1)));
    json_put_int(settings, "controls_per_page", r[R_MORE_MODE] & MORE_128_CONTROLS ? 128 : 64);
    json_put_bool(settings, "runs_dwin_os", r[R_MORE_MODE] & MORE_RUN_PROGRAM);
}

static void list_coverage(CoverageVisitor *visit, void *context)
{
    commands_list(dgus1_commands, "DGUS I commands", visit, context);
    registers_list(visit, context);
    dgus_list_controls(visit, context);
}

const Family dgus1_family = {
    DGUS_FAMILY_FUNCTIONS,
    .create = create,
    .destroy = dgus_destroy,
    .power_on = power_on,
    .sync = sync,
    .list_coverage = list_coverage,
    .setting_changed = setting_changed,
    .key = press_key,
    .describe_status = describe_status,
    .describe_project = describe_project,
};
