// The line under the screen. In a narrow window it takes two rows.
#include <stdio.h>

#include "emulator/window/workbench.h"

enum { ITEM_GAP = 16, BUTTON_INSET = 3, DOT_ROOM = 14, LIGHT_WIDTH = 24 };

// Below this width, which grows with each mode that is shown, words are cut short.
enum { ROOMY = 400, MODE_WIDTH = 80, PORT_WIDTH = 240 };

static void open_problems(Window *window)
{
    inspector_open(window, TAB_PROBLEMS);
}

static void copy_port(Window *window)
{
    if (sdl.SetClipboardText(buffer_text(&window->glance.port)) == 0)
        window_say(window, "Copied %s", buffer_text(&window->glance.port));
}

// At the right end of the row, and only if all of it fits.
static void show_link(Window *window, Rect *row, Style style, const char *text, void (*run)(Window *))
{
    Ui *ui = &window->ui;
    int width = ui_width(ui, style.face, text) + 2 * UI_GAP;
    if (width > rect_width(*row))
        return;
    Rect area = padded(cut_right(row, width), 0, BUTTON_INSET);
    if (ui_hotspot(ui, area))
        window->chosen = run;
    ui_text_centred(ui, area, style, text);
}

static void show_problems(Window *window, Rect *row, bool is_narrow)
{
    const Problems *problems = &window->inspector.problems;
    size_t count = problems_count(problems, DWINEMU_WARNING);
    char text[40] = "No problems";
    if (count > 0)
        snprintf(text, sizeof text, "%zu problem%s", count, count == 1 ? "" : "s");
    Colour colour = count == 0 ? INK_DIM : problems_count(problems, DWINEMU_ERROR) > 0 ? INK_RED : INK_AMBER;
    if (count > 0 || !is_narrow)
        show_link(window, row, PLAIN(colour), text, open_problems);
}

static void show_buttons(Window *window, Rect *row, bool is_narrow)
{
    const Glance *glance = &window->glance;
    show_link(window, row, PLAIN(INK_DIM), is_narrow ? "F1" : "F1 Help", actions[ACTION_HELP].run);
    show_link(window, row, PLAIN(window->frame.has_inspector ? INK_TEXT : INK_DIM), is_narrow ? "F2" : "F2 Inspector",
              actions[ACTION_INSPECTOR].run);
    if (glance->is_paused)
        show_link(window, row, STRONG(INK_AMBER), "Paused", actions[ACTION_PAUSE].run);
    if (glance->is_recording)
        show_link(window, row, STRONG(INK_RED), is_narrow ? "Rec" : "Recording", actions[ACTION_RECORD].run);
    show_problems(window, row, is_narrow);
}

static void show_traffic(Window *window, Rect area)
{
    static const char *const labels[DIRECTIONS] = {"RX", "TX"};
    static const Colour colours[DIRECTIONS] = {INK_BLUE, INK_GREEN};
    Ui *ui = &window->ui;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        Ticks until = window->glance.traffic_until[direction];
        ui_change_at(ui, until);
        ui_text(ui, cut_left(&area, LIGHT_WIDTH), PLAIN(until > ui->now ? colours[direction] : INK_FAINT),
                labels[direction]);
    }
}

// The port's name is the first thing to be cut short.
static void show_port(Window *window, Rect *row)
{
    Ui *ui = &window->ui;
    const Glance *glance = &window->glance;
    const char *name = glance->port.size > 0 ? buffer_text(&glance->port) : "No port";
    const char *host = glance->port.size == 0 ? "" : glance->is_attached ? "host attached" : "no host";
    int fixed = DOT_ROOM + ui_width(ui, FACE_PLAIN, host) + UI_GAP + ITEM_GAP + DIRECTIONS * LIGHT_WIDTH;
    ui_dot(ui, rect_shifted(cut_left(row, DOT_ROOM), -BUTTON_INSET, 0), glance->is_attached ? INK_GREEN : INK_FAINT);
    Rect area = cut_left(row, clamp_int(rect_width(*row) + DOT_ROOM - fixed, 0, ui_width(ui, FACE_PLAIN, name)));
    if (glance->port.size > 0 && ui_hotspot(ui, padded(area, -BUTTON_INSET, BUTTON_INSET)))
        window->chosen = copy_port;
    ui_text(ui, area, PLAIN(glance->port.size > 0 ? INK_TEXT : INK_DIM), name);
    cut_left(row, UI_GAP);
    ui_text_left(ui, row, ITEM_GAP, PLAIN(INK_DIM), host);
    show_traffic(window, cut_left(row, DIRECTIONS * LIGHT_WIDTH));
}

static void show_if_it_fits(Ui *ui, Rect *row, Style style, const char *text)
{
    if (ui_width(ui, style.face, text) <= rect_width(*row))
        ui_text_left(ui, row, ITEM_GAP, style, text);
}

static void show_panel(Window *window, Rect *row, bool has_room)
{
    Ui *ui = &window->ui;
    const Glance *glance = &window->glance;
    char text[40];
    ui_text_left(ui, row, has_room ? UI_GAP : UI_MARGIN, STRONG(INK_TEXT), buffer_text(&glance->panel));
    snprintf(text, sizeof text, "%d×%d", glance->screen.width, glance->screen.height);
    if (has_room)
        show_if_it_fits(ui, row, PLAIN(INK_DIM), text);
    snprintf(text, sizeof text, "Page %d", glance->page);
    if (glance->page >= 0)
        show_if_it_fits(ui, row, PLAIN(INK_TEXT), text);
}

// News takes the place of what does not change. False if there is none.
static bool show_news(Window *window, Rect row)
{
    Ui *ui = &window->ui;
    const Notice *notice = &window->notice;
    ui_change_at(ui, notice->until);
    const Buffer *news = notice->until > ui->now ? &notice->text : &window->glance.download;
    ui_text(ui, row, PLAIN(news == &notice->text ? INK_TEXT : INK_BLUE), buffer_text(news));
    return news->size > 0;
}

static void show_link_or_news(Window *window, Rect row)
{
    if (show_news(window, row))
        return;
    show_port(window, &row);
    cut_left(&row, UI_MARGIN);
    char text[32];
    snprintf(text, sizeof text, "Backlight %d%%", window->glance.backlight);
    if (window->glance.backlight < 100)
        show_if_it_fits(&window->ui, &row, PLAIN(INK_DIM), text);
}

void status_line_show(Window *window)
{
    Ui *ui = &window->ui;
    Rect area = window->frame.layout.status;
    ui_fill(ui, area, INK_GROUND);
    ui_fill(ui, (Rect){area.left, area.top, area.right, area.top + 1}, INK_RULE);
    bool has_two_rows = rect_height(area) > STATUS_ROW;
    int modes = window->glance.is_paused + window->glance.is_recording;
    bool is_narrow = rect_width(area) < ROOMY + modes * MODE_WIDTH + (has_two_rows ? 0 : PORT_WIDTH);
    cut_left(&area, UI_MARGIN);
    cut_right(&area, UI_GAP);
    Rect first = {area.left, area.top, area.right, area.top + STATUS_ROW};
    Rect last = cut_bottom(&area, STATUS_ROW);
    show_buttons(window, &first, is_narrow);
    show_panel(window, &first, !is_narrow);
    show_link_or_news(window, has_two_rows ? last : first);
}
