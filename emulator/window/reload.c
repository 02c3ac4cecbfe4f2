// Putting a new panel in place of the session's: when the project's files change, or another project is dropped.
#include <stdlib.h>
#include <string.h>

#include "emulator/output.h"
#include "emulator/project.h"
#include "emulator/window/workbench.h"

// An editor writes several files, each in pieces; reloading waits for a pause, but not for ever.
enum { QUIET_MS = 200, LONGEST_WAIT_MS = 700 };

typedef enum Occasion { FILES_CHANGED, ASKED_FOR, DROPPED } Occasion;

// A new panel is made without the session's lock, so until it is in place the session must not hear from it.
static _Thread_local bool is_preparing;

static void pass_on(void *session, const DwinemuEvent *event)
{
    if (!is_preparing)
        session_listener(session, event);
}

static Dwinemu *open_panel(Window *window, Error *error)
{
    return project_open(&window->reloader.options, (const char *[]){"trace=on", "audio=on", NULL}, pass_on,
                        window->part.session, error);
}

// With the session's lock held.
static void note_loaded(Reloader *reloader, Dwinemu *panel)
{
    json_decref(reloader->pages);
    reloader->pages = project_describe(panel, "pages");
    reloader->checker.is_wanted = true;
}

static bool is_listed(const json_t *pages, int page)
{
    for (size_t i = 0; i < json_array_size(pages); i++)
        if (json_integer_value(json_array_get(pages, i)) == page)
            return true;
    return false;
}

static bool keeps_the_page(const Window *window, Dwinemu *panel, Error *error)
{
    int page = window->glance.page;
    json_t *pages = project_describe(panel, "pages");
    bool ok = is_listed(pages, page) || !is_listed(window->reloader.pages, page);
    json_decref(pages);
    return ok || FAIL(error, "page %d has lost its picture", page);
}

static bool keeps_the_model(const Window *window, Dwinemu *panel, Error *error)
{
    json_t *status = project_describe(panel, "status");
    const char *model = json_text_at(status, "panel");
    bool ok = strcmp(model, buffer_text(&window->glance.panel)) == 0 ||
              FAIL(error, "the files now look like those of a %s panel", model);
    json_decref(status);
    return ok;
}

static bool has_no_new_damage(const Window *window, Dwinemu *panel, Error *error)
{
    const DwinemuDiagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = dwinemu_diagnostic(panel, i)); i++)
        if (strcmp(diagnostic->name, "file-damaged") == 0 &&
            !problems_include(&window->inspector.problems, diagnostic->message))
            return FAIL(error, "%s", diagnostic->message);
    return true;
}

// Loading a card that is half written could lose the page or the variables for good.
static bool looks_whole(const Window *window, Dwinemu *panel, Error *error)
{
    return (has_no_new_damage(window, panel, error) && keeps_the_model(window, panel, error) &&
            keeps_the_page(window, panel, error)) ||
           FAIL(error, "%s. F5 loads the project as it is", error->message);
}

static void print_new_diagnostics(const Window *window, Dwinemu *panel)
{
    const DwinemuDiagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = dwinemu_diagnostic(panel, i)); i++)
        if (!problems_include(&window->inspector.problems, diagnostic->message))
            print_diagnostic(diagnostic);
}

static void put_in_place(Window *window, Dwinemu *panel, Occasion occasion)
{
    Session *session = window_enter(window);
    session_release(session);
    session_flush(session);
    is_preparing = true;
    dwinemu_inherit(panel, session->panel);
    // Another project takes over only the time and the state folder.
    if (occasion == DROPPED)
        dwinemu_power_cycle(panel);
    is_preparing = false;
    print_new_diagnostics(window, panel);
    session_replace_panel(session, panel);
    note_loaded(&window->reloader, panel);
    window_leave(window);
}

