#include "core/dgus2/dgus2.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/dgus/family.h"
#include "core/dgus2/system/variables.h"
#include "core/json.h"
#include "core/oscore/oscore.h"

#define T5L_CYCLE MILLISECONDS(20)
#define T5_CYCLE MILLISECONDS(40)

// The shortest of the times that hosts allow a panel to start.
#define BOOT_TIME MILLISECONDS(300)

// The Wi-Fi module's settings come from the initial RAM even when the rest does not.
enum { NETWORK_VP = 0x0400, NETWORK_END_VP = 0x0500 };

static void play_touch_sound(Dgus *dgus, int sound)
{
    (void)sound;
    speaker_beep(dgus->panel, MILLISECONDS(dgus2_of(dgus)->cfg.touch_beep_ms));
}

static const DgusKernel kernel = {
    .commands = dgus2_commands,
    .curves = {.status_vp = 0x0300, .rings_vp = 0x1000, .ring_words = 0x800},
    .clock_vp = 0x0010,
    .will_store = system_will_store,
    .did_store = system_did_store,
    .react = system_react,
    .cycle = system_cycle,
    .page_changed = publish_page,
    .touch_sampled = publish_touch,
    .touch_sound = play_touch_sound,
    .name_of = system_name_of,
};

static bool create(Panel *panel, Error *error)
{
    Dgus2 *machine = calloc(1, sizeof *machine);
    if (!machine)
        return FAIL_NO_MEMORY(error);
    panel->machine = machine;
    Dgus *dgus = &machine->dgus;
    dgus_init(dgus, panel, &kernel);
    dgus->first_user_vp = FIRST_USER_VP;
    dgus->ram_words = panel_is(panel, MODEL_T5L) ? VRAM_WORDS : VRAM_BANK_WORDS;
    if (!dgus2_load_card(machine, error))
        return false;
    dgus->os_core = oscore_create(dgus);
    return dgus->os_core || FAIL_NO_MEMORY(error);
}

static void destroy(Panel *panel)
{
    Dgus *dgus = dgus_of(panel);
    if (dgus->os_core)
        oscore_destroy(dgus->os_core);
    dgus_free(dgus);
    free(dgus);
}

static void power_on(Panel *panel)
{
    Dgus *dgus = dgus_of(panel);
    Dgus2 *machine = dgus2_of(dgus);
    const Cfg *cfg = &machine->cfg;
    dgus_begin_boot(dgus, panel_is(panel, MODEL_T5L) ? T5L_CYCLE : T5_CYCLE);
    link_configure(dgus, cfg->baud, cfg->crc, machine->kernel_acknowledges);
    uart_boot(panel_main_uart(panel), BOOT_TIME);
    dgus->touch.report_interval = MILLISECONDS(cfg->touch_report_ms);
    panel->gallery.picture_library = cfg->picture_library;
    dgus_load_initial_ram(dgus, cfg->initial_ram_library, NETWORK_VP, NETWORK_END_VP);
    if (cfg->loads_initial_ram)
        dgus_load_initial_ram(dgus, cfg->initial_ram_library, FIRST_USER_VP, VRAM_BANK_WORDS);
    system_power_on(machine);
    dgus_finish_boot(dgus, cfg->boot_page, 64);
    oscore_power_on(dgus->os_core);
}

static void sync(Panel *panel, Archive *archive)
{
    Dgus *dgus = dgus_of(panel);
    dgus_sync(dgus, archive);
    system_sync(dgus2_of(dgus), archive);
    oscore_sync(dgus->os_core, archive);
}

static void setting_changed(Panel *panel, Setting setting)
{
    dgus_setting_changed(panel, setting);
    publish_configuration(dgus2_of(dgus_of(panel)));
    oscore_setting_changed(dgus_of(panel)->os_core, setting);
}

static void describe_status(Panel *panel, json_t *status)
{
    dgus_describe_status(panel, status);
    oscore_describe_status(dgus_of(panel)->os_core, status);
}

static void describe_project(Panel *panel, json_t *project)
{
    const Cfg *cfg = &dgus2_of(dgus_of(panel))->cfg;
    dgus_describe_project(panel, project);
    json_t *settings = json_object_get(project, "settings");
    json_put_int(settings, "rotation", (json_int_t)90 * cfg->rotation);
    json_put_int(settings, "brightness", cfg->brightness);
    json_put_bool(settings, "standby", cfg->standby);
    json_put_bool(settings, "loads_initial_ram", cfg->loads_initial_ram);
    if (panel_is(panel, MODEL_T5L))
        json_put_int(settings, "picture_library", cfg->picture_library);
}

static void list_coverage(CoverageVisitor *visit, void *context)
{
    for (const DgusCommand *command = dgus2_commands; command->name; command++) {
        char code[8];
        snprintf(code, sizeof code, "0x%02X", command->code);
        visit(context, "DGUS II commands", code, command->name, command->models);
    }
    system_list(visit, context);
    dgus_list_controls(visit, context);
}

const Family dgus2_family = {
    DGUS_FAMILY_FUNCTIONS,
    .create = create,
    .destroy = destroy,
    .power_on = power_on,
    .sync = sync,
    .list_coverage = list_coverage,
    .setting_changed = setting_changed,
    .describe_status = describe_status,
    .describe_project = describe_project,
};
