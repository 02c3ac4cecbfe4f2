// Works out the size of the screen. Projects rarely say it, and their pictures are often a few pixels off.
#pragma once

#include "assets/base/error.h"
#include "render/geometry.h"

typedef struct Dwinemu Panel;

// The real panel size that a picture misses by a few pixels, or else its own.
Size size_snapped(Size size);

// The real panel size nearest to that of most pages; 0x0 if there are no pages.
Size size_of_pictures(Panel *panel);

// Gives the panel its screen. The user's word comes first; then `found`, the family's reading of the card, unless it is
// 0x0; then `usual`.
bool size_settle(Panel *panel, Size found, Size usual, Error *error);

static inline Size size_transposed(Size size)
{
    return (Size){size.height, size.width};
}

static inline bool size_is_portrait(Size size)
{
    return size.height > size.width;
}
