// Tells whether a card is the same as one seen before.
#pragma once

#include "assets/card/card.h"

// The CRC-32 of a file's content.
uint32_t card_file_fingerprint(CardFile *file);

// Covers the number and content of every file, but not the comment in its name, nor how the card is packed.
// It reads the whole card.
uint64_t card_fingerprint(Card *card);
