// Copying what the window shows out of the session.
#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "emulator/download.h"
#include "emulator/ports/port.h"
#include "emulator/project.h"
#include "emulator/script/recorder.h"
#include "emulator/window/ui/scaling.h"
#include "emulator/window/workbench.h"

enum { TRAFFIC_LIGHT_MS = 200 };

// These return true if that was a change.
static bool update_int(int *known, int value)
{
    bool differs = *known != value;
    *known = value;
    return differs;
}

static bool update_flag(bool *known, bool value)
{
    bool differs = *known != value;
    *known = value;
    return differs;
}

static bool update_text(Buffer *known, const char *text)
{
    Buffer printable = {0};
    append_printable(&printable, text, strlen(text));
    bool differs = strcmp(buffer_text(known), buffer_text(&printable)) != 0;
    buffer_free(known);
    *known = printable;
    return differs;
}

static bool copy_screen(Glance *glance, Dwinemu *panel)
{
    const DwinemuScreen *screen = dwinemu_screen(panel);
    Size size = {screen->width, screen->height};
    bool differs = screen->revision != glance->revision || !glance->screen.pixels || size.width != glance->screen.width;
    if (differs)
        scale_picture(&glance->screen, size, screen->pixels, size);
    glance->revision = screen->revision;
    return update_int(&glance->backlight, dwinemu_backlight(panel)) || differs;
}

static bool copy_traffic(Glance *glance, Tidings *tidings)
{
    Ticks now = sdl_ticks();
    bool lights_up = false;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        if (!update_flag(&tidings->traffic[direction], false))
            continue;
        lights_up |= glance->traffic_until[direction] <= now;
        glance->traffic_until[direction] = now + TRAFFIC_LIGHT_MS;
    }
    return lights_up;
}

// The last part of the project's path, with the one before it if that is only DWIN_SET.
static void append_project_name(Buffer *title, const char *project)
{
    char *resolved = realpath(project, NULL);
    const char *path = resolved ? resolved : project;
    const char *slash = strrchr(path, '/');
    const char *start = slash ? slash + 1 : path;
    if (slash && text_starts_nocase(start, "DWIN_SET"))
        for (start = slash; start > path && start[-1] != '/';)
            start--;
    append_printable(title, start, strlen(start));
    free(resolved);
}

static void set_title(Window *window)
{
    const Options *options = &window->reloader.options;
    Buffer title = {0};
    if (options->operand)
        append_project_name(&title, options->operand);
    else
        buffer_append_text(&title, project_is_demo(options) ? "Demo" : "Blank panel");
    buffer_printf(&title, "%s%s - dwinemu", window->glance.is_paused ? " (paused)" : "",
                  window->glance.is_recording ? " (recording)" : "");
    sdl.SetWindowTitle(window->frame.handle, buffer_text(&title));
    buffer_free(&title);
}

void glance_at_screen(Window *window)
{
    Glance *glance = &window->glance;
    Session *session = window->part.session;
    session_enter(session);
    bool screen_differs = copy_screen(glance, session->panel);
    window->is_stale |= update_int(&glance->page, dwinemu_page(session->panel));
    window->is_stale |= copy_traffic(glance, &window->tidings);
    bool mode_differs = update_flag(&glance->is_paused, session->is_paused);
    mode_differs |= update_flag(&glance->is_recording, recorder_path(session) != NULL);
    session_leave(session, false);
    window->picture_is_stale |= screen_differs;
    window->is_stale |= screen_differs || mode_differs;
    if (mode_differs)
        set_title(window);
    Size size = surface_size(&glance->screen);
    if (size.width > 0 && (size.width != window->frame.screen.width || size.height != window->frame.screen.height))
        frame_set_screen(&window->frame, size);
}

static bool copy_link(Glance *glance, const Session *session)
{
    const Port *port = port_of(session, DWINEMU_MAIN_UART);
    Buffer download = {0};
    download_describe(session, &download);
    bool differs = update_text(&glance->download, buffer_text(&download));
    buffer_free(&download);
    differs |= update_text(&glance->port, port && port->name ? port->name : "");
    return update_flag(&glance->is_attached, port && port->attached) || differs;
}

static void copy_controls(Window *window, Dwinemu *panel)
{
    bool are_shown = window->shows_outlines || (window->frame.has_inspector && window->inspector.tab == TAB_VARIABLES);
    json_t *controls = are_shown ? project_describe(panel, "controls") : NULL;
    window->is_stale |= window->shows_outlines && !json_equal(controls, window->glance.controls);
    json_decref(window->glance.controls);
    window->glance.controls = controls;
}

static void copy_problems(Window *window, Dwinemu *panel)
{
    Problems *problems = &window->inspector.problems;
    size_t before = problems->count;
    problems_gather(problems, panel);
    window->is_stale |=
        problems->count != before || (window->frame.has_inspector && window->inspector.tab == TAB_PROBLEMS);
}

void glance_inside(Window *window)
{
    Session *session = window->part.session;
    session_enter(session);
    window->is_stale |= copy_link(&window->glance, session);
    copy_controls(window, session->panel);
    if (update_flag(&window->tidings.has_flash, false))
        pages_tab_forget(&window->inspector.pages);
    if (window->frame.has_inspector)
        inspector_look(window, session->panel);
    if (update_flag(&window->tidings.has_diagnostics, false))
        copy_problems(window, session->panel);
    bool key_was_missed = update_flag(&window->typist.missed, false);
    session_leave(session, false);
    if (key_was_missed)
        window_say(window, "No open keypad has that key");
}

void glance_anew(Window *window)
{
    Glance *glance = &window->glance;
    Dwinemu *panel = window_enter(window)->panel;
    json_t *status = project_describe(panel, "status");
    update_text(&glance->panel, json_text_at(status, "panel"));
    json_decref(status);
    window->tidings.main_uart = dwinemu_uart(panel, DWINEMU_MAIN_UART);
    window->tidings.has_diagnostics = window->tidings.has_flash = true;
    window_leave(window);
    problems_free(&window->inspector.problems);
    surface_destroy(&glance->screen);
    glance_at_screen(window);
    glance_inside(window);
    set_title(window);
}

void glance_free(Glance *glance)
{
    surface_destroy(&glance->screen);
    buffer_free(&glance->panel);
    buffer_free(&glance->port);
    buffer_free(&glance->download);
    json_decref(glance->controls);
}
