// Reporting what a command draws beyond the edges of the screen. The drawing itself is simply clipped.
#pragma once

#include "render/geometry.h"

typedef struct Drawn Drawn;

// For the place where something starts. False, with a warning, if that is off the screen.
bool edges_check_start(Drawn *drawn, Point point);

// For a point that something reaches. The first of a command that is off the screen gets a note.
void edges_check_reach(Drawn *drawn, Point point);
