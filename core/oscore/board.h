// What surrounds the second CPU, whichever kind of program it runs.
#pragma once

#include "core/oscore/can_queue.h"
#include "core/oscore/oscore.h"
#include "core/oscore/pins.h"

struct OsCore {
    Dgus *dgus;
    Pins pins;
    CanQueue can_in, can_out;
    uint8_t registers[OS_REGISTER_PAGES * OS_REGISTER_PAGE_SIZE];
};
