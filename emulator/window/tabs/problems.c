// The diagnostics: those that the run has raised, and those that checking the project finds.
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "emulator/window/workbench.h"

enum { MOST_PROBLEMS = 1000, HEADING_HEIGHT = 22, INDENT = 16, ITEM_GAP = 10 };

static Problem *find(const Problems *problems, const char *message)
{
    for (size_t i = 0; i < problems->count; i++)
        if (strcmp(problems->items[i].message, message) == 0)
            return &problems->items[i];
    return NULL;
}

bool problems_include(const Problems *problems, const char *message)
{
    return find(problems, message) != NULL;
}

static void note(Problems *problems, const DwinemuDiagnostic *diagnostic)
{
    Problem *known = find(problems, diagnostic->message);
    if (known && diagnostic->count > known->count)
        known->count = diagnostic->count;
    if (known || problems->count == MOST_PROBLEMS)
        return;
    Problem *items = array_grow(problems->items, problems->count, sizeof *items);
    if (!items)
        return;
    problems->items = items;
    items[problems->count] =
        (Problem){diagnostic->name, diagnostic->severity, copy_text(diagnostic->message), diagnostic->count};
    problems->count += items[problems->count].message != NULL;
}

void problems_gather(Problems *problems, Dwinemu *panel)
{
    const DwinemuDiagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = dwinemu_diagnostic(panel, i)); i++)
        note(problems, diagnostic);
}

size_t problems_count(const Problems *problems, DwinemuSeverity least)
{
    size_t count = 0;
    for (size_t i = 0; i < problems->count; i++)
        count += problems->items[i].severity >= least;
    return count;
}

void problems_free(Problems *problems)
{
    for (size_t i = 0; i < problems->count; i++)
        free(problems->items[i].message);
    free(problems->items);
    *problems = (Problems){0};
}

Colour severity_colour(DwinemuSeverity severity)
{
    static const Colour colours[] = {INK_DIM, INK_BLUE, INK_AMBER, INK_RED};
    return colours[severity];
}

static int height_of(const Ui *ui, const Problem *problem, int width)
{
    return HEADING_HEIGHT + ui_paragraph_height(ui, width - INDENT, FACE_PLAIN, problem->message) + ITEM_GAP;
}

static void draw_problem(Ui *ui, Rect area, const Problem *problem)
{
    static const char *const words[] = {"note", "not emulated", "warning", "error"};
    Rect side = cut_left(&area, INDENT);
    ui_dot(ui, rect_at(rect_corner(side), INDENT / 2, HEADING_HEIGHT), severity_colour(problem->severity));
    Rect heading = cut_top(&area, HEADING_HEIGHT);
    ui_text_left(ui, &heading, UI_GAP + 2, STRONG(INK_TEXT), problem->name);
    ui_text_left(ui, &heading, UI_GAP, PLAIN(severity_colour(problem->severity)), words[problem->severity]);
    char times[32];
    snprintf(times, sizeof times, "%" PRIu64 " times", problem->count);
    if (problem->count > 1)
        ui_text_right(ui, &heading, 0, PLAIN(INK_DIM), times);
    ui_paragraph(ui, area, PLAIN(INK_DIM), problem->message);
}

static void show(Window *window, Rect area)
{
    Ui *ui = &window->ui;
    Problems *problems = &window->inspector.problems;
    if (problems->count == 0)
        ui_placeholder(ui, area, "Nothing wrong has been found.");
    int width = rect_width(area) - 2 * UI_MARGIN;
    int height = ITEM_GAP;
    for (size_t i = 0; i < problems->count; i++)
        height += height_of(ui, &problems->items[i], width);
    Rect list = ui_scroll(ui, area, height, &problems->offset);
    cut_top(&list, ITEM_GAP);
    for (int severity = DWINEMU_ERROR; severity >= DWINEMU_NOTE; severity--)
        for (size_t i = 0; i < problems->count; i++)
            if ((int)problems->items[i].severity == severity)
                draw_problem(ui, cut_top(&list, height_of(ui, &problems->items[i], width)), &problems->items[i]);
}

const TabKind problems_tab = {"Problems", NULL, NULL, show};
