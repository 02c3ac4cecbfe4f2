#include "emulator/window/frame.h"

#include <stdlib.h>

#include "emulator/window/ui/scaling.h"
#include "emulator/window/ui/ui.h"

enum { INSPECTOR_WIDTH = 480, INSPECTOR_HEIGHT = 480, NARROWEST = 240, LOWEST = 160, ONE_ROW_STATUS_WIDTH = 640 };
enum { LARGEST_ZOOM = 8, DENSE_DPI = 168, TITLE_BAR = 32 };

static int status_height(int width)
{
    return width >= ONE_ROW_STATUS_WIDTH ? STATUS_ROW : 2 * STATUS_ROW - UI_GAP;
}

// X11 does not scale windows, so there the desktop's setting or the display's density decides.
static int choose_scale(const Frame *frame)
{
    const char *setting = getenv("DWINEMU_SCALE");
    if (!setting && frame->pixels.width >= frame->size.width * 3 / 2)
        return UI_LARGEST_SCALE;
    setting = setting ? setting : getenv("GDK_SCALE");
    if (setting)
        return clamp_int((int)strtol(setting, NULL, 10), 1, UI_LARGEST_SCALE);
    float dpi = 0;
    sdl.GetDisplayDPI(sdl.GetWindowDisplayIndex(frame->handle), NULL, &dpi, NULL);
    return (int)dpi >= DENSE_DPI ? UI_LARGEST_SCALE : 1;
}

// False once the user or the window manager has chosen another.
static bool has_requested_size(const Frame *frame)
{
    return frame->size.width == frame->requested.width && frame->size.height == frame->requested.height;
}

static void lay_out(Frame *frame)
{
    Layout *layout = &frame->layout;
    int scale = frame->scale;
    Rect rest = layout->whole =
        (Rect){0, 0, (frame->pixels.width + scale - 1) / scale, (frame->pixels.height + scale - 1) / scale};
    layout->status = cut_bottom(&rest, status_height(rect_width(rest)));
    layout->inspector = cut_right(&rest, frame->has_inspector ? INSPECTOR_WIDTH : 0);
    layout->stage = rest;
    Size room = {rect_width(rest) * scale, rect_height(rest) * scale};
    Size view = size_fitted(frame->screen, room);
    // A small screen is given more room than it needs, for the sake of the status line or the inspector.
    bool is_as_wanted = has_requested_size(frame) && frame->wanted.width <= view.width;
    if (is_as_wanted)
        view = frame->wanted;
    layout->view = is_as_wanted && !frame->has_inspector ? rect_of_size(view)
                                                         : centred(rect_of_size(room), view.width, view.height);
}

static bool fetch_size(Frame *frame)
{
    sdl.GetWindowSize(frame->handle, &frame->size.width, &frame->size.height);
    const SDL_Surface *target = sdl.GetWindowSurface(frame->handle);
    return target && surface_resize(&frame->pixels, (Size){target->w, target->h});
}

bool frame_measure(Frame *frame)
{
    if (!fetch_size(frame))
        return false;
    lay_out(frame);
    return true;
}

static int to_pixels(const Frame *frame, int units)
{
    return frame->pixels.pixels ? units * frame->pixels.width / frame->size.width : units;
}

static int to_units(const Frame *frame, int pixels)
{
    return frame->pixels.pixels ? pixels * frame->size.width / frame->pixels.width : pixels;
}

static SDL_Rect usable_bounds(const Frame *frame)
{
    SDL_Rect room;
    if (sdl.GetDisplayUsableBounds(sdl.GetWindowDisplayIndex(frame->handle), &room) != 0)
        room = (SDL_Rect){0, 0, SURFACE_MAX_SIDE / 2, SURFACE_MAX_SIDE / 2};
    return room;
}

// In pixels, both.
static Size size_around(const Frame *frame, Size view)
{
    int scale = frame->scale;
    int width = max_int((view.width + scale - 1) / scale, NARROWEST) + (frame->has_inspector ? INSPECTOR_WIDTH : 0);
    int height = max_int((view.height + scale - 1) / scale, frame->has_inspector ? INSPECTOR_HEIGHT : LOWEST);
    return (Size){width * scale, (height + status_height(width)) * scale};
}

static Size size_in_room(const Frame *frame, SDL_Rect bounds)
{
    Size room = {to_pixels(frame, bounds.w), to_pixels(frame, bounds.h)};
    Size size = size_around(frame, frame->wanted);
    if (size.width > room.width || size.height > room.height) {
        Size stage = {room.width - (frame->has_inspector ? INSPECTOR_WIDTH * frame->scale : 0),
                      room.height - (2 * STATUS_ROW + TITLE_BAR) * frame->scale};
        stage = (Size){min_int(stage.width, frame->wanted.width), min_int(stage.height, frame->wanted.height)};
        size = size_around(frame, size_fitted(frame->screen, stage));
    }
    return (Size){to_units(frame, min_int(size.width, room.width)), to_units(frame, min_int(size.height, room.height))};
}

