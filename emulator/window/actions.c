// What the function keys and the buttons do.
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "emulator/files.h"
#include "emulator/output.h"
#include "emulator/script/recorder.h"
#include "emulator/window/workbench.h"

// One refresh of a DGUS II panel.
#define STEP DWINEMU_MS(20)

enum { NAME_SIZE = 64 };

static void ignore_answer(void *context, const char *line)
{
    (void)context;
    (void)line;
}

static bool run_at_once(Session *session, const Script *script, Error *error)
{
    Runner runner;
    bool ok =
        runner_init(&runner, session, ignore_answer, NULL, error) &&
        (runner_run(&runner, script, &(size_t){0}) == OUTCOME_DONE || FAIL(error, "%s", buffer_text(&runner.failure)));
    runner_free(&runner);
    return ok;
}

bool window_command(Window *window, const char *format, ...)
{
    Buffer line = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&line, format, arguments);
    va_end(arguments);
    Script script = {0};
    Error error;
    bool ok = script_add_line(&script, buffer_text(&line), "", &error);
    if (ok) {
        ok = run_at_once(window_enter(window), &script, &error);
        window_leave(window);
    }
    if (!ok)
        window_complain(window, "%s", error.message);
    script_free(&script);
    buffer_free(&line);
    return ok;
}

// The script command would wait for the panel, which may be paused.
void window_go_to_page(Window *window, int page)
{
    char command[32];
    snprintf(command, sizeof command, "page %d", page);
    Session *session = window_enter(window);
    if (dwinemu_show_page(session->panel, page))
        session_input(session, &(Input){.kind = INPUT_COMMAND, .command = command});
    else
        window_complain(window, "%s", dwinemu_error(session->panel));
    window_leave(window);
}

static void toggle_help(Window *window)
{
    window->shows_help = !window->shows_help;
}

static void toggle_inspector(Window *window)
{
    if (window->frame.has_inspector)
        inspector_close(window);
    else
        inspector_open(window, window->inspector.tab);
}

static void toggle_outlines(Window *window)
{
    window->shows_outlines = !window->shows_outlines;
    glance_inside(window);
}

static void toggle_pause(Window *window)
{
    Session *session = window_enter(window);
    session_pause(session, !session->is_paused);
    window_leave(window);
}

static void step(Window *window)
{
    Session *session = window_enter(window);
    if (session->is_paused)
        session_step(session, STEP);
    else
        session_pause(session, true);
    DwinemuTime now = dwinemu_now(session->panel);
    window_leave(window);
    window_say(window, "Paused at %llu.%03u s", (unsigned long long)(now / DWINEMU_SECONDS(1)),
               (unsigned)(now / DWINEMU_MS(1) % 1000));
}

static void power_cycle(Window *window)
{
    if (window_command(window, "power-cycle"))
        window_say(window, "Switched off and on");
}

// A name in the working folder that no file has yet.
static void choose_name(char name[NAME_SIZE], const char *extension)
{
    time_t now = time(NULL);
    struct tm local = {0};
    localtime_r(&now, &local);
    size_t length = strftime(name, NAME_SIZE, "dwinemu-%Y%m%d-%H%M%S", &local);
    snprintf(name + length, NAME_SIZE - length, ".%s", extension);
    for (int number = 2; access(name, F_OK) == 0; number++)
        snprintf(name + length, NAME_SIZE - length, "-%d.%s", number, extension);
}

static void report_file(Window *window, bool ok, const char *verb, const char *name, const Error *error)
{
    if (ok) {
        window_say(window, "%s %s", verb, name);
        print_notice("note: %s", buffer_text(&window->notice.text));
    } else {
        window_complain(window, "%s", error->message);
    }
}

static void toggle_recording(Window *window)
{
    char name[NAME_SIZE];
    choose_name(name, "dwin");
    Error error;
    Session *session = window_enter(window);
    bool starts = !recorder_path(session);
    Buffer path = {0};
    buffer_append_text(&path, starts ? name : recorder_path(session));
    bool ok = starts ? recorder_start(session, name, &error) : recorder_stop(session, &error);
    window_leave(window);
    report_file(window, ok, starts ? "Recording to" : "Saved", buffer_text(&path), &error);
    buffer_free(&path);
}

static void take_screenshot(Window *window)
{
    glance_at_screen(window);
    const Surface *screen = &window->glance.screen;
    char name[NAME_SIZE];
    choose_name(name, "png");
    Error error;
    bool ok = screen->pixels ? write_png(name, &(DwinemuScreen){screen->pixels, screen->width, screen->height}, &error)
                             : FAIL_NO_MEMORY(&error);
    report_file(window, ok, "Saved", name, &error);
}

const Action actions[ACTION_COUNT] = {
    [ACTION_HELP] = {SDLK_F1, "F1", "This help", toggle_help},
    [ACTION_INSPECTOR] = {SDLK_F2, "F2", "Inspector", toggle_inspector},
    [ACTION_OUTLINES] = {SDLK_F3, "F3", "Outline the controls", toggle_outlines},
    [ACTION_RELOAD] = {SDLK_F5, "F5", "Reload the project", reload_now},
    [ACTION_PAUSE] = {SDLK_F6, "F6", "Pause or resume", toggle_pause},
    [ACTION_STEP] = {SDLK_F7, "F7", "Step by 20 ms", step},
    [ACTION_POWER_CYCLE] = {SDLK_F8, "F8", "Power cycle", power_cycle},
    [ACTION_RECORD] = {SDLK_F9, "F9", "Record a script", toggle_recording},
    [ACTION_SCREENSHOT] = {SDLK_F12, "F12", "Save a screenshot", take_screenshot},
};
