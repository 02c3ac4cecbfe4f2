#include "emulator/window/window.h"

#include <stdatomic.h>
#include <string.h>

#include "emulator/output.h"
#include "emulator/window/sdl.h"
#include "render/surface.h"

enum { FRAME_MS = 16, SMALLEST_SIDE = 120 };

typedef struct Window {
    Part part;
    SDL_Window *handle;
    atomic_bool look_is_due; // the loop has done something since the window last looked
    Surface frame;           // a copy, so that painting needs no lock
    uint64_t revision;
    int backlight;
    SDL_Rect view; // where the screen is in the window
    bool needs_paint, finger_down, is_closing;
} Window;

bool window_is_possible(Error *error)
{
    return sdl_start(error);
}

static DwinemuTime ask_for_a_look(Part *part)
{
    if (!atomic_exchange(&((Window *)part)->look_is_due, true))
        sdl.PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
    return DWINEMU_NEVER;
}

static const PartKind window_kind = {.work = ask_for_a_look};

static void *run_session(void *context)
{
    Window *window = context;
    session_run(window->part.session);
    sdl.PushEvent(&(SDL_Event){.type = SDL_QUIT});
    return NULL;
}

static void look(Window *window)
{
    Session *session = window->part.session;
    session_enter(session);
    const DwinemuScreen *screen = dwinemu_screen(session->panel);
    if (screen->width != window->frame.width || screen->height != window->frame.height) {
        surface_destroy(&window->frame);
        surface_create(&window->frame, (Size){screen->width, screen->height});
    }
    if (screen->revision != window->revision && window->frame.pixels)
        memcpy(window->frame.pixels, screen->pixels, surface_bytes(&window->frame));
    int backlight = dwinemu_backlight(session->panel);
    window->needs_paint |= screen->revision != window->revision || backlight != window->backlight;
    window->revision = screen->revision;
    window->backlight = backlight;
    session_leave(session, false);
}

static SDL_Rect fitted(Size screen, int width, int height)
{
    SDL_Rect view = {0, 0, width, max_int(width * screen.height / screen.width, 1)};
    if (view.h > height)
        view = (SDL_Rect){0, 0, max_int(height * screen.width / screen.height, 1), height};
    return (SDL_Rect){(width - view.w) / 2, (height - view.h) / 2, view.w, view.h};
}

static void paint(Window *window)
{
    const Surface *frame = &window->frame;
    SDL_Surface *target = sdl.GetWindowSurface(window->handle);
    SDL_Surface *source = sdl.CreateRGBSurfaceWithFormatFrom(frame->pixels, frame->width, frame->height, 32,
                                                             frame->width * 4, SDL_PIXELFORMAT_RGB888);
    if (target && source && frame->pixels) {
        window->view = fitted(surface_size(frame), target->w, target->h);
        SDL_Rect view = window->view;
        sdl.FillRect(target, NULL, 0);
        sdl.UpperBlitScaled(source, NULL, target, &view);
        sdl.UpdateWindowSurface(window->handle);
    }
    sdl.FreeSurface(source);
    window->needs_paint = false;
}

static void move_finger(Window *window, int x, int y, bool down)
{
    SDL_Rect view = window->view;
    if (!window->finger_down &&
        !(down && rect_contains(rect_at((Point){view.x, view.y}, view.w, view.h), (Point){x, y})))
        return;
    Session *session = window->part.session;
    session_enter(session);
    session_press(session, clamp_int((x - view.x) * window->frame.width / view.w, 0, window->frame.width - 1),
                  clamp_int((y - view.y) * window->frame.height / view.h, 0, window->frame.height - 1));
    if (!down)
        session_release(session);
    session_leave(session, true);
    window->finger_down = down;
}

static void handle(Window *window, const SDL_Event *event)
{
    if (event->type == SDL_QUIT)
        window->is_closing = true;
    else if (event->type == SDL_WINDOWEVENT)
        window->needs_paint = true;
    else if ((event->type == SDL_MOUSEBUTTONDOWN || event->type == SDL_MOUSEBUTTONUP) &&
             event->button.button == SDL_BUTTON_LEFT)
        move_finger(window, event->button.x, event->button.y, event->type == SDL_MOUSEBUTTONDOWN);
    else if (event->type == SDL_MOUSEMOTION && window->finger_down)
        move_finger(window, event->motion.x, event->motion.y, true);
}

static void show(Window *window)
{
    for (Uint32 looked_at = 0; !window->is_closing;) {
        Uint32 since = sdl.GetTicks() - looked_at;
        if (since >= FRAME_MS && atomic_exchange(&window->look_is_due, false)) {
            looked_at = sdl.GetTicks();
            look(window);
        }
        if (window->needs_paint)
            paint(window);
        SDL_Event event;
        for (int got =
                 sdl.WaitEventTimeout(&event, window->look_is_due ? FRAME_MS - min_int((int)since, FRAME_MS - 1) : -1);
             got; got = sdl.PollEvent(&event))
            handle(window, &event);
    }
}

static SDL_Window *open_window(Size size)
{
    SDL_Rect room;
    SDL_Rect view = {0, 0, size.width, size.height};
    if (sdl.GetDisplayUsableBounds(0, &room) == 0 && (room.w < size.width || room.h < size.height))
        view = fitted(size, room.w, room.h);
    SDL_Window *handle = sdl.CreateWindow("dwinemu", SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, view.w, view.h,
                                          SDL_WINDOW_RESIZABLE);
    if (handle)
        sdl.SetWindowMinimumSize(handle, min_int(SMALLEST_SIDE, view.w), min_int(SMALLEST_SIDE, view.h));
    return handle;
}

bool window_run(Session *session, Error *error)
{
    // The session keeps its parts until it is destroyed, after this returns.
    static Window window;
    window = (Window){0};
    session_add(session, &window.part, &window_kind);
    look(&window);
    window.handle = open_window(surface_size(&window.frame));
    pthread_t loop;
    bool ok = window.handle || FAIL(error, "the window cannot be opened: %s", sdl.GetError());
    ok = ok && (pthread_create(&loop, NULL, run_session, &window) == 0 || FAIL(error, "cannot start a thread"));
    if (ok) {
        show(&window);
        session_enter(session);
        session_end(session, EXIT_OK);
        session_leave(session, true);
        pthread_join(loop, NULL);
    }
    for (SDL_Event event; sdl.PollEvent(&event);)
        continue;
    if (window.handle)
        sdl.DestroyWindow(window.handle);
    surface_destroy(&window.frame);
    return ok;
}
