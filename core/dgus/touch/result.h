// What touch controls do with their results: store them, upload them, and change page.
#pragma once

#include "core/dgus/touch/control.h"

// Write modes: 0 is the whole word, 1 its high byte, 2 its low byte, and 0x10 to 0x1F one bit.
enum { MODE_WORD, MODE_HIGH_BYTE, MODE_LOW_BYTE, MODE_FIRST_BIT = 0x10, MODE_LAST_BIT = 0x1F };

// The part of the variable that a mode names. A whole word is signed.
int touch_read_part(const Dgus *dgus, uint32_t vp, uint8_t mode);

// Changes that part and keeps the rest.
void touch_store_part(Dgus *dgus, uint32_t vp, uint8_t mode, int value);

// The same, and uploads the whole word if the control does.
void touch_deliver_part(Dgus *dgus, const TouchControl *control, uint32_t vp, uint8_t mode, int value);

// Stores whole words and uploads them. What goes up is what the control produced, even if the address is a system
// variable that at once changes again.
void touch_deliver(Dgus *dgus, const TouchControl *control, uint32_t vp, const uint8_t *bytes, size_t words);

// Uploads alone.
void touch_upload(Dgus *dgus, const TouchControl *control, uint32_t vp, const uint8_t *bytes, size_t words);

void touch_go_to_next_page(Dgus *dgus, const TouchControl *control);
