// Reading a capture of both directions, in which the panel's own frames arrive among the host's.
#pragma once

#include "core/dgus/link.h"

// If only a panel would send this data after that command, describes it in the trace and returns true.
bool capture_describe_reply(Dgus *dgus, const DgusCommand *command, const uint8_t *data, size_t size);
