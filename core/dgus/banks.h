// The two banks of variable RAM as one memory: a run that passes the end of one goes on in the other.
#pragma once

#include "core/dgus/dgus.h"

// Brings the kernel's words up to date first.
void banks_read(Dgus *dgus, uint32_t vp, uint8_t *bytes, size_t size);

// As dgus_store.
void banks_store(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size, WriteOrigin origin);
