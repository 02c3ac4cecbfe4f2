// The inspector's frame: the tabs above, and the buttons below.
#include "emulator/project.h"
#include "emulator/window/workbench.h"

enum { TABS_HEIGHT = 38, TAB_PADDING = 9, TOOLS_HEIGHT = 36 };

static const TabKind *const tabs[TAB_COUNT] = {&trace_tab,    &variables_tab, &pages_tab,
                                               &problems_tab, &console_tab,   &cpu_tab};

static int tab_count(const Inspector *inspector)
{
    return inspector->cpu || inspector->tab == TAB_CPU ? TAB_COUNT : TAB_CPU;
}

static void select_tab(Window *window, TabId tab)
{
    window->inspector.tab = tab;
    window->ui.focus = NULL;
    if (tabs[tab]->open)
        tabs[tab]->open(window);
    glance_inside(window);
    window->is_stale = true;
}

void inspector_open(Window *window, TabId tab)
{
    if (!window->frame.has_inspector)
        frame_set_inspector(&window->frame, true);
    select_tab(window, tab);
}

void inspector_close(Window *window)
{
    window->ui.focus = NULL;
    frame_set_inspector(&window->frame, false);
}

void inspector_next_tab(Window *window, int direction)
{
    int count = tab_count(&window->inspector);
    int step = window->frame.has_inspector ? direction : 0;
    inspector_open(window, (TabId)(((int)window->inspector.tab + step + count) % count));
}

static bool look_at_cpu(Inspector *inspector, Dwinemu *panel)
{
    json_t *status = project_describe(panel, "status");
    json_t *cpu = json_incref(json_object_get(status, "cpu"));
    bool is_news = !cpu != !inspector->cpu || (cpu && inspector->tab == TAB_CPU && !json_equal(cpu, inspector->cpu));
    json_decref(inspector->cpu);
    inspector->cpu = cpu;
    json_decref(status);
    return is_news;
}

void inspector_look(Window *window, Dwinemu *panel)
{
    const TabKind *tab = tabs[window->inspector.tab];
    window->is_stale |= look_at_cpu(&window->inspector, panel);
    window->is_stale |= tab->look && tab->look(window, panel);
}

static void show_tabs(Window *window, Rect row)
{
    Ui *ui = &window->ui;
    ui_fill(ui, cut_bottom(&row, 1), INK_RULE);
    cut_left(&row, UI_MARGIN - TAB_PADDING);
    for (int tab = 0; tab < tab_count(&window->inspector); tab++) {
        Rect area = cut_left(&row, ui_width(ui, FACE_STRONG, tabs[tab]->name) + 2 * TAB_PADDING);
        if (ui_clicked(ui, area))
            select_tab(window, (TabId)tab);
        bool is_current = tab == (int)window->inspector.tab;
        ui_text_centred(ui, area, is_current ? STRONG(INK_TEXT) : PLAIN(ui_hovers(ui, area) ? INK_TEXT : INK_DIM),
                        tabs[tab]->name);
        if (is_current)
            ui_fill(ui, padded(rect_shifted(cut_bottom(&area, 2), 0, 1), TAB_PADDING, 0), INK_BLUE);
    }
}

static void show_tools(Window *window, Rect row)
{
    const struct {
        ActionId action;
        const char *label;
        bool is_on;
    } tools[] = {
        {ACTION_PAUSE, "Pause", window->glance.is_paused},
        {ACTION_STEP, "Step"},
        {ACTION_POWER_CYCLE, "Power cycle"},
        {ACTION_OUTLINES, "Outlines", window->shows_outlines},
        {ACTION_RECORD, "Record", window->glance.is_recording},
        {ACTION_SCREENSHOT, "Screenshot"},
    };
    Ui *ui = &window->ui;
    ui_fill(ui, cut_top(&row, 1), INK_RULE);
    row = padded(row, UI_GAP, 5);
    for (size_t i = 0; i < COUNT_OF(tools); i++) {
        if (ui_button(ui, cut_left(&row, ui_button_width(ui, tools[i].label)), tools[i].label, tools[i].is_on))
            window->chosen = actions[tools[i].action].run;
        cut_left(&row, 2);
    }
}

void inspector_show(Window *window)
{
    Ui *ui = &window->ui;
    Rect area = window->frame.layout.inspector;
    Rect clip = ui_clip(ui, area);
    ui_fill(ui, area, INK_GROUND);
    ui_fill(ui, cut_left(&area, 1), INK_RULE);
    show_tabs(window, cut_top(&area, TABS_HEIGHT));
    show_tools(window, cut_bottom(&area, TOOLS_HEIGHT));
    ui_clip(ui, area);
    tabs[window->inspector.tab]->show(window, area);
    ui->canvas.clip = clip;
}

Rect inspector_field_row(Rect strip)
{
    return centred(strip, rect_width(strip) - 2 * UI_MARGIN, UI_ROW);
}

void inspector_free(Inspector *inspector)
{
    log_free(&inspector->trace.view.log);
    buffer_free(&inspector->trace.filter.text);
    buffer_free(&inspector->variables.address.text);
    buffer_free(&inspector->variables.value.text);
    json_decref(inspector->pages.numbers);
    for (size_t i = 0; i < THUMBNAIL_SLOTS; i++)
        surface_destroy(&inspector->pages.thumbnails[i].picture);
    problems_free(&inspector->problems);
    console_free(&inspector->console);
    json_decref(inspector->cpu);
}
