// Words for the trace: what a read, a write or an upload means in this project.
#pragma once

#include "assets/base/buffer.h"

typedef struct Dgus Dgus;

// These add to the open trace entry, if there is one. The write has already been stored.
void narrate_write(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size);
void narrate_read(Dgus *dgus, uint32_t vp, size_t words);
void narrate_curves(Dgus *dgus, unsigned mask, const uint8_t *samples, size_t count);

void narrate_words_sent(Dgus *dgus, Buffer *text, uint32_t vp, const uint8_t *bytes, size_t words, bool is_upload);
