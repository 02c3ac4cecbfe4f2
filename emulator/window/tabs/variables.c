// The variables of this page, and any others that the user asks for.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "emulator/project.h"
#include "emulator/script/words.h"
#include "emulator/window/workbench.h"

enum { LIT_MS = 1500, FADE_STEP_MS = 100, ADDRESS_WIDTH = 58, USE_WIDTH = 178, REMOVE_WIDTH = 22, WORDS_IN_HEX = 8 };

// NULL if the list is full.
static Variable *row_for(VariablesTab *tab, uint32_t vp, bool is_watched)
{
    for (size_t i = 0; i < tab->count; i++)
        if (tab->rows[i].vp == vp && tab->rows[i].is_watched == is_watched)
            return &tab->rows[i];
    if (tab->count == MOST_VARIABLES)
        return NULL;
    tab->rows[tab->count] = (Variable){.vp = vp, .is_watched = is_watched};
    return &tab->rows[tab->count++];
}

// A variable is described by the first control that shows it in characters, or else by its first control.
static void note_control(VariablesTab *tab, const json_t *control)
{
    Variable *row = json_object_get(control, "vp") ? row_for(tab, (uint32_t)json_int_at(control, "vp"), false) : NULL;
    if (!row)
        return;
    size_t count = (size_t)clamp_int(json_int_at(control, "words"), 1, VARIABLE_WORDS);
    row->count = row->is_on_page ? max_size(row->count, count) : count;
    if (!row->is_on_page || (!row->shows[0] && json_object_get(control, "text"))) {
        const char *kind = json_text_at(control, "kind");
        snprintf(row->use, sizeof row->use, "%s", kind);
        snprintf(row->shows, sizeof row->shows, "%s", json_text_at(control, "text"));
        row->is_text = strstr(kind, "text") && strcmp(json_text_at(control, "role"), "display") == 0;
    }
    row->is_on_page = true;
}

static int in_order(const void *a, const void *b)
{
    const Variable *first = a;
    const Variable *second = b;
    if (first->is_watched != second->is_watched)
        return second->is_watched - first->is_watched;
    return (first->vp > second->vp) - (first->vp < second->vp);
}

static void list_variables(VariablesTab *tab, const json_t *controls)
{
    for (size_t i = 0; i < tab->count; i++)
        tab->rows[i].is_on_page = false;
    for (size_t i = 0; i < json_array_size(controls); i++)
        note_control(tab, json_array_get(controls, i));
    size_t kept = 0;
    for (size_t i = 0; i < tab->count; i++)
        if (tab->rows[i].is_on_page || tab->rows[i].is_watched)
            tab->rows[kept++] = tab->rows[i];
    tab->count = kept;
    qsort(tab->rows, tab->count, sizeof *tab->rows, in_order);
}

static bool read_row(Variable *row, Dwinemu *panel)
{
    uint16_t words[VARIABLE_WORDS] = {0};
    if (!dwinemu_read(panel, row->vp, words, row->count))
        memset(words, 0, sizeof words);
    bool differs = memcmp(words, row->words, sizeof words) != 0;
    if (differs && row->has_been_read)
        row->lit_until = sdl_ticks() + LIT_MS;
    memcpy(row->words, words, sizeof words);
    differs |= !row->has_been_read;
    row->has_been_read = true;
    return differs;
}

static bool look(Window *window, Dwinemu *panel)
{
    VariablesTab *tab = &window->inspector.variables;
    size_t before = tab->count;
    tab->panel_has_none = !dwinemu_read(panel, 0, &(uint16_t){0}, 1);
    list_variables(tab, window->glance.controls);
    bool is_news = tab->count != before;
    for (size_t i = 0; i < tab->count; i++)
        is_news |= read_row(&tab->rows[i], panel);
    return is_news;
}

// What changed while the tab was hidden is no news.
static void open_tab(Window *window)
{
    VariablesTab *tab = &window->inspector.variables;
    for (size_t i = 0; i < tab->count; i++)
        tab->rows[i].has_been_read = false;
}

static bool parse_watch(const char *text, uint32_t *vp, int64_t *count, Error *error)
{
    Words words = {.at = text, .folder = "", .error = error};
    bool ok = words_take_address(&words, vp) &&
              (words_at_end(&words) || words_take_integer(&words, "the count", 1, WORDS_IN_HEX, count));
    words_free(&words);
    return ok;
}

static void add_watch(Window *window)
{
    VariablesTab *tab = &window->inspector.variables;
    Error error;
    uint32_t vp;
    int64_t count = 1;
    if (!parse_watch(buffer_text(&tab->address.text), &vp, &count, &error)) {
        window_complain(window, "%s", error.message);
        return;
    }
    Variable *row = window_command(window, "read %04X %d", (unsigned)vp, (int)count) ? row_for(tab, vp, true) : NULL;
    if (!row)
        return;
    *row = (Variable){.vp = vp, .count = (size_t)count, .is_watched = true, .use = "watched"};
    field_set(&tab->address, "");
    tab->offset = 0;
    window_dismiss_notice(window);
    glance_inside(window);
}

