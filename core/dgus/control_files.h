// Telling the user why a control file could not be read.
#pragma once

#include "core/dgus/dgus.h"

// `intact` and `error` are the result of reading the library. A library that no file was meant for is not reported.
void report_control_file(Dgus *dgus, int library, bool intact, const Error *error);