static void keep_on_display(Frame *frame, SDL_Rect bounds)
{
    Point at;
    sdl.GetWindowPosition(frame->handle, &at.x, &at.y);
    Point inside = {min_int(at.x, bounds.x + bounds.w - frame->requested.width),
                    min_int(at.y, bounds.y + bounds.h - frame->requested.height)};
    if (inside.x != at.x || inside.y != at.y)
        sdl.SetWindowPosition(frame->handle, inside.x, inside.y);
}

static void fit_window(Frame *frame)
{
    if (!(sdl.GetWindowFlags(frame->handle) & (SDL_WINDOW_MAXIMIZED | SDL_WINDOW_FULLSCREEN))) {
        SDL_Rect bounds = usable_bounds(frame);
        Size least = size_around(frame, (Size){1, 1});
        frame->requested = size_in_room(frame, bounds);
        sdl.SetWindowMinimumSize(frame->handle, min_int(to_units(frame, least.width), frame->requested.width),
                                 min_int(to_units(frame, least.height) / 2, frame->requested.height));
        sdl.SetWindowSize(frame->handle, frame->requested.width, frame->requested.height);
        keep_on_display(frame, bounds);
    }
    frame_measure(frame);
}

static Size zoomed(const Frame *frame, int zoom)
{
    return (Size){frame->screen.width * zoom, frame->screen.height * zoom};
}

void frame_set_screen(Frame *frame, Size screen)
{
    frame->screen = screen;
    frame->wanted = zoomed(frame, frame->scale);
    fit_window(frame);
}

void frame_set_inspector(Frame *frame, bool is_open)
{
    if (!has_requested_size(frame))
        frame->wanted = (Size){rect_width(frame->layout.view), rect_height(frame->layout.view)};
    frame->has_inspector = is_open;
    fit_window(frame);
}

void frame_set_zoom(Frame *frame, int zoom)
{
    sdl.RestoreWindow(frame->handle);
    frame->wanted = zoomed(frame, clamp_int(zoom, 1, LARGEST_ZOOM));
    fit_window(frame);
}

void frame_step_zoom(Frame *frame, int direction)
{
    int width = rect_width(frame->layout.view);
    frame_set_zoom(frame, direction > 0 ? width / frame->screen.width + 1 : (width - 1) / frame->screen.width);
}

bool frame_open(Frame *frame, Size screen, Error *error)
{
    // It stays hidden until it has its size, which depends on the display that it is given.
    *frame = (Frame){.screen = screen, .scale = 1};
    frame->handle = sdl.CreateWindow("dwinemu", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                     min_int(screen.width, 1920), min_int(screen.height, 1080),
                                     SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN);
    if (!frame->handle || !fetch_size(frame))
        return FAIL(error, "the window cannot be opened: %s", sdl.GetError());
    frame->scale = choose_scale(frame);
    frame_set_screen(frame, screen);
    sdl.ShowWindow(frame->handle);
    return true;
}

void frame_close(Frame *frame)
{
    if (frame->handle)
        sdl.DestroyWindow(frame->handle);
    frame->handle = NULL;
    surface_destroy(&frame->pixels);
}

void frame_present(Frame *frame)
{
    const Surface *pixels = &frame->pixels;
    SDL_Surface *target = sdl.GetWindowSurface(frame->handle);
    SDL_Surface *source = sdl.CreateRGBSurfaceWithFormatFrom(
        pixels->pixels, pixels->width, pixels->height, 32, pixels->width * (int)sizeof(Colour), SDL_PIXELFORMAT_RGB888);
    if (target && source && sdl.UpperBlit(source, NULL, target, NULL) == 0)
        sdl.UpdateWindowSurface(frame->handle);
    sdl.FreeSurface(source);
}

Point frame_pixel_at(const Frame *frame, int x, int y)
{
    return (Point){to_pixels(frame, x), to_pixels(frame, y)};
}

Point frame_to_panel(const Frame *frame, Point pixel)
{
    Rect view = frame->layout.view;
    return (Point){clamp_int(pixel.x - view.left, 0, rect_width(view) - 1) * frame->screen.width / rect_width(view),
                   clamp_int(pixel.y - view.top, 0, rect_height(view) - 1) * frame->screen.height / rect_height(view)};
}

Rect frame_from_panel(const Frame *frame, Rect area)
{
    Rect view = frame->layout.view;
    Size screen = frame->screen;
    area = rect_intersection(area, rect_of_size(screen));
    if (rect_is_empty(area))
        return (Rect){0};
    return rect_shifted(
        (Rect){area.left * rect_width(view) / screen.width, area.top * rect_height(view) / screen.height,
               area.right * rect_width(view) / screen.width, area.bottom * rect_height(view) / screen.height},
        view.left, view.top);
}
