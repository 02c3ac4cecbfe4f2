#include "core/t5uic1/t5uic1.h"

#include <stdlib.h>
#include <string.h>

#include "core/json.h"
#include "core/t5uic1/machine.h"
#include "render/shapes.h"

// Marlin waits 750 ms before its handshake, which leaves room for this and for picture 0.
#define BOOT_TIME MILLISECONDS(500)

// The depth is not documented. Hosts send whole screens behind a picture that takes 250 ms, and lose nothing.
enum { FIFO_FRAMES = 4096 };

enum { LONGEST_DATA = 248, FULL_BACKLIGHT = 0xFF, CRC_ERROR = 0xFF, FIRST_TA_OPCODE = 0x40 };

static const Opcode *const tables[] = {t5uic1_shape_opcodes,
                                       t5uic1_text_opcodes,
                                       t5uic1_picture_opcodes,
                                       t5uic1_animation_opcodes,
                                       t5uic1_system_opcodes,
                                       t5uic1_relay_opcodes,
                                       NULL};

static const Opcode replies[] = {
    {0x00, "handshake answered", "<4F4B>", MODEL_T5UIC1},
    {0x31, "flash written", "<A54F4B>", MODEL_T5UIC1},
    {0x32, "memory read", "of type %x at %a, %b bytes: [%x]", MODEL_T5UIC1},
    {0x33, "SRAM saved", "<4F4B>", MODEL_T5UIC1},
    {0x34, "direction set", "<4F4B>", MODEL_T5UIC1},
    {0x3A, "received on the second UART", "%b bytes: %*", MODEL_T5UIC1},
    {0xFF, "CRC error", "<01>", MODEL_T5UIC1},
    {0},
};

static void note_painting(Drawn *drawn)
{
    drawn->panel->screen.revision += !rect_is_empty(drawn_take_painted(drawn));
}

static const char *hint_at(uint8_t opcode)
{
    return opcode >= FIRST_TA_OPCODE ? "; the host may be written for a TA panel (--panel ta)" : "";
}

static void report_crc_error(Drawn *drawn)
{
    drawn_reply(drawn, CRC_ERROR, "\x01", 1, "CRC error");
}

static const Dialect dialect = {
    .tables = tables,
    .replies = replies,
    .check = CHECK_CRC,
    .longest_data = LONGEST_DATA,
    .gives_up_when_full = true,
    .fifo_frames = FIFO_FRAMES,
    .boot_time = BOOT_TIME,
    .did_run = note_painting,
    .hint_at = hint_at,
    .check_failed = report_crc_error,
};

static bool create(Panel *panel, Error *error)
{
    T5uic1 *machine = calloc(1, sizeof *machine);
    if (!machine)
        return FAIL_NO_MEMORY(error);
    drawn_init(&machine->drawn, panel, &dialect);
    t5uic1_animations_init(machine);
    t5uic1_relay_init(machine);
    return t5uic1_load_card(machine, error);
}

static void empty_areas(T5uic1 *machine)
{
    for (int i = 0; i < VIRTUAL_AREAS; i++)
        surface_destroy(&machine->areas[i]);
}

static void destroy(Panel *panel)
{
    T5uic1 *machine = panel->machine;
    empty_areas(machine);
    buffer_free(&machine->relayed);
    drawn_free(&machine->drawn);
    free(machine);
}

// Full-screen pictures are stored as the glass is scanned, so they are turned to be seen upright.
static void adopt_direction(T5uic1 *machine, int direction)
{
    Panel *panel = machine->drawn.panel;
    machine->direction = direction;
    if (panel->gallery.turns != direction)
        gallery_flush(&panel->gallery);
    panel->gallery.turns = direction;
    machine->drawn.canvas = screen_canvas(&panel->screen);
}

void t5uic1_set_direction(T5uic1 *machine, int direction)
{
    int turns = direction - machine->direction;
    turn_screen(&machine->drawn.panel->screen, turns);
    for (int i = 0; i < VIRTUAL_AREAS; i++)
        surface_turn(&machine->areas[i], turns);
    adopt_direction(machine, direction);
}

