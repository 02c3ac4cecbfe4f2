// SDL2, loaded when it is first needed: linking it would slow every headless start many times over.
#pragma once

#include <SDL.h>

#include "assets/base/error.h"

// clang-format off
#define SDL_FUNCTIONS(X) \
    X(Init) X(Quit) X(GetError) X(SetHint) X(GetCurrentVideoDriver) \
    X(GetTicks) X(GetDisplayUsableBounds) X(CreateWindow) X(DestroyWindow) \
    X(SetWindowMinimumSize) X(GetWindowSurface) X(UpdateWindowSurface) X(CreateRGBSurfaceWithFormatFrom) \
    X(FreeSurface) X(FillRect) X(UpperBlitScaled) X(SetSurfaceColorMod) \
    X(WaitEventTimeout) X(PollEvent) X(PushEvent)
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