// As the arguments of `write`.
static void append_value(Buffer *value, const Variable *row)
{
    if (row->is_text)
        append_quoted(value, row->shows, strlen(row->shows));
    else if (row->count == 1)
        buffer_printf(value, "%d", (int16_t)row->words[0]);
    else
        for (size_t i = 0; i < row->count; i++)
            buffer_printf(value, "%s0x%04X", i ? " " : "", row->words[i]);
}

static void start_editing(Window *window, const Variable *row)
{
    VariablesTab *tab = &window->inspector.variables;
    Buffer value = {0};
    append_value(&value, row);
    field_set(&tab->value, buffer_text(&value));
    buffer_free(&value);
    tab->value.is_selected = true;
    tab->edited_vp = row->vp;
    tab->edits_watched = row->is_watched;
    window->ui.focus = &tab->value;
}

// Text needs no quotes.
static void finish_editing(Window *window, const Variable *row)
{
    const Buffer *typed = &window->inspector.variables.value.text;
    Buffer value = {0};
    if (row->is_text && buffer_text(typed)[0] != '"')
        append_quoted(&value, buffer_text(typed), typed->size);
    else
        buffer_append_text(&value, buffer_text(typed));
    if (window_command(window, "write %04X %s", (unsigned)row->vp, buffer_text(&value))) {
        window->ui.focus = NULL;
        window_dismiss_notice(window);
    }
    buffer_free(&value);
}

static void draw_value(Ui *ui, Rect area, const Variable *row)
{
    Buffer text = {0};
    if (row->count == 1 && !row->is_text) {
        buffer_printf(&text, "0x%04X", row->words[0]);
        ui_text_right(ui, &area, UI_GAP, MONO(INK_FAINT), buffer_text(&text));
        buffer_truncate(&text, 0);
    }
    append_value(&text, row);
    ui_text(ui, area, MONO(INK_TEXT), buffer_text(&text));
    buffer_free(&text);
}

static void draw_light(Ui *ui, Rect area, const Variable *row)
{
    enum { BRIGHTEST = 90 };
    if (row->lit_until <= ui->now)
        return;
    unsigned weight = (unsigned)ticks_sooner(row->lit_until - ui->now, LIT_MS) * BRIGHTEST / LIT_MS;
    ui_round(ui, area, UI_GAP - 1, colour_mix(INK_BLUE, INK_GROUND, weight));
    ui_change_at(ui, ticks_sooner(ui->now + FADE_STEP_MS, row->lit_until));
}

static void draw_use(Ui *ui, Rect area, const Variable *row)
{
    Buffer shows = {0};
    ui_text_left(ui, &area, UI_GAP, PLAIN(INK_DIM), row->use);
    append_printable(&shows, row->shows, row->is_text ? 0 : strlen(row->shows));
    ui_text(ui, area, PLAIN(INK_TEXT), buffer_text(&shows));
    buffer_free(&shows);
}

static void show_row(Window *window, Rect area, Variable *row)
{
    Ui *ui = &window->ui;
    VariablesTab *tab = &window->inspector.variables;
    bool is_edited = ui->focus == &tab->value && tab->edited_vp == row->vp && tab->edits_watched == row->is_watched;
    Rect use = rect_at((Point){area.left + ADDRESS_WIDTH, area.top}, USE_WIDTH - UI_GAP, UI_ROW);
    Rect value = {use.right + UI_GAP, area.top, area.right, area.bottom};
    Rect remove = cut_right(&use, row->is_watched ? REMOVE_WIDTH : 0);
    if (ui_clicked(ui, remove)) {
        memmove(row, row + 1, (size_t)(tab->rows + --tab->count - row) * sizeof *row);
        return;
    }
    if (!is_edited && ui_hotspot(ui, padded(area, -UI_GAP, 0)))
        start_editing(window, row);
    draw_light(ui, padded(area, -UI_GAP, 1), row);
    char address[16];
    snprintf(address, sizeof address, "0x%04X", (unsigned)row->vp);
    ui_text(ui, area, MONO(INK_BLUE), address);
    draw_use(ui, use, row);
    ui_text_centred(ui, remove, PLAIN(ui_hovers(ui, remove) ? INK_TEXT : INK_DIM), "×");
    if (!is_edited)
        draw_value(ui, padded(value, UI_GAP + 2, 0), row);
    else if (ui_field(ui, value, &tab->value, ""))
        finish_editing(window, row);
}

static void show(Window *window, Rect area)
{
    Ui *ui = &window->ui;
    VariablesTab *tab = &window->inspector.variables;
    if (tab->panel_has_none) {
        ui_placeholder(ui, area, "This panel has no variables: its host draws on it.");
        return;
    }
    if (ui_field(ui, inspector_field_row(cut_top(&area, FIELD_STRIP)), &tab->address,
                 "Watch an address, such as 0084, or several words: 0010 4"))
        add_watch(window);
    if (tab->count == 0)
        ui_placeholder(ui, area, "No control on this page has a variable.");
    Rect list = ui_scroll(ui, area, (int)tab->count * UI_ROW, &tab->offset);
    ui_clip(ui, area);
    for (size_t i = 0; i < tab->count; i++)
        show_row(window, cut_top(&list, UI_ROW), &tab->rows[i]);
}

const TabKind variables_tab = {"Variables", open_tab, look, show};
