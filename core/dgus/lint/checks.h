// The parts of the lint, a file for each.
#pragma once

#include "core/dgus/dgus.h"

// card.c: the set of files and its CFG.
void check_card(Dgus *dgus);

// addresses.c: controls whose variables collide. `latent` asks for those that do no harm yet, in place of the others.
void check_overlaps(Dgus *dgus, bool latent);
void check_curves_shown(Dgus *dgus);
void check_curve_buffer(Dgus *dgus, int channel);

// references.c: the pages, icons and fonts that controls name.
void check_references(Dgus *dgus);

// writes.c: makes Lint.marks from the claims; NULL if memory has run out.
uint8_t *mark_variables(const Claims *claims);
