// The window's life, and its loop: it sleeps until the user or the session does something.
#include "emulator/window/window.h"

#include <stdlib.h>

#include "emulator/download.h"
#include "emulator/output.h"
#include "emulator/window/workbench.h"

enum { FRAME_MS = 16, LONGEST_REST_MS = 40, INSPECTION_MS = 100, MOST_EVENTS_AT_ONCE = 256 };

bool window_is_possible(Error *error)
{
    return sdl_start(error);
}

// --- On the loop's thread

static DwinemuTime work(Part *part)
{
    Window *window = (Window *)part;
    DwinemuTime typist = typist_work(&window->typist, part->session);
    DwinemuTime console = console_work(&window->inspector.console);
    // One event stands for any amount of news, so a flood cannot fill SDL's queue.
    if (!atomic_exchange(&window->look_is_due, true))
        sdl.PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
    return typist < console ? typist : console;
}

static void on_input(Part *part, const Input *input)
{
    ((Window *)part)->tidings.traffic[FROM_HOST] |=
        input->kind == INPUT_HOST_BYTES || input->kind == INPUT_SCRIPT_BYTES;
}

static void on_output(Part *part, int uart, const uint8_t *bytes, size_t size)
{
    (void)uart;
    (void)bytes;
    ((Window *)part)->tidings.traffic[TO_HOST] |= size > 0;
}

static void on_event(Part *part, const DwinemuEvent *event)
{
    Window *window = (Window *)part;
    Tidings *tidings = &window->tidings;
    tidings->has_diagnostics |= event->kind == DWINEMU_EVENT_DIAGNOSTIC;
    tidings->has_flash |= event->kind == DWINEMU_EVENT_FLASH;
    trace_tab_hear(&tidings->trace, event, tidings->main_uart);
    audio_hear(&window->audio, event);
}

static void destroy(Part *part)
{
    Window *window = (Window *)part;
    reloader_free(&window->reloader, part->session);
    inspector_free(&window->inspector);
    glance_free(&window->glance);
    audio_free(&window->audio);
    log_free(&window->tidings.trace);
    surface_destroy(&window->picture);
    buffer_free(&window->notice.text);
    free(window);
}

static const PartKind window_kind = {work, on_input, on_output, on_event, destroy};

static void *run_session(void *session)
{
    session_run(session);
    sdl.PushEvent(&(SDL_Event){.type = SDL_QUIT});
    return NULL;
}

// --- On the window's thread

Session *window_enter(Window *window)
{
    session_enter(window->part.session);
    return window->part.session;
}

void window_leave(Window *window)
{
    session_leave(window->part.session, true);
    window->inspects_at = 0;
}

static void show_workbench(Window *window)
{
    stage_show(window);
    notice_show(window);
    if (window->frame.has_inspector)
        inspector_show(window);
    status_line_show(window);
}

static bool run_widgets(Window *window, UiInput input, bool paints)
{
    Ui *ui = &window->ui;
    if (!frame_measure(&window->frame))
        return false;
    ui->canvas = canvas_on(&window->frame.pixels, NULL);
    if (!paints)
        ui->canvas.window = (Rect){0};
    ui->scale = window->frame.scale;
    ui->pointer =
        window->pointer.x < 0 ? NOWHERE : (Point){window->pointer.x / ui->scale, window->pointer.y / ui->scale};
    ui->now = sdl_ticks();
    ui->changes_at = TICKS_NEVER;
    // What lies under the help gets no input.
    Point pointer = ui->pointer;
    ui->pointer = window->shows_help ? NOWHERE : pointer;
    ui->input = window->shows_help ? (UiInput){0} : input;
    show_workbench(window);
    if (window->shows_help) {
        ui->pointer = pointer;
        ui->input = input;
        help_show(window);
    }
    return true;
}

void window_deliver(Window *window, UiInput input)
{
    run_widgets(window, input, false);
    void (*chosen)(Window *) = window->chosen;
    window->chosen = NULL;
    if (chosen)
        chosen(window);
    window->is_stale = window->inspection_is_due = true;
}

static void paint(Window *window)
{
    window->is_stale = false;
    window->ui.changes_at = TICKS_NEVER;
    if (!(sdl.GetWindowFlags(window->frame.handle) & SDL_WINDOW_MINIMIZED) && run_widgets(window, (UiInput){0}, true))
        frame_present(&window->frame);
}

static void refresh(Window *window, Ticks now)
{
    bool looks = atomic_exchange(&window->look_is_due, false);
    window->inspection_is_due |= looks;
    if (looks)
        glance_at_screen(window);
    if (window->inspection_is_due && now >= window->inspects_at) {
        window->inspection_is_due = false;
        window->inspects_at = now + INSPECTION_MS;
        glance_inside(window);
    }
    if (window->is_stale || now >= window->ui.changes_at)
        paint(window);
    // Slow painting leaves as much time again to the rest, but not so much that the window seems stuck.
    Ticks end = sdl_ticks();
    Ticks rested = end + ticks_sooner(end - now, LONGEST_REST_MS);
    window->looks_at = rested > now + FRAME_MS ? rested : now + FRAME_MS;
}

static Ticks next_refresh(const Window *window)
{
    Ticks due = window->look_is_due || window->is_stale ? 0 : window->ui.changes_at;
    if (window->inspection_is_due)
        due = ticks_sooner(due, window->inspects_at);
    return due > window->looks_at ? due : window->looks_at;
}

static void wait_for_events(Window *window, Ticks due)
{
    Ticks now = sdl_ticks();
    SDL_Event event;
    int got = sdl.WaitEventTimeout(&event, due == TICKS_NEVER ? -1 : due > now ? (int)(due - now) : 0);
    for (int count = 1; got; count++) {
        window_handle(window, &event);
        got = count < MOST_EVENTS_AT_ONCE && sdl.PollEvent(&event);
    }
}

static void show(Window *window)
{
    while (!window->is_closing) {
        Ticks now = sdl_ticks();
        if (now >= next_refresh(window))
            refresh(window, now);
        Ticks due = reloader_tend(window);
        due = ticks_sooner(due, audio_tend(&window->audio, window->glance.is_paused, now));
        wait_for_events(window, ticks_sooner(due, next_refresh(window)));
    }
}

bool window_attach(Session *session, Error *error)
{
    if (session_find(session, &window_kind))
        return true;
    Window *window = calloc(1, sizeof *window);
    if (!window)
        return FAIL_NO_MEMORY(error);
    window->pointer = NOWHERE;
    reloader_init(&window->reloader, session->options);
    audio_init(&window->audio);
    session_add(session, &window->part, &window_kind);
    return console_init(&window->inspector.console, session, error) && download_attach(session, error);
}

static bool run_both(Window *window, Error *error)
{
    Session *session = window->part.session;
    pthread_t loop;
    if (pthread_create(&loop, NULL, run_session, session) != 0)
        return FAIL(error, "cannot start a thread");
    reloader_start(window);
    show(window);
    session_end(window_enter(window), EXIT_OK);
    window_leave(window);
    pthread_join(loop, NULL);
    return true;
}

bool window_run(Session *session, Error *error)
{
    if (!window_attach(session, error))
        return false;
    Window *window = (Window *)session_find(session, &window_kind);
    const DwinemuScreen *screen = dwinemu_screen(session->panel);
    bool ok = frame_open(&window->frame, (Size){screen->width, screen->height}, error);
    if (ok) {
        glance_anew(window);
        ok = run_both(window, error);
    }
    // The next script's window must not find this one's events.
    for (SDL_Event event; sdl.PollEvent(&event);)
        continue;
    frame_close(&window->frame);
    return ok;
}
