// The inspector and its tabs.
#pragma once

#include <jansson.h>

#include "emulator/script/runner.h"
#include "emulator/window/log.h"

typedef struct Window Window;

typedef enum TabId { TAB_TRACE, TAB_VARIABLES, TAB_PAGES, TAB_PROBLEMS, TAB_CONSOLE, TAB_CPU, TAB_COUNT } TabId;

typedef struct TabKind {
    const char *name;
    void (*open)(Window *window);                 // may be NULL
    bool (*look)(Window *window, Dwinemu *panel); // with the lock held; true if there is news. May be NULL
    void (*show)(Window *window, Rect area);
} TabKind;

extern const TabKind trace_tab, variables_tab, pages_tab, problems_tab, console_tab, cpu_tab;

// --- The trace

typedef struct TraceTab {
    LogView view;
    Field filter;
    bool is_paused;
} TraceTab;

// For the loop.
void trace_tab_hear(Log *fresh, const DwinemuEvent *event, int main_uart);

// --- Variables

enum { VARIABLE_WORDS = 64, MOST_VARIABLES = 512 };

typedef struct Variable {
    uint32_t vp;
    size_t count;
    uint16_t words[VARIABLE_WORDS];
    char use[40], shows[200];
    bool is_text, is_watched, is_on_page, has_been_read;
    Ticks lit_until;
} Variable;

typedef struct VariablesTab {
    Variable rows[MOST_VARIABLES]; // the watched first, then by address
    size_t count;
    bool panel_has_none;
    Field address, value;
    uint32_t edited_vp; // while `value` has the focus
    bool edits_watched;
    int offset;
} VariablesTab;

// --- Pages

enum { THUMBNAIL_SLOTS = 256 };

typedef struct Thumbnail {
    Surface picture;
    int page;
    bool is_fresh;
} Thumbnail;

typedef struct PagesTab {
    json_t *numbers;
    Thumbnail thumbnails[THUMBNAIL_SLOTS]; // by place in the list, modulo their number
    int offset;
    uint64_t revision; // of the screen, when the current page's was made
    bool wants_current_in_view;
} PagesTab;

// After a change to the flash.
void pages_tab_forget(PagesTab *tab);

// --- Problems

typedef struct Problem {
    const char *name;
    DwinemuSeverity severity;
    char *message;
    uint64_t count;
} Problem;

typedef struct Problems {
    Problem *items;
    size_t count;
    int offset;
} Problems;

// Adds the panel's diagnostics to the list.
void problems_gather(Problems *problems, Dwinemu *panel);
bool problems_include(const Problems *problems, const char *message);
size_t problems_count(const Problems *problems, DwinemuSeverity least);
void problems_free(Problems *problems);
Colour severity_colour(DwinemuSeverity severity);

// --- The console

enum { HISTORY_LENGTH = 100 };

typedef struct Console {
    // These belong to whoever holds the session's lock.
    Runner runner;
    Script script;
    size_t next;
    Log fresh;

    LogView view;
    Field line;
    bool is_busy;
    char *history[HISTORY_LENGTH]; // newest first
    size_t recalled;               // how far back in it; 0 for a new line
} Console;

bool console_init(Console *console, Session *session, Error *error);
DwinemuTime console_work(Console *console);
void console_free(Console *console);

// --- The inspector

typedef struct Inspector {
    TabId tab;
    TraceTab trace;
    VariablesTab variables;
    PagesTab pages;
    Problems problems;
    Console console;
    json_t *cpu; // NULL if there is no second CPU at work
    int cpu_offset;
} Inspector;

void inspector_open(Window *window, TabId tab);
void inspector_close(Window *window);
void inspector_next_tab(Window *window, int direction);
void inspector_look(Window *window, Dwinemu *panel);
void inspector_show(Window *window);
void inspector_free(Inspector *inspector);

// For tabs: the place of a field and its buttons in a strip of this height.
enum { FIELD_STRIP = UI_ROW + 16 };
Rect inspector_field_row(Rect strip);
