// The overlay that lists the keys. It is a menu too.
#include "emulator/window/workbench.h"
#include "render/area.h"

enum { COLUMN_WIDTH = 216, KEY_WIDTH = 72, TITLE_HEIGHT = 34, LOWEST_ROW = 13, SHADE_PERCENT = 35 };

static const struct {
    const char *keys, *summary;
} others[] = {
    {"Ctrl+1…4", "Zoom"},
    {"Ctrl + –", "Zoom in and out"},
    {"Alt+1…6", "Inspector tabs"},
    {"Ctrl+Tab", "The next tab"},
    {"Ctrl+Q", "Quit"},
    {"Mouse", "Touch the screen"},
    {"Keyboard", "Type on a keypad"},
    {"Drop", "Open a folder or zip"},
};

static void draw_row(Ui *ui, Rect row, const char *keys, const char *summary)
{
    row = padded(row, UI_GAP, 0);
    ui_text(ui, cut_left(&row, KEY_WIDTH), STRONG(INK_BLUE), keys);
    ui_text(ui, row, PLAIN(INK_TEXT), summary);
}

static void show_actions(Window *window, Rect *column, int row_height)
{
    for (size_t i = 0; i < ACTION_COUNT; i++) {
        Rect row = cut_top(column, row_height);
        if (ui_hotspot(&window->ui, row) && i != ACTION_HELP)
            window->chosen = actions[i].run;
        draw_row(&window->ui, row, actions[i].key_name, actions[i].summary);
    }
}

void help_show(Window *window)
{
    Ui *ui = &window->ui;
    Rect room = rect_inset(window->frame.layout.whole, UI_GAP);
    int columns = rect_width(room) >= 2 * (COLUMN_WIDTH + UI_MARGIN) ? 2 : 1;
    int rows = columns == 2 ? ACTION_COUNT : ACTION_COUNT + (int)COUNT_OF(others);
    int row_height = clamp_int((rect_height(room) - TITLE_HEIGHT - UI_MARGIN) / rows, LOWEST_ROW, UI_ROW);
    Rect card = centred(room, min_int(columns * COLUMN_WIDTH + 2 * UI_MARGIN, rect_width(room)),
                        min_int(rows * row_height + TITLE_HEIGHT + UI_MARGIN, rect_height(room)));
    window->shows_help = !ui->input.clicked;
    dim_area(&ui->canvas, ui->canvas.clip, SHADE_PERCENT);
    ui_card(ui, card, INK_GROUND, INK_RAISED);
    card = padded(card, columns == 2 ? UI_MARGIN : UI_GAP / 2, UI_GAP);
    Rect title = padded(cut_top(&card, TITLE_HEIGHT), UI_GAP, 0);
    ui_text_left(ui, &title, UI_GAP, STRONG(INK_TEXT), "dwinemu");
    ui_text(ui, title, PLAIN(INK_DIM), dwinemu_version());
    Rect second = cut_right(&card, columns == 2 ? COLUMN_WIDTH : 0);
    show_actions(window, &card, row_height);
    Rect *column = columns == 2 ? &second : &card;
    for (size_t i = 0; i < COUNT_OF(others) && rect_height(*column) >= row_height; i++)
        draw_row(ui, cut_top(column, row_height), others[i].keys, others[i].summary);
}
