// SDL2, loaded when it is first needed: linking it would slow every headless start many times over.
#pragma once

#include <SDL.h>

#include "assets/base/error.h"

// clang-format off
#define SDL_FUNCTIONS(X) \
    X(Init) X(InitSubSystem) X(WasInit) X(Quit) X(GetError) X(SetHint) X(free) \
    X(GetCurrentVideoDriver) X(GetDisplayUsableBounds) X(GetDisplayDPI) X(GetWindowDisplayIndex) \
    X(CreateWindow) X(DestroyWindow) X(ShowWindow) X(GetWindowFlags) X(SetWindowTitle) X(SetWindowMinimumSize) \
    X(GetWindowSize) X(SetWindowSize) X(GetWindowPosition) X(SetWindowPosition) X(RestoreWindow) \
    X(GetWindowSurface) X(UpdateWindowSurface) X(CreateRGBSurfaceWithFormatFrom) X(FreeSurface) X(UpperBlit) \
    X(WaitEventTimeout) X(PollEvent) X(PushEvent) X(GetClipboardText) X(SetClipboardText) \
    X(OpenAudioDevice) X(PauseAudioDevice) X(CloseAudioDevice)
// clang-format on

typedef struct Sdl {
#define SDL_MEMBER(name) __typeof__(SDL_##name) *(name);
    SDL_FUNCTIONS(SDL_MEMBER)
#undef SDL_MEMBER
} Sdl;

// Valid once sdl_start has succeeded.
extern Sdl sdl;

// Loads the library and starts its video. Calling it again does nothing.
bool sdl_start(Error *error);

// Milliseconds from some instant in the past. SDL's own count wraps after seven weeks.
uint64_t sdl_ticks(void);
