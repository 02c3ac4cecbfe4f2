#include "core/ta/ta.h"

#include <stdlib.h>
#include <string.h>

#include "core/json.h"
#include "core/ta/machine.h"

// The shortest that the manuals give.
#define BOOT_TIME MILLISECONDS(500)

enum { LONGEST_DATA = 249, FIFO_FRAMES = 24, LAST_T5UIC1_OPCODE = 0x3D, RESET_BACKGROUND = 0x001F };

static const Opcode *const tables[] = {
    ta_setting_opcodes, ta_display_opcodes,  ta_text_opcodes,        ta_shape_opcodes,    ta_picture_opcodes,
    ta_buffer_opcodes,  ta_loop_opcodes,     ta_touch_opcodes,       ta_entry_opcodes,    ta_clock_opcodes,
    ta_sound_opcodes,   ta_database_opcodes, ta_calculation_opcodes, ta_download_opcodes, NULL};

static const Opcode replies[] = {
    {0x00, "handshake answered", "<4F4B5F56>with version and settings %*", MODELS_TA},
    {0x3F, "sound answered", "<4F4B>", MODEL_TA},
    {0x71, "key", "%x", MODEL_TA},
    {0x72, "released", "at %P", MODELS_TA},
    {0x73, "pressed", "at %P", MODELS_TA},
    {0x78, "button released", "with code %a", MODELS_TA},
    {0x79, "button pressed", "with code %a", MODELS_TA},
    {0x7B, "picture's CRC", "%x %x", MODEL_TA},
    {0x7C01, "ASCII entered", "for %a, %b bytes: %s", MODEL_TA},
    {0x7C02, "Chinese entered", "for %a, %b bytes: %*", MODEL_TA},
    {0x7C, "library's CRC", "%x %x", MODEL_TA},
    {0x90, "database written", "<4F4B>", MODEL_TA},
    {0x91, "database read", "at %A, %w bytes: [%x]", MODEL_TA},
    {0x9B5A, "time", "year %x, month %x, day %x, weekday %b, %x:%x:%x", MODEL_TA},
    {0x9B5B, "lunar date", "year %x, month %x, day %x, named %a %a %a", MODEL_TA},
    {0xB001, "GB2312 characters", "(%b): %*", MODEL_TA},
    {0xB002, "quotient", "%A, remainder %w", MODEL_TA},
    {0xB003, "sorted words", "[%w]", MODEL_TA},
    {0xB004, "GBK characters", "(%w): %*", MODEL_TA},
    {0xC10F, "buffer saved", "<4B>to library %x, block %b", MODEL_T5L_TA},
    {0xC2, "buffer read", "[%a]", MODELS_TA},
    {0xE0, "mode set", "for TFT %x: %*", MODEL_TA},
    {0xE2, "screen saved", "<4F4B>", MODEL_TA},
    {0xE3, "mode saved", "for TFT %x: %*", MODEL_TA},
    {0xE4, "calibrated", "<4F4B>", MODEL_TA},
    {0xF3, "ready for pictures", "<4F4B>", MODEL_TA},
    {0},
};

static void did_run(Drawn *drawn)
{
    drawn_spend(drawn, COMMAND_TIME);
    ta_display_note_painting(ta_of(drawn));
}

static const char *hint_at(uint8_t opcode)
{
    return opcode <= LAST_T5UIC1_OPCODE ? "; the host may be written for a T5UIC1 (--panel t5uic1)" : "";
}

#define SHARED_DIALECT                                                                                                 \
    .tables = tables, .replies = replies, .longest_data = LONGEST_DATA, .fifo_frames = FIFO_FRAMES,                    \
    .boot_time = BOOT_TIME, .did_run = did_run, .hint_at = hint_at

static const Dialect ta_dialect = {SHARED_DIALECT, .check = CHECK_SUM, .loader_call = LOADER_CALL,
                                   .start_loader = ta_loader_start};
static const Dialect t5l_dialect = {SHARED_DIALECT, .check = CHECK_CRC_WITH_HEADER};

static bool create(Panel *panel, Error *error)
{
    Ta *ta = calloc(1, sizeof *ta);
    if (!ta)
        return FAIL_NO_MEMORY(error);
    drawn_init(&ta->drawn, panel, panel_is(panel, MODEL_T5L_TA) ? &t5l_dialect : &ta_dialect);
    ta_loop_init(ta);
    ta_sound_init(ta);
    ta_download_init(ta);
    ta_touch_init(ta);
    return ta_load_card(ta, error) && ta_display_create(ta, error);
}

static void destroy(Panel *panel)
{
    Ta *ta = panel->machine;
    ta_display_free(&ta->display);
    screen_free(&ta->clipboard);
    ta_download_reset(ta);
    drawn_free(&ta->drawn);
    free(ta);
}

