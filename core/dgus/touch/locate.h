// Finds where to tap by what the tap should do, so that tests need no coordinates.
#pragma once

#include "core/dgus/touch/control.h"

bool touch_locate(Dgus *dgus, DwinemuTarget target, DwinemuSpot *spot, Error *error);