static bool load(Window *window, Occasion occasion, Error *error)
{
    is_preparing = true;
    Dwinemu *panel = open_panel(window, error);
    bool ok = panel && (occasion != FILES_CHANGED || looks_whole(window, panel, error));
    if (!ok)
        dwinemu_destroy(panel);
    is_preparing = false;
    if (!ok)
        return false;
    audio_silence(&window->audio);
    put_in_place(window, panel, occasion);
    window->finger_is_down = false;
    glance_anew(window);
    window_say(window, occasion == DROPPED ? "Loaded" : "Reloaded");
    print_notice("note: %s %s", occasion == DROPPED ? "loaded" : "reloaded", window->reloader.options.operand);
    return true;
}

static void load_or_complain(Window *window, Occasion occasion)
{
    Error error;
    if (load(window, occasion, &error))
        return;
    window_complain(window, "Not reloaded: %s", error.message);
    print_notice("note: not reloaded: %s", error.message);
}

static void watch_project(Window *window)
{
    Reloader *reloader = &window->reloader;
    Error error;
    Session *session = window_enter(window);
    card_watch_stop(&reloader->watcher, session);
    bool ok = card_watch_start(&reloader->watcher, session, reloader->options.operand, &error);
    window_leave(window);
    if (ok)
        reloader->signature = card_watch_survey(&reloader->watcher);
    else
        print_notice("note: changes to the project will not be noticed: %s; F5 reloads it", error.message);
}

void reloader_init(Reloader *reloader, const Options *options)
{
    *reloader = (Reloader){.options = *options, .due_at = TICKS_NEVER};
    // The running panel has the folder locked; a new one inherits it.
    reloader->options.state = NULL;
}

void reloader_start(Window *window)
{
    Reloader *reloader = &window->reloader;
    if (!reloader->options.operand)
        return;
    note_loaded(reloader, window_enter(window)->panel);
    window_leave(window);
    watch_project(window);
}

void reloader_free(Reloader *reloader, Session *session)
{
    card_watch_stop(&reloader->watcher, session);
    checker_stop(&reloader->checker);
    free(reloader->dropped);
    json_decref(reloader->pages);
}

static void reload_if_changed(Window *window)
{
    Reloader *reloader = &window->reloader;
    uint64_t signature = card_watch_survey(&reloader->watcher);
    reloader->due_at = TICKS_NEVER;
    if (signature == reloader->signature)
        return;
    reloader->signature = signature;
    load_or_complain(window, FILES_CHANGED);
}

Ticks reloader_tend(Window *window)
{
    Reloader *reloader = &window->reloader;
    Ticks now = sdl_ticks();
    if (atomic_exchange(&reloader->watcher.has_stirred, false)) {
        if (reloader->due_at == TICKS_NEVER)
            reloader->stirred_at = now;
        reloader->due_at = ticks_sooner(now + QUIET_MS, reloader->stirred_at + LONGEST_WAIT_MS);
    }
    if (now >= reloader->due_at)
        reload_if_changed(window);
    window->is_stale |= checker_tend(&reloader->checker, &reloader->options, &window->inspector.problems);
    return reloader->due_at;
}

void reload_now(Window *window)
{
    if (window->reloader.options.operand)
        load_or_complain(window, ASKED_FOR);
    else
        window_say(window, "There is no project to reload");
}

void reload_dropped(Window *window, const char *path)
{
    Reloader *reloader = &window->reloader;
    Options *options = &reloader->options;
    Options before = *options;
    char *copy = copy_text(path);
    // What the command line said of the project that it named is not true of another.
    if (options->operand) {
        options->panel = NULL;
        options->width = options->height = 0;
    }
    options->operand = copy;
    Error error;
    if (copy ? load(window, DROPPED, &error) : FAIL_NO_MEMORY(&error)) {
        free(reloader->dropped);
        reloader->dropped = copy;
        watch_project(window);
        return;
    }
    *options = before;
    free(copy);
    window_complain(window, "Not loaded: %s", error.message);
    print_notice("note: not loaded: %s", error.message);
}
