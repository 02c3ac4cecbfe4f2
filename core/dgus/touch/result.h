// What touch controls do with their results: store them, upload them, and change page.
#pragma once

#include "core/dgus/touch/control.h"
#include "core/line/uart.h"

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

// For a value that follows the finger. It is stored at once; the host hears of changes at the report rate, and of the
// last when the finger has lifted. This uses the gesture's `next_at` and `memo`.
void touch_track(Dgus *dgus, Gesture *gesture, uint32_t vp, uint8_t mode, int value);

// Uploads alone.
void touch_upload(Dgus *dgus, const TouchControl *control, uint32_t vp, const uint8_t *bytes, size_t words);

// Sends bytes of RAM as they are, in no frame.
void touch_send_ram(Dgus *dgus, Uart *uart, uint32_t vp, size_t size);

// Switches to a page on behalf of a control. False if the page has no picture.
bool touch_go_to_page(Dgus *dgus, const TouchControl *control, int page);
void touch_go_to_next_page(Dgus *dgus, const TouchControl *control);
