// The buttons on a large icon that touch control 0x0C drags behind its window.
#pragma once

#include "core/dgus/touch/control.h"

// Their areas are in the icon's coordinates.
TouchPage icon_slide_buttons(const Dgus *dgus, const TouchControl *slide);

// Where the icon's corner now is on the screen.
Point icon_slide_corner(const Dgus *dgus, const TouchControl *slide);

// The one under a point of the screen, or NULL.
TouchControl *icon_slide_button_at(const Dgus *dgus, const TouchControl *slide, Point at);
