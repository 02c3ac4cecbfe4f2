#include "emulator/window/sdl.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

Sdl sdl;

static bool find_function(void *library, const char *name, void *member, Error *error)
{
    void *address = dlsym(library, name);
    memcpy(member, &address, sizeof address);
    return address || FAIL(error, "the installed SDL2 is too old: it lacks %s", name);
}

static bool load(Error *error)
{
    void *library = dlopen("libSDL2-2.0.so.0", RTLD_LAZY | RTLD_LOCAL);
    if (!library)
        return FAIL(error, "SDL2 is not installed (Debian's package is libsdl2-2.0-0)");
    bool ok = true;
#define SDL_FIND(name) ok = ok && find_function(library, "SDL_" #name, &sdl.name, error);
    SDL_FUNCTIONS(SDL_FIND)
#undef SDL_FIND
    return ok;
}

static bool is_set(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value;
}

// With no display to reach, SDL falls back on drivers that show nothing.
static bool shows_nothing(void)
{
    const char *driver = sdl.GetCurrentVideoDriver();
    return !is_set("SDL_VIDEODRIVER") && (strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0);
}

bool sdl_start(Error *error)
{
    static bool started;
    if (started)
        return true;
    if (!is_set("DISPLAY") && !is_set("WAYLAND_DISPLAY") && !is_set("SDL_VIDEODRIVER"))
        return FAIL(error, "there is no display");
    if (!load(error))
        return false;
    sdl.SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    sdl.SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    sdl.SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    sdl.SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    if (sdl.Init(SDL_INIT_VIDEO) != 0)
        return FAIL(error, "the display cannot be opened: %s", sdl.GetError());
    // X11 takes plain pixels, which spares loading OpenGL. Wayland has no such way.
    if (strcmp(sdl.GetCurrentVideoDriver(), "x11") == 0)
        sdl.SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    started = !shows_nothing();
    if (!started)
        sdl.Quit();
    return started || FAIL(error, "the display cannot be opened");
}

uint64_t sdl_ticks(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}
