// What the files of the window share.
//
// The session's loop runs on one thread and the window on another. The window takes the session's lock only to copy
// what it shows, or to pass on what the user did; it paints from its copies. A function takes the lock itself,
// unless it is said to be called with it held.
#pragma once

#include <jansson.h>

#include "emulator/script/runner.h"
#include "emulator/window/audio.h"
#include "emulator/window/card_watch.h"
#include "emulator/window/checker.h"
#include "emulator/window/frame.h"
#include "emulator/window/tabs/tabs.h"
#include "emulator/window/typist.h"

#define NOWHERE ((Point){-1, -1})

enum { FROM_HOST, TO_HOST, DIRECTIONS };

// What the loop leaves for the window. It belongs to whoever holds the session's lock.
typedef struct Tidings {
    Log trace;
    int main_uart;
    bool traffic[DIRECTIONS];
    bool has_diagnostics, has_flash;
} Tidings;

// The panel and its port as the window last saw them.
typedef struct Glance {
    Surface screen;
    uint64_t revision;
    int page, backlight;
    bool is_paused, is_recording, is_attached;
    Buffer panel, port, download;
    Ticks traffic_until[DIRECTIONS];
    json_t *controls; // of this page, while something shows them
} Glance;

typedef struct Notice {
    Buffer text;
    bool is_failure; // it stays over the screen until it is dismissed; others pass through the status line
    Ticks until;
    Rect area; // of a failure
} Notice;

typedef struct Reloader {
    Options options; // of the project that is loaded, which a drop changes
    char *dropped;
    CardWatch watcher;
    uint64_t signature;
    json_t *pages; // that the card had when it was last whole
    Ticks stirred_at, due_at;
    Checker checker;
} Reloader;

struct Window {
    Part part;
    atomic_bool look_is_due; // the loop has done something since the window last looked
    Tidings tidings;
    Typist typist;
    Audio audio;

    Frame frame;
    Ui ui;
    Point pointer; // in pixels
    Glance glance;
    Surface picture; // the screen as shown: scaled, and dimmed by the backlight
    Notice notice;
    Reloader reloader;
    Inspector inspector;
    void (*chosen)(Window *window); // by a click; it runs after the widgets, since it may resize their canvas
    Ticks looks_at, inspects_at;
    bool is_stale, picture_is_stale, inspection_is_due;
    bool shows_outlines, shows_help, finger_is_down, is_closing;
    bool is_shortcut; // the last key was one, so the text that X11 makes of it is not wanted
};

// --- window.c

// Takes the session's lock. Leaving makes the loop, and then the window, look at the panel again.
Session *window_enter(Window *window);
void window_leave(Window *window);

// Lets the widgets act on some input.
void window_deliver(Window *window, UiInput input);

// --- notice.c

void window_say(Window *window, const char *format, ...) PRINTF_LIKE(2, 3);
void window_complain(Window *window, const char *format, ...) PRINTF_LIKE(2, 3);
void window_dismiss_notice(Window *window);
void notice_show(Window *window);

// --- glance.c

// These set `is_stale` if they find a change. The second costs more, so it is called less often.
void glance_at_screen(Window *window);
void glance_inside(Window *window);

// After the panel has been replaced.
void glance_anew(Window *window);
void glance_free(Glance *glance);

// --- events.c, stage.c, status_line.c

void window_handle(Window *window, const SDL_Event *event);
void stage_show(Window *window);
void status_line_show(Window *window);

// --- actions.c

typedef enum ActionId {
    ACTION_HELP,
    ACTION_INSPECTOR,
    ACTION_OUTLINES,
    ACTION_RELOAD,
    ACTION_PAUSE,
    ACTION_STEP,
    ACTION_POWER_CYCLE,
    ACTION_RECORD,
    ACTION_SCREENSHOT,
    ACTION_COUNT,
} ActionId;

typedef struct Action {
    SDL_Keycode key;
    const char *key_name, *summary;
    void (*run)(Window *window);
} Action;

extern const Action actions[ACTION_COUNT];

// Carries out a script command that need not wait, so that a recording has it too. Complains if it fails.
bool window_command(Window *window, const char *format, ...) PRINTF_LIKE(2, 3);
void window_go_to_page(Window *window, int page);

// --- help.c

void help_show(Window *window);

// --- reload.c

void reloader_init(Reloader *reloader, const Options *options);
void reloader_start(Window *window);
void reloader_free(Reloader *reloader, Session *session);

// Reloads once the project's files have changed and come to rest. Returns when to call again at the latest.
Ticks reloader_tend(Window *window);
void reload_now(Window *window);
void reload_dropped(Window *window, const char *path);
