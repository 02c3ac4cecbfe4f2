// Finds the pages of a T5L card, in DGUS and in TA mode alike, and the size of its screen.
#pragma once

#include "assets/dgus/cfg.h"
#include "core/panel.h"

// The card's libraries must be placed. If the card has no CFG, `cfg` is given the library that seems to hold the pages.
bool t5l_find_pages(Panel *panel, Cfg *cfg, bool has_cfg, Error *error);
