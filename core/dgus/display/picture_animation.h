// The running of a picture animation, which goes on across the pages that it shows.
#pragma once

#include "core/dgus/display/display.h"

void slideshow_advance(Dgus *dgus);
void slideshow_sync(Slideshow *slideshow, Archive *archive);
