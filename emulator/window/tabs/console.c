// The console: script commands, one a line. They run on the session's loop, since some of them wait.
#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "emulator/output.h"
#include "emulator/window/workbench.h"

// --- With the session's lock held

static void add_lines(Console *console, Colour colour, const char *text)
{
    for (size_t length; *text; text += length + (text[length] != '\0')) {
        length = strcspn(text, "\n");
        log_add(&console->fresh, colour, text, length);
    }
}

static void add_answer(void *console, const char *line)
{
    add_lines(console, INK_TEXT, line);
}

bool console_init(Console *console, Session *session, Error *error)
{
    console->view.face = FACE_MONO;
    return runner_init(&console->runner, session, add_answer, console, error);
}

static void drop_commands(Console *console)
{
    script_free(&console->script);
    console->script = (Script){0};
    console->next = 0;
    console->runner.has_started = false;
}

DwinemuTime console_work(Console *console)
{
    if (console->script.count == 0)
        return DWINEMU_NEVER;
    Outcome outcome = runner_run(&console->runner, &console->script, &console->next);
    if (outcome == OUTCOME_WAITING)
        return console->runner.wake_at;
    if (outcome != OUTCOME_DONE)
        add_lines(console, INK_RED, buffer_text(&console->runner.failure));
    if (console->runner.wants_to_quit)
        session_end(console->runner.session, EXIT_OK);
    drop_commands(console);
    return DWINEMU_NEVER;
}

static void list_commands(Console *console)
{
    const CommandKind *kind;
    for (size_t i = 0; (kind = command_kind_at(i)); i++) {
        LogEntry *entry = log_add(&console->fresh, INK_TEXT, kind->name, strlen(kind->name));
        buffer_printf(&entry->text, " %s", kind->arguments);
        buffer_printf(&entry->detail, "  %s", kind->summary);
    }
}

static void enqueue(Console *console, const char *line)
{
    LogEntry *echo = log_add(&console->fresh, INK_BLUE, line, strlen(line));
    echo->mark = "›";
    echo->mark_colour = INK_BLUE;
    Error error;
    if (text_equal_nocase(line, "help"))
        list_commands(console);
    else if (!script_add_line(&console->script, line, "", &error))
        add_lines(console, INK_RED, error.message);
}

static bool look(Window *window, Dwinemu *panel)
{
    (void)panel;
    Console *console = &window->inspector.console;
    bool was_busy = console->is_busy;
    console->is_busy = console->script.count > 0;
    return log_view_take(&console->view, &console->fresh) || console->is_busy != was_busy;
}

// --- Without it

void console_free(Console *console)
{
    script_free(&console->script);
    runner_free(&console->runner);
    log_free(&console->fresh);
    log_free(&console->view.log);
    buffer_free(&console->line.text);
    for (size_t i = 0; i < HISTORY_LENGTH; i++)
        free(console->history[i]);
}

static void remember(Console *console, const char *line)
{
    char **history = console->history;
    char *copy = history[0] && strcmp(history[0], line) == 0 ? NULL : copy_text(line);
    if (!copy)
        return;
    free(history[HISTORY_LENGTH - 1]);
    memmove(history + 1, history, (HISTORY_LENGTH - 1) * sizeof *history);
    history[0] = copy;
}

static void recall(Console *console, size_t depth)
{
    if (depth > HISTORY_LENGTH || (depth > 0 && !console->history[depth - 1]))
        return;
    console->recalled = depth;
    field_set(&console->line, depth > 0 ? console->history[depth - 1] : "");
}

// As far as all the commands that start so agree.
static void complete(Field *line)
{
    const char *match = NULL;
    size_t common = 0;
    const CommandKind *kind;
    for (size_t i = 0; (kind = command_kind_at(i)); i++) {
        if (!text_starts_nocase(kind->name, buffer_text(&line->text)))
            continue;
        if (!match)
            common = strlen(match = kind->name);
        while (strncmp(match, kind->name, common) != 0)
            common--;
    }
    if (!match)
        return;
    field_set(line, match);
    buffer_truncate(&line->text, common);
    line->caret = line->text.size;
}

static void submit(Window *window)
{
    Console *console = &window->inspector.console;
    const char *line = buffer_text(&console->line.text);
    if (!*line)
        return;
    window_enter(window);
    enqueue(console, line);
    window_leave(window);
    remember(console, line);
    recall(console, 0);
    console->view.is_scrolled_back = false;
}

static void cancel(Window *window)
{
    Console *console = &window->inspector.console;
    Session *session = window_enter(window);
    if (console->script.count > 0) {
        session_release(session);
        add_lines(console, INK_DIM, "cancelled");
    }
    drop_commands(console);
    window_leave(window);
}

static void take_keys(Window *window)
{
    Ui *ui = &window->ui;
    Console *console = &window->inspector.console;
    if (ui_took_key(ui, UI_UP))
        recall(console, console->recalled + 1);
    if (ui_took_key(ui, UI_DOWN) && console->recalled > 0)
        recall(console, console->recalled - 1);
    if (ui_took_key(ui, UI_TAB))
        complete(&console->line);
    if (console->is_busy && ui_took_key(ui, UI_ESCAPE))
        cancel(window);
}

static void open_tab(Window *window)
{
    window->ui.focus = &window->inspector.console.line;
}

static void show(Window *window, Rect area)
{
    Ui *ui = &window->ui;
    Console *console = &window->inspector.console;
    if (ui->focus == &console->line)
        take_keys(window);
    const char *hint = console->is_busy ? "Waiting; Esc cancels" : "A script command; help lists them";
    if (ui_field(ui, inspector_field_row(cut_bottom(&area, FIELD_STRIP)), &console->line, hint))
        submit(window);
    cut_top(&area, UI_GAP + 2);
    if (!log_view_show(&console->view, ui, area, ""))
        ui_placeholder(ui, area, "Try texts, controls, page 1 or send 5A A5 04 83 00 14 01.");
    if (ui_clicked(ui, area))
        open_tab(window);
}

const TabKind console_tab = {"Console", open_tab, look, show};
