// The window as the desktop knows it: its size, its pixels, and where the screen, status line and inspector lie in it.
#pragma once

#include "emulator/window/sdl.h"
#include "render/surface.h"

enum { STATUS_ROW = 28 };

// In points, but for `view`.
typedef struct Layout {
    Rect whole, stage, status, inspector;
    Rect view; // the panel's screen on the stage, in pixels
} Layout;

typedef struct Frame {
    SDL_Window *handle;
    Surface pixels;
    int scale;      // pixels to a point
    Size size;      // in SDL's units, which are pixels on some desktops and points on others
    Size requested; // likewise
    Size screen;    // the panel's
    Size wanted;    // the screen's size in the window, in pixels, if there is room
    bool has_inspector;
    Layout layout;
} Frame;

bool frame_open(Frame *frame, Size screen, Error *error);
void frame_close(Frame *frame);

// Brings `pixels` and `layout` up to date with the window's size. False if there is nothing to paint on.
bool frame_measure(Frame *frame);
void frame_present(Frame *frame);

// These resize the window, as far as the display has room.
void frame_set_screen(Frame *frame, Size screen);
void frame_set_inspector(Frame *frame, bool is_open);
void frame_set_zoom(Frame *frame, int zoom);

// To the next whole number of pixels for each of the panel's, up (1) or down (-1).
void frame_step_zoom(Frame *frame, int direction);

Point frame_pixel_at(const Frame *frame, int x, int y);

// Between the window's pixels and the panel's. A point beside the screen goes to its nearest edge.
Point frame_to_panel(const Frame *frame, Point pixel);
Rect frame_from_panel(const Frame *frame, Rect area);
