// Where a DWIN OS program is kept: in a flash of its own on T5 and T5L panels, and scrambled in a library on DGUS I.
#pragma once

#include "core/panel.h"

enum { OS_INSTRUCTION_SIZE = 4, OS_ENTRY = 0x1000, OS_IMAGE_SIZE = 0x8000 };

bool os_image_is_present(Panel *panel);

// Appends the program's memory, from address 0, to an empty buffer.
void os_image_load(Panel *panel, Buffer *image);
