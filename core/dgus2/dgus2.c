#include "core/dgus2/dgus2.h"

#include <stdlib.h>

#include "core/dgus/commands.h"
#include "core/dgus/family.h"
#include "core/dgus2/system/variables.h"
#include "core/json.h"
#include "core/oscore/oscore.h"

#define T5L_CYCLE MILLISECONDS(20)
#define T5_CYCLE MILLISECONDS(40)

// The shortest of the times that hosts allow a panel to start.
#define BOOT_TIME MILLISECONDS(300)

enum { NETWORK_WORDS = 0x100 };

static void will_store(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size, WriteOrigin origin)
{
    if (!store_reaches(vp, size, 0, FIRST_USER_VP))
        return;
    clock_catch_up(dgus);
    system_will_store(dgus2_of(dgus), vp, bytes, size, origin);
}

static void did_store(Dgus *dgus, uint32_t vp, size_t size, WriteOrigin origin)
{
    Dgus2 *machine = dgus2_of(dgus);
    if (origin == WRITTEN_BY_HOST)
        download_note_write(machine, size);
    if (!store_reaches(vp, size, 0, FIRST_USER_VP))
        return;
    if (origin == WRITTEN_BY_USER)
        analogue_set_inputs(machine, vp, size);
    if (origin == WRITTEN_BY_HOST && is_reset_requested(dgus))
        dgus->link.withholds_next_ack = !setting_or(&dgus->panel->settings, SETTING_RESET_ACK, true);
    system_did_store(machine, vp, size);
}

static void cycle(Dgus *dgus)
{
    system_cycle(dgus);
    painting_follow_finger(dgus2_of(dgus));
    clock_cycle(dgus2_of(dgus));
}

static void page_changed(Dgus *dgus)
{
    Dgus2 *machine = dgus2_of(dgus);
    vram_set_word(&dgus->ram, VP_PAGE, (unsigned)dgus->page);
    backdrop_drop(machine);
    painting_page_changed(machine);
    clock_page_changed(machine);
}

static void touch_sampled(Dgus *dgus, TouchPhase phase, Point at)
{
    publish_touch(dgus, phase, at);
    painting_follow_finger(dgus2_of(dgus));
}

static const DgusKernel kernel = {
    .commands = dgus2_commands,
    .curves = {.status_vp = VP_CURVE_STATUS, .rings_vp = 0x1000, .ring_words = 0x800},
    .clock_vp = VP_CLOCK,
    .will_store = will_store,
    .did_store = did_store,
    .react = system_react,
    .catch_up = clock_catch_up,
    .cycle = cycle,
    .page_changed = page_changed,
    .touch_sampled = touch_sampled,
    .touch_sound = sound_of_touch,
    .upload = upload_through_mailbox,
    .add_lower_layers = backdrop_add_layer,
    .add_upper_layers = painting_add_layer,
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
    clock_init(machine);
    analogue_init(machine);
    sound_init(machine);
    sampler_init(machine);
    download_init(machine);
    mailbox_init(machine);
    if (!dgus2_load_card(machine, error))
        return false;
    dgus->os_core = oscore_create(dgus);
    return dgus->os_core || FAIL_NO_MEMORY(error);
}

static void destroy(Panel *panel)
{
    backdrop_drop(dgus2_of(dgus_of(panel)));
    dgus_destroy(panel);
}

static void load_initial_ram(Dgus2 *machine)
{
    Dgus *dgus = &machine->dgus;
    // The Wi-Fi module's settings are loaded even when the rest is not.
    dgus_load_initial_ram(dgus, machine->cfg.initial_ram_library, VP_NETWORK, VP_NETWORK + NETWORK_WORDS);
    report_network_in_use(machine);
    if (machine->cfg.loads_initial_ram)
        dgus_load_initial_ram(dgus, machine->cfg.initial_ram_library, FIRST_USER_VP, VRAM_BANK_WORDS);
}

static void start_system(Dgus2 *machine)
{
    machine->queue.count = 0;
    machine->painting = (Painting){0};
    configuration_power_on(machine);
    publish_status(machine);
    clock_power_on(machine);
    analogue_power_on(machine);
    sound_power_on(machine);
    sampler_power_on(machine);
    download_power_on(machine);
}

static void power_on(Panel *panel)
{
    Dgus *dgus = dgus_of(panel);
    Dgus2 *machine = dgus2_of(dgus);
    const Cfg *cfg = &machine->cfg;
    dgus_begin_boot(dgus, panel_is(panel, MODEL_T5L) ? T5L_CYCLE : T5_CYCLE);
    link_configure(dgus, (uint32_t)setting_or(&panel->settings, SETTING_BAUD, cfg->baud), cfg->crc,
                   machine->kernel_acknowledges);
    uart_boot(panel_main_uart(panel), BOOT_TIME);
    dgus->touch.report_interval = MILLISECONDS(cfg->touch_report_ms);
    panel->gallery.picture_library = cfg->picture_library;
    load_initial_ram(machine);
    start_system(machine);
    dgus_finish_boot(dgus, cfg->boot_page, cfg->has_128_controls ? 128 : 64);
    oscore_power_on(dgus->os_core);
    clock_program_started(machine);
}

static void sync(Panel *panel, Archive *archive)
{
    Dgus *dgus = dgus_of(panel);
    Dgus2 *machine = dgus2_of(dgus);
    dgus_sync(dgus, archive);
    archive_enter(archive, "system");
    system_sync_queue(machine, archive);
    configuration_sync(machine, archive);
    clock_sync(machine, archive);
    analogue_sync(machine, archive);
    sound_sync(machine, archive);
    sampler_sync(machine, archive);
    download_sync(machine, archive);
    painting_sync(machine, archive);
    backdrop_sync(machine, archive);
    archive_leave(archive);
    oscore_sync(dgus->os_core, archive);
}

static void setting_changed(Panel *panel, Setting setting)
{
    Dgus *dgus = dgus_of(panel);
    Dgus2 *machine = dgus2_of(dgus);
    dgus_setting_changed(panel, setting);
    oscore_setting_changed(dgus->os_core, setting);
    if (setting == SETTING_CRC)
        publish_configuration(machine);
    if (setting == SETTING_BAUD)
        publish_uart_setup(machine);
    if (setting == SETTING_RTC) {
        machine->clock.weekday_offset = 0;
        clock_restart(machine);
        dgus_wake(dgus);
    }
}

static void describe_status(Panel *panel, json_t *status)
{
    const Dgus2 *machine = dgus2_of(dgus_of(panel));
    dgus_describe_status(panel, status);
    json_put_int(status, "rotation", (json_int_t)90 * machine->switches.rotation);
    json_put_bool(status, "refresh_stopped", machine->dgus.refresh_stopped);
    analogue_describe(machine, status);
    oscore_describe_status(machine->dgus.os_core, status);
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
    json_put_bool(settings, "speaker", cfg->has_speaker);
    if (panel_is(panel, MODEL_T5L))
        json_put_int(settings, "picture_library", cfg->picture_library);
}

static void list_coverage(CoverageVisitor *visit, void *context)
{
    commands_list(dgus2_commands, "DGUS II commands", visit, context);
    system_list(visit, context);
    dgus_list_controls(visit, context);
    oscore_list_coverage(visit, context);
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
