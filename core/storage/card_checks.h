// Mistakes that a card of any family can have. These only raise diagnostics.
#pragma once

#include "assets/config/config_txt.h"

typedef struct Dwinemu Panel;

// Reads the card's CONFIG.TXT, if it has one, and names each line that cannot be read.
ConfigTxt card_read_config(Panel *panel);

// Once the libraries are placed: files that run into each other, or past `end_address`. It reads no file.
void check_slot_overlap(Panel *panel, uint64_t end_address);

// Decodes every picture and icon, and checks the CRC of every file that has one. It reads the whole card.
void check_images(Panel *panel);
