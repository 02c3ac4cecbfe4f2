// Which control uses which words of variable RAM, indexed by address for the diagnostics, the trace and `info`.
#pragma once

#include "core/dgus/display/display.h"
#include "core/dgus/touch/control.h"

// In the order in which those of one address are kept.
typedef enum ClaimRole { CLAIM_DISPLAY, CLAIM_DESCRIPTOR, CLAIM_TOUCH } ClaimRole;

// It holds no pointer to its control, since loading a state replaces the tables of controls.
typedef struct Claim {
    uint32_t vp, end;
    uint32_t reach; // the furthest end of this claim and all before it
    ClaimRole role;
    uint32_t control; // its place in the table of display or of touch controls
    int page;
    const char *kind;
    Point at;
    // Of a display.
    uint32_t value_bytes;
    uint32_t text_vp, text_bytes; // no bytes if it is not text
    Encoding encoding;
} Claim;

// All zero is empty.
typedef struct Claims {
    Claim *all; // by address
    size_t count;
} Claims;

// With the descriptors as they now are in RAM.
Claims claims_collect(const Dgus *dgus);
void claims_free(Claims *claims);

// With no words if the control shows no variable.
Claim claim_of_display(const Dgus *dgus, const DisplayControl *control);
Claim claim_of_touch(const Dgus *dgus, const TouchControl *control);

// The first claim that meets the words from `vp` up to `end`, and the one after another; NULL past the last.
const Claim *claims_first(const Claims *claims, uint32_t vp, uint32_t end);
const Claim *claims_next(const Claims *claims, const Claim *claim, uint32_t vp, uint32_t end);

// For messages: "the number at 81,61 on page 1".
typedef struct Mention {
    char text[96];
} Mention;

Mention claim_mention(const Claim *claim);
