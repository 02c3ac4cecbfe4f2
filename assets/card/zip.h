// Cards that are zip archives.
#pragma once

#include "assets/card/card.h"

// Finds the card in the archive, and adds its files to an empty card.
bool zip_open_card(Card *card, const char *path, Error *error);