static void power_on(Panel *panel)
{
    Ta *ta = panel->machine;
    drawn_power_on(&ta->drawn);
    ta->palette = (Palette){COLOUR_WHITE, colour_from_565(RESET_BACKGROUND)};
    ta->text = (TextSetup){0};
    memset(ta->buffer, 0, sizeof ta->buffer);
    ta->buffer_is_spoiled = false;
    screen_free(&ta->clipboard);
    ta->loop.group = NO_LOOP;
    ta->sound = (Sound){.volume = 100, .timer = ta->sound.timer};
    ta->entry = (Entry){0};
    ta_touch_reset(ta);
    ta_download_reset(ta);
    ta_settings_power_on(ta);
    ta_display_power_on(ta);
    if (gallery_has_picture(panel, 0))
        ta_show_picture(ta, 0);
}

static void sync_colour(Archive *archive, const char *name, Colour *colour)
{
    archive_u32(archive, name, colour);
    *colour &= COLOUR_WHITE;
}

static void sync(Panel *panel, Archive *archive)
{
    Ta *ta = panel->machine;
    drawn_sync(&ta->drawn, archive);
    ta_settings_sync(&ta->settings, archive);
    ta_display_sync(ta, archive);
    sync_colour(archive, "foreground", &ta->palette.foreground);
    sync_colour(archive, "background", &ta->palette.background);
    archive_int(archive, "character gap", &ta->text.gap.x, 0, UINT8_MAX);
    archive_int(archive, "line gap", &ta->text.gap.y, 0, UINT8_MAX);
    archive_bool(archive, "has text box", &ta->text.has_box);
    archive_rect(archive, "text box", &ta->text.box);
    archive_bytes(archive, "buffer", ta->buffer, sizeof ta->buffer);
    archive_bool(archive, "buffer is spoiled", &ta->buffer_is_spoiled);
    screen_sync(&ta->clipboard, archive, "clipboard");
    archive_u8(archive, "loop group", &ta->loop.group);
    archive_int(archive, "loop record", &ta->loop.next, 0, UINT8_MAX);
    ta_sound_sync(&ta->sound, archive);
    ta_entry_sync(&ta->entry, archive);
    ta_download_sync(ta, archive);
    ta_touch_sync(ta, archive);
}

static void show_page(Panel *panel, int page)
{
    ta_show_picture(panel->machine, page);
}

static Time settled_at(const Panel *panel)
{
    const Ta *ta = panel->machine;
    Time idle = drawn_settled_at(panel);
    Time shown = ta_display_settled_at(&ta->display);
    return shown > idle && drawn_is_soon(panel, shown) && !drawn_is_busy(panel) ? shown : idle;
}

static void setting_changed(Panel *panel, Setting setting)
{
    Ta *ta = panel->machine;
    if (setting == SETTING_CRC)
        ta_settings_set_checks(ta, setting_or(&panel->settings, SETTING_CRC, false));
    if (setting == SETTING_BAUD)
        ta_settings_note_baud(ta);
    if (setting == SETTING_RTC)
        ta_display_overlays_changed(ta);
}

static void describe_settings(const TaSettings *settings, json_t *object)
{
    json_put_int(object, "para1", settings->para1);
    json_put_int(object, "para2", settings->para2);
    json_put_text(object, "touch_mode", settings->para1 & PARA1_TOUCH_FILE ? "file" : "coordinates");
    json_put_int(object, "rotation", (json_int_t)90 * ta_settings_rotation(settings));
}

static void describe_status(Panel *panel, json_t *status)
{
    const Ta *ta = panel->machine;
    drawn_describe_status(panel, status);
    describe_settings(&ta->settings, status);
    json_put_bool(status, "keyboard_open", ta->entry.kind != ENTRY_CLOSED);
}

static void describe_project(Panel *panel, json_t *project)
{
    const Ta *ta = panel->machine;
    json_t *settings = json_object_get(project, "settings");
    json_put_bool(settings, "crc", ta->drawn.framer.checks);
    describe_settings(&ta->settings, settings);
    if (ta_is_t5l(ta))
        json_put_int(settings, "picture_library", panel->gallery.picture_library);
}

static void list_coverage(CoverageVisitor *visit, void *context)
{
    opcodes_list(tables, "TA commands", visit, context);
    opcodes_list((const Opcode *const[]){replies, NULL}, "TA replies", visit, context);
}

const Family ta_family = {
    .create = create,
    .destroy = destroy,
    .power_on = power_on,
    .sync = sync,
    .page = drawn_page,
    .show_page = show_page,
    .list_coverage = list_coverage,
    .present = ta_display_present,
    .present_texts = ta_display_present,
    .settled_at = settled_at,
    .is_busy = drawn_is_busy,
    .setting_changed = setting_changed,
    .touch = ta_touch,
    .key = ta_key,
    .locate = ta_locate,
    .describe_status = describe_status,
    .describe_project = describe_project,
    .describe_controls = ta_describe_controls,
    .check = ta_check,
};
