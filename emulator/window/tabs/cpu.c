// The second CPU, as the "cpu" object of the status describes it.
#include <stdio.h>

#include "emulator/project.h"
#include "emulator/window/workbench.h"

enum { COLUMNS = 4, NAME_WIDTH = 62, ROW_HEIGHT = 24 };

static void draw_heading(Ui *ui, Rect row, const json_t *cpu)
{
    char text[48];
    ui_text_left(ui, &row, UI_GAP, STRONG(INK_TEXT), json_text_at(cpu, "kind"));
    ui_text_left(ui, &row, UI_MARGIN, PLAIN(INK_DIM), json_text_at(cpu, "state"));
    snprintf(text, sizeof text, "PC %04X", (unsigned)json_int_at(cpu, "pc"));
    ui_text_left(ui, &row, UI_MARGIN, MONO(INK_BLUE), text);
    snprintf(text, sizeof text, "%lld instructions",
             (long long)json_integer_value(json_object_get(cpu, "instructions")));
    ui_text_right(ui, &row, 0, PLAIN(INK_DIM), text);
}

static void draw_register(Ui *ui, Rect cell, const char *name, unsigned value)
{
    char text[16];
    snprintf(text, sizeof text, "%0*X", value > UINT8_MAX ? 4 : 2, value);
    ui_text(ui, cut_left(&cell, NAME_WIDTH), MONO(INK_DIM), name);
    ui_text(ui, cell, MONO(INK_TEXT), text);
}

static void show(Window *window, Rect area)
{
    Ui *ui = &window->ui;
    Inspector *inspector = &window->inspector;
    if (!inspector->cpu) {
        ui_placeholder(ui, area, "No program runs on a second CPU.");
        return;
    }
    draw_heading(ui, inspector_field_row(cut_top(&area, FIELD_STRIP)), inspector->cpu);
    json_t *registers = json_object_get(inspector->cpu, "registers");
    int rows = ((int)json_object_size(registers) + COLUMNS - 1) / COLUMNS;
    Rect list = ui_scroll(ui, area, rows * ROW_HEIGHT, &inspector->cpu_offset);
    int width = rect_width(list) / COLUMNS;
    ui_clip(ui, area);
    int index = 0;
    for (void *at = json_object_iter(registers); at; at = json_object_iter_next(registers, at), index++) {
        Point corner = {list.left + index % COLUMNS * width, list.top + index / COLUMNS * ROW_HEIGHT};
        draw_register(ui, rect_at(corner, width, ROW_HEIGHT), json_object_iter_key(at),
                      (unsigned)json_integer_value(json_object_iter_value(at)));
    }
}

const TabKind cpu_tab = {"CPU", NULL, NULL, show};
