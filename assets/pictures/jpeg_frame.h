// What a JPEG's frame header says, which decides whether a panel's simple decoder can show it.
// A file whose frame header cannot be found passes both tests: decoding it will say what is wrong.
#pragma once

#include "assets/base/error.h"
#include "assets/base/source.h"

bool jpeg_is_baseline(const Source *file, Error *error);

// In colour, with the chroma whole or at a quarter, as DWIN's guides ask.
bool jpeg_has_usual_sampling(const Source *file, Error *error);
