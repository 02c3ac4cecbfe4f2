// Works out which key of the open keyboard to tap next, on the way to a character.
#pragma once

#include "core/dgus/touch/entry.h"

// '\n' confirms, '\b' erases and escape cancels; DWINEMU_RAW_BYTE + n is the key whose code is n.
// The stroke's key is one that the keyboard has as it is now. False if there is no way.
bool typing_next_stroke(Dgus *dgus, uint32_t character, Stroke *stroke);
