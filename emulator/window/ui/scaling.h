// Pictures at another size.
#pragma once

#include "render/surface.h"

// The largest size of the picture's shape that fits in the room.
Size size_fitted(Size picture, Size room);

// Each pixel of the result is the average of the area that it covers. So whole multiples stay sharp, and fractional
// sizes are smooth. `result` is reused if it has the size already, and is left empty if memory runs out.
void scale_picture(Surface *result, Size size, const Colour *pixels, Size from);

// Makes the surface anew, unless it has that size.
bool surface_resize(Surface *surface, Size size);
