// Serial captures as people have them: raw bytes, or the hex text of a serial monitor, a logic analyser or a hex dump.
#pragma once

#include "assets/base/buffer.h"

// Appends the bytes that the file stands for. Time stamps, labels, offsets and the text column of a dump are skipped.
void capture_read(const Buffer *file, Buffer *bytes);
