// The demo's pages. docs/demo.md describes them for the writer of a host program.
#pragma once

#include "tools/demo/widgets.h"

void add_thermostat_pages(Project *project);
