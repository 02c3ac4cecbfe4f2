// What the window has to say: good news in passing, and failures until they are dismissed.
#include "assets/base/text.h"
#include "emulator/window/workbench.h"

enum { NOTICE_MS = 4000, WIDEST = 560, PADDING = 8 };

PRINTF_LIKE(3, 0) static void post_notice(Window *window, bool is_failure, const char *format, va_list arguments)
{
    Notice *notice = &window->notice;
    Buffer text = {0};
    buffer_vprintf(&text, format, arguments);
    buffer_truncate(&notice->text, 0);
    append_printable(&notice->text, buffer_text(&text), text.size);
    buffer_free(&text);
    notice->is_failure = is_failure;
    notice->until = is_failure ? 0 : sdl_ticks() + NOTICE_MS;
    window->is_stale = true;
}

void window_say(Window *window, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    post_notice(window, false, format, arguments);
    va_end(arguments);
}

void window_complain(Window *window, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    post_notice(window, true, format, arguments);
    va_end(arguments);
}

void window_dismiss_notice(Window *window)
{
    window->notice.is_failure = false;
    window->notice.area = (Rect){0};
    window->is_stale = true;
}

void notice_show(Window *window)
{
    Ui *ui = &window->ui;
    Notice *notice = &window->notice;
    notice->area = (Rect){0};
    if (!notice->is_failure)
        return;
    const char *text = buffer_text(&notice->text);
    Rect room = rect_inset(window->frame.layout.stage, UI_MARGIN);
    int width = min_int(ui_width(ui, FACE_PLAIN, text), min_int(WIDEST, rect_width(room)) - 2 * UI_MARGIN);
    Rect strip = cut_bottom(&room, ui_paragraph_height(ui, width, FACE_PLAIN, text) + 2 * PADDING);
    notice->area = centred(strip, width + 2 * UI_MARGIN, rect_height(strip));
    ui_card(ui, notice->area, INK_GROUND, colour_mix(INK_RED, INK_GROUND, 170));
    ui_paragraph(ui, padded(notice->area, UI_MARGIN, PADDING), PLAIN(INK_TEXT), text);
    if (ui_clicked(ui, notice->area))
        window_dismiss_notice(window);
}
