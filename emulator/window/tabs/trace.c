// The live trace.
#include "emulator/trace.h"

#include <string.h>

#include "emulator/window/workbench.h"

enum { TIME_WIDTH = 62, MOST_BYTES_SHOWN = 64 };

static LogEntry *add_frame(Log *log, const DwinemuEvent *event, int main_uart)
{
    bool is_received = event->kind == DWINEMU_EVENT_RECEIVED;
    LogEntry *entry = log_add(log, INK_TEXT, event->text, strlen(event->text));
    entry->mark = is_received ? "→" : "←";
    entry->mark_colour = is_received ? INK_BLUE : INK_GREEN;
    if (event->uart != main_uart)
        buffer_printf(&entry->detail, "uart=%d ", event->uart);
    buffer_append_hex(&entry->detail, event->bytes, min_size(event->size, MOST_BYTES_SHOWN));
    return entry;
}

// In the words of --trace, less the time that they start with.
static LogEntry *add_happening(Log *log, const DwinemuEvent *event, int main_uart)
{
    Buffer line = {0};
    LogEntry *entry = NULL;
    if (trace_format(&line, event, main_uart)) {
        const char *words = buffer_text(&line) + strspn(buffer_text(&line), " .0123456789");
        entry = log_add(log, INK_DIM, words, strlen(words));
    }
    buffer_free(&line);
    return entry;
}

static LogEntry *add_diagnostic(Log *log, const DwinemuDiagnostic *diagnostic)
{
    if (diagnostic->count > 1 || diagnostic->severity == DWINEMU_NOTE)
        return NULL;
    LogEntry *entry =
        log_add(log, severity_colour(diagnostic->severity), diagnostic->message, strlen(diagnostic->message));
    entry->mark = "!";
    entry->mark_colour = entry->colour;
    buffer_append_text(&entry->detail, diagnostic->name);
    return entry;
}

void trace_tab_hear(Log *fresh, const DwinemuEvent *event, int main_uart)
{
    bool is_frame = event->kind == DWINEMU_EVENT_RECEIVED || event->kind == DWINEMU_EVENT_SENT;
    LogEntry *entry = is_frame                                  ? add_frame(fresh, event, main_uart)
                      : event->kind == DWINEMU_EVENT_DIAGNOSTIC ? add_diagnostic(fresh, event->diagnostic)
                                                                : add_happening(fresh, event, main_uart);
    if (entry)
        entry->time = event->time;
}

static bool look(Window *window, Dwinemu *panel)
{
    (void)panel;
    TraceTab *tab = &window->inspector.trace;
    return !tab->is_paused && log_view_take(&tab->view, &window->tidings.trace);
}

static void show_controls(Window *window, Rect row)
{
    Ui *ui = &window->ui;
    TraceTab *tab = &window->inspector.trace;
    if (ui_button(ui, cut_right(&row, ui_button_width(ui, "Clear")), "Clear", false))
        log_free(&tab->view.log);
    bool is_held = tab->is_paused || tab->view.is_scrolled_back;
    if (ui_button(ui, cut_right(&row, ui_button_width(ui, "Hold")), "Hold", is_held)) {
        tab->is_paused = !is_held;
        tab->view.is_scrolled_back = false;
    }
    cut_right(&row, UI_GAP);
    ui_field(ui, row, &tab->filter, "Filter: words to show, -word to hide");
}

static void show(Window *window, Rect area)
{
    TraceTab *tab = &window->inspector.trace;
    show_controls(window, inspector_field_row(cut_top(&area, FIELD_STRIP)));
    tab->view.margin_width = TIME_WIDTH;
    if (!log_view_show(&tab->view, &window->ui, area, buffer_text(&tab->filter.text)))
        ui_placeholder(&window->ui, area,
                       tab->view.log.count > 0 ? "Nothing passes the filter."
                                               : "Frames to and from the host appear here.");
}

const TabKind trace_tab = {"Trace", NULL, look, show};
