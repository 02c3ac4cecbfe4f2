// The files of the built-in demo, ready for DwinemuOptions. docs/demo.md lists its pages and variables.
#pragma once

#include "core/dwinemu.h"

extern const DwinemuFile demo_files[];
extern const size_t demo_file_count;
