// Tells from a card's files which kind of panel it was made for.
#pragma once

#include "assets/card/card.h"

// A name that --panel takes, or NULL if nothing on the card decides it.
const char *card_panel_name(Card *card);
