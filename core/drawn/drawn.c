#include "core/drawn/drawn.h"

#include "core/json.h"
#include "core/screen/size.h"

void drawn_init(Drawn *drawn, Panel *panel, const Dialect *dialect)
{
    panel->machine = drawn;
    drawn->panel = panel;
    drawn->dialect = dialect;
    drawn->index = opcodes_index(dialect->tables);
    framer_init(drawn);
    backlog_init(drawn);
}

void drawn_power_on(Drawn *drawn)
{
    framer_reset(drawn);
    backlog_clear(&drawn->backlog);
    drawn->picture = 0;
    uart_boot(panel_main_uart(drawn->panel), drawn->dialect->boot_time);
}

void drawn_free(Drawn *drawn)
{
    backlog_clear(&drawn->backlog);
}

void drawn_sync(Drawn *drawn, Archive *archive)
{
    framer_sync(&drawn->framer, archive);
    backlog_sync(drawn, archive);
    archive_int(archive, "picture", &drawn->picture, 0, UINT16_MAX);
}

int drawn_page(const Panel *panel)
{
    const Drawn *drawn = panel->machine;
    return drawn->picture;
}

Time drawn_settled_at(const Panel *panel)
{
    const Drawn *drawn = panel->machine;
    return drawn_is_busy(panel) && drawn->backlog.busy.due > panel_now(panel) ? drawn->backlog.busy.due
                                                                              : panel_now(panel);
}

bool drawn_is_busy(const Panel *panel)
{
    const Drawn *drawn = panel->machine;
    return drawn_is_soon(panel, drawn->backlog.busy.due);
}

Rect drawn_take_painted(Drawn *drawn)
{
    Rect painted = drawn->canvas.touched;
    drawn->canvas.touched = (Rect){0};
    drawn->canvas.effort = 0;
    return painted;
}

void drawn_describe_status(Panel *panel, json_t *status)
{
    const Drawn *drawn = panel->machine;
    json_put_bool(status, "crc", drawn->framer.checks);
    json_put_int(status, "frames_waiting", (json_int_t)drawn->backlog.count);
}

void drawn_set_page(Drawn *drawn, int picture)
{
    bool changes = picture != drawn->picture;
    drawn->picture = picture;
    if (changes)
        panel_emit(drawn->panel, (DwinemuEvent){.kind = DWINEMU_EVENT_PAGE, .number = picture});
}

void drawn_reply(Drawn *drawn, uint8_t opcode, const void *data, size_t size, const char *meaning, ...)
{
    Buffer frame = {0};
    Buffer worded = {0};
    framer_wrap(drawn, &frame, opcode, data, size);
    va_list arguments;
    va_start(arguments, meaning);
    buffer_vprintf(&worded, meaning, arguments);
    va_end(arguments);
    if (!frame.failed)
        backlog_send(drawn, frame.data, frame.size, buffer_text(&worded));
    buffer_free(&frame);
    buffer_free(&worded);
}

void drawn_reply_ok(Drawn *drawn, uint8_t opcode)
{
    drawn_reply(drawn, opcode, "OK", 2, "OK");
}

void drawn_complain(Drawn *drawn, DiagnosticKind kind, const char *format, ...)
{
    Buffer message = {0};
    if (drawn->running) {
        opcode_append_code(&message, drawn->running);
        buffer_printf(&message, " (%s): ", drawn->running->name);
    }
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    diagnose(drawn->panel, kind, "%s", buffer_text(&message));
    buffer_free(&message);
}

bool drawn_in_range(Drawn *drawn, const char *operand, int value, int low, int high)
{
    bool is_in_range = value >= low && value <= high;
    if (!is_in_range)
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND, "the %s is %d, and must be from %d to %d", operand, value, low,
                       high);
    return is_in_range;
}

const Image *drawn_picture(Drawn *drawn, int id)
{
    const Image *picture = gallery_picture(drawn->panel, id);
    if (!picture && !gallery_has_picture(drawn->panel, id))
        drawn_complain(drawn, DIAGNOSTIC_PAGE_MISSING,
                       "the panel has no picture %d, so nothing happens; add it to the card, or correct the number",
                       id);
    return picture;
}

const Image *drawn_icon(Drawn *drawn, int library, int id)
{
    const Image *icon = gallery_image(drawn->panel, library, id);
    char spare[32];
    if (!icon && !gallery_measure(drawn->panel, library, id, NULL))
        drawn_complain(drawn, DIAGNOSTIC_ICON_MISSING,
                       "%s has no icon %d, so nothing is drawn; use the card that goes with this host program",
                       storage_library_name(drawn->panel, library, spare), id);
    return icon;
}

void drawn_check_picture_size(Panel *panel, int id, Size glass)
{
    const char *name = gallery_picture_name(panel, id);
    Size size;
    if (!gallery_measure(panel, PICTURE_FILES, id, &size) || size_equal(size, glass))
        return;
    if (size_equal(size, size_transposed(glass)))
        diagnose(panel, DIAGNOSTIC_ROTATION_MISMATCH,
                 "%s is %dx%d, but pictures must lie as the glass does, however the panel is turned; turn it to %dx%d",
                 name, size.width, size.height, glass.width, glass.height);
    else
        diagnose(panel, DIAGNOSTIC_PICTURE_UNUSUAL, "%s is %dx%d; pictures must have the size of the glass, %dx%d",
                 name, size.width, size.height, glass.width, glass.height);
}
