// What the words of a display control's descriptor are called, for the trace.
#pragma once

#include "assets/base/buffer.h"

// Appends the name of the word at SP + `word` for a control of this type, or "SP+7" if it has none.
void descriptor_word_name(Buffer *text, uint8_t type, unsigned word);
