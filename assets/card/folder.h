// Cards that are folders on disk.
#pragma once

#include "assets/card/card.h"

bool path_is_folder(const char *path);

// Finds the card in or under the folder, and adds its files to an empty card.
bool folder_open_card(Card *card, const char *path, Error *error);
