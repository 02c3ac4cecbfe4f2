#include "core/panel.h"

#include <stdlib.h>

void panel_emit(Panel *panel, DwinemuEvent event)
{
    event.time = panel_now(panel);
    if (panel->listener && !panel->quiet)
        panel->listener(panel->user, &event);
}

void panel_apply_setting(Panel *panel, Setting setting)
{
    if (panel->machine && setting == SETTING_BAUD)
        panel_main_uart(panel)->baud = (uint32_t)panel->settings.values[setting];
    if (panel->machine && panel->model->family->setting_changed)
        panel->model->family->setting_changed(panel, setting);
    // Last, so that the family can finish the lines that it has begun.
    if (setting == SETTING_TRACE)
        panel->trace.enabled = panel->settings.values[setting];
}

static void power_on(Panel *panel)
{
    scheduler_reset(&panel->scheduler);
    panel->model->family->power_on(panel);
    Uart *uart = panel_main_uart(panel);
    uart->baud = (uint32_t)setting_or(&panel->settings, SETTING_BAUD, uart->baud);
}

void panel_reset(Panel *panel)
{
    trace_close(panel);
    panel_emit(panel, (DwinemuEvent){.kind = DWINEMU_EVENT_RESET});
    power_on(panel);
}

static void report_unreadable(void *context, const CardFile *file, const char *cause)
{
    diagnose(context, DIAGNOSTIC_FILE_DAMAGED, "%s cannot be read: %s", file->name, cause);
}

static bool insert_card(Panel *panel, const DwinemuOptions *options, Error *error)
{
    if (options->project && options->file_count > 0)
        return FAIL(error, "give either a project or files, not both");
    if (options->project && !card_open(&panel->card, options->project, error))
        return false;
    for (size_t i = 0; i < options->file_count; i++) {
        const DwinemuFile *file = &options->files[i];
        if (!file->name || (!file->data && file->size > 0))
            return FAIL(error, "file %zu of the card has no name or no data", i);
        if (!card_add(&panel->card, file->name, file->size, file->size ? file->data : "", 0, error))
            return false;
    }
    card_sort(&panel->card);
    panel->card.on_unreadable = report_unreadable;
    panel->card.context = panel;
    return true;
}

static bool choose_model(Panel *panel, const DwinemuOptions *options, Error *error)
{
    if (options->panel)
        panel->model = model_named(options->panel, &panel->card, &panel->glass, error);
    else
        panel->model = panel->card.count > 0 ? model_of_card(&panel->card, error) : model_at(0);
    if (!panel->model && !options->panel && options->project)
        error_set(error, "%s: %s", options->project, error->message);
    return panel->model != NULL;
}

static void fit_hardware(Panel *panel)
{
    for (int number = 0; number < UART_COUNT; number++)
        uart_init(&panel->uarts[number], panel, number);
    backlight_init(&panel->backlight, panel);
    gallery_init(&panel->gallery);
    rtc_set(panel, RTC_FIRST_DATE);
    panel->storage.library_address = slot_address;
}

static void say_what_was_assumed(Panel *panel, const DwinemuOptions *options)
{
    bool size_given = panel->given_size.width > 0 || panel->glass.width > 0;
    if (panel->card.count > 0 && (!options->panel || !size_given))
        diagnose(panel, DIAGNOSTIC_ASSUMED, "this is taken to be a %s panel of %dx%d; --panel and --size say otherwise",
                 panel->model->name, panel->screen.surface.width, panel->screen.surface.height);
}

static bool assemble(Panel *panel, const DwinemuOptions *options, Error *error)
{
    if (options->width < 0 || options->height < 0 || (options->width == 0) != (options->height == 0))
        return FAIL(error, "a screen of %dx%d is impossible", options->width, options->height);
    panel->given_size = (Size){options->width, options->height};
    fit_hardware(panel);
    if (!insert_card(panel, options, error))
        return false;
    for (const char *const *setting = options->settings; setting && *setting; setting++)
        if (!settings_assign(panel, *setting, error))
            return false;
    return choose_model(panel, options, error) && panel->model->family->create(panel, error) &&
           (!options->state || storage_open_folder(panel, options->state, error));
}

Panel *panel_create(const DwinemuOptions *options, Error *error)
{
    Panel *panel = calloc(1, sizeof *panel);
    if (!panel) {
        error_set(error, "out of memory");
        return NULL;
    }
    panel->listener = options->listener;
    panel->user = options->user;
    if (!assemble(panel, options, error)) {
        panel_destroy(panel);
        return NULL;
    }
    say_what_was_assumed(panel, options);
    power_on(panel);
    return panel;
}

void panel_destroy(Panel *panel)
{
    if (panel->machine)
        panel->model->family->destroy(panel);
    for (int number = 0; number < UART_COUNT; number++)
        uart_free(&panel->uarts[number]);
    gallery_flush(&panel->gallery);
    fonts_free(&panel->fonts);
    screen_free(&panel->screen);
    storage_close(panel);
    card_close(&panel->card);
    diagnostics_free(&panel->diagnostics);
    trace_free(&panel->trace);
    buffer_free(&panel->loans.document);
    surface_destroy(&panel->loans.preview);
    free(panel->loans.texts);
    free(panel);
}