static void setting_changed(Panel *panel, Setting setting)
{
    T5uic1 *machine = panel->machine;
    if (setting == SETTING_CRC)
        machine->drawn.framer.checks = setting_or(&panel->settings, SETTING_CRC, machine->configuration.crc);
}

static void power_on(Panel *panel)
{
    T5uic1 *machine = panel->machine;
    const Configuration *configuration = &machine->configuration;
    drawn_power_on(&machine->drawn);
    panel_main_uart(panel)->baud = configuration->baud;
    setting_changed(panel, SETTING_CRC);
    memset(machine->sram, 0, sizeof machine->sram);
    t5uic1_animations_reset(machine);
    t5uic1_relay_reset(machine);
    empty_areas(machine);
    t5uic1_set_direction(machine, configuration->direction);
    fill_rect(&machine->drawn.canvas, surface_bounds(&panel->screen.surface), PEN(COLOUR_BLACK));
    backlight_reset(&panel->backlight, FULL_BACKLIGHT);
    if (configuration->starts_dark)
        backlight_set(&panel->backlight, 0);
    else if (gallery_has_picture(panel, 0))
        t5uic1_show_picture(machine, 0);
    note_painting(&machine->drawn);
}

static void sync(Panel *panel, Archive *archive)
{
    T5uic1 *machine = panel->machine;
    int direction = machine->direction;
    drawn_sync(&machine->drawn, archive);
    archive_int(archive, "direction", &direction, 0, 3);
    screen_sync(&panel->screen, archive, "screen");
    surface_sync(&machine->areas[0], archive, "area 0");
    surface_sync(&machine->areas[1], archive, "area 1");
    archive_bytes(archive, "sram", machine->sram, sizeof machine->sram);
    t5uic1_animations_sync(machine, archive);
    t5uic1_relay_sync(machine, archive);
    if (archive->loading)
        adopt_direction(machine, direction);
}

static void show_page(Panel *panel, int page)
{
    t5uic1_show_picture(panel->machine, page);
    note_painting(panel->machine);
}

static void describe_status(Panel *panel, json_t *status)
{
    const T5uic1 *machine = panel->machine;
    drawn_describe_status(panel, status);
    json_put_int(status, "rotation", (json_int_t)90 * machine->direction);
}

// The font's slots are only where this emulator maps it.
static void name_font_flash(json_t *files)
{
    for (size_t i = 0; i < json_array_size(files); i++) {
        json_t *file = json_array_get(files, i);
        if (json_integer_value(json_object_get(file, "first_slot")) == FONT_LIBRARY)
            json_put_text(file, "place", "font flash");
    }
}

static void describe_project(Panel *panel, json_t *project)
{
    const T5uic1 *machine = panel->machine;
    json_t *settings = json_object_get(project, "settings");
    json_put_bool(settings, "crc", machine->drawn.framer.checks);
    json_put_int(settings, "rotation", (json_int_t)90 * machine->configuration.direction);
    json_put_bool(settings, "starts_dark", machine->configuration.starts_dark);
    json_put_int(settings, "cpu_mhz", machine->configuration.is_fast ? 400 : 250);
    name_font_flash(json_object_get(project, "flash"));
}

static void list_coverage(CoverageVisitor *visit, void *context)
{
    opcodes_list(tables, "T5UIC1 commands", visit, context);
    opcodes_list((const Opcode *const[]){replies, NULL}, "T5UIC1 replies", visit, context);
}

const Family t5uic1_family = {
    .create = create,
    .destroy = destroy,
    .power_on = power_on,
    .sync = sync,
    .page = drawn_page,
    .show_page = show_page,
    .list_coverage = list_coverage,
    .settled_at = drawn_settled_at,
    .is_busy = drawn_is_busy,
    .setting_changed = setting_changed,
    .describe_status = describe_status,
    .describe_project = describe_project,
    .check = t5uic1_check,
};
