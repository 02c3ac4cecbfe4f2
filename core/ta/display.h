// The two frame buffers, and what the panel lays over them by itself.
//
// Commands draw in the back buffer. A refresh copies that to the front. What the user sees is the front buffer under
// the overlays, which leave no mark in either.
#pragma once

#include "core/scheduler.h"
#include "core/screen/screen.h"

typedef struct Dwinemu Panel;
typedef struct Ta Ta;

typedef struct Cursor {
    Rect area; // empty while it is off
    Time shown_at;
} Cursor;

typedef struct ClockOverlay {
    bool is_on, has_date;
    int size;
    uint16_t colour;
    Point at;
} ClockOverlay;

// A wipe from the old picture to the new.
typedef struct Transition {
    Surface old; // empty if there is none
    int mode;
    Time ends_at;
} Transition;

typedef struct Overlays {
    Cursor cursor;
    ClockOverlay clock;
    Transition transition;
    bool shows_video;
    Timer timer;
} Overlays;

typedef struct Display {
    Screen back, front;
    bool is_turned;  // by a quarter, from the way that the glass is scanned
    Rect dirty;      // where the back differs from the front
    Time owed_since; // when the pending refresh first fell due
    Timer refresh;
    Overlays overlays;
    bool is_stale; // the panel's screen must be composed again
} Display;

// The panel's screen must have its size.
bool ta_display_create(Ta *ta, Error *error);
void ta_display_free(Display *display);
void ta_display_power_on(Ta *ta);
void ta_display_sync(Ta *ta, Archive *archive);

// After a change of the rotation or the refresh mode.
void ta_display_follow_settings(Ta *ta);

// Sees to it that what the canvas has touched will be shown.
void ta_display_note_painting(Ta *ta);
void ta_display_refresh(Ta *ta);

// Sees to it that the screen is composed again, now and whenever an overlay next changes.
void ta_display_overlays_changed(Ta *ta);

void ta_display_present(Panel *panel);
Time ta_display_settled_at(const Display *display);

// Between the upright screen and the order in which the glass is scanned.
Size ta_display_scanned_size(const Display *display);
Point ta_display_to_scanned(const Display *display, Point upright);
Point ta_display_from_scanned(const Display *display, Point scanned);

// A copy of the back buffer in that order, for the caller to destroy.
Surface ta_display_scan(const Display *display);

// overlays.c
void ta_overlays_draw(Ta *ta, Canvas *canvas);
// When they will next look different; NEVER if they are still.
Time ta_overlays_next_change(const Ta *ta);
void ta_overlays_clear(Overlays *overlays);
void ta_overlays_sync(Overlays *overlays, Archive *archive);
// Starts a wipe from what is showing now.
void ta_overlays_begin_transition(Ta *ta, int mode);
enum { TRANSITION_MODES = 9 };
