// Fuzz targets: each feeds untrusted bytes to one part of the emulator. A fault is a crash, a hang, a sanitizer's
// report, or a broken promise such as a redraw that differs from a fresh one.
//
// tools/fuzz runs them under libFuzzer. The tests run their seeds, seeded mutations of those, and the inputs kept in
// inputs/NAME: put one there when it has shown a fault.
#pragma once

#include "tools/cards/card_builder.h"

typedef struct FuzzTarget FuzzTarget;

struct FuzzTarget {
    const char *name;
    void (*run)(const FuzzTarget *target, const uint8_t *bytes, size_t size);
    // Appends seed number `index` to an empty buffer; false past the last.
    bool (*seed)(const FuzzTarget *target, size_t index, Buffer *seed);
    const void *detail;
};

// NULL past the last.
const FuzzTarget *fuzz_target_at(size_t index);

// Each is ended by a row with no name.
extern const FuzzTarget serial_targets[], file_targets[], script_targets[], state_targets[];

// Input that is used up reads as zeros.
typedef struct Feed {
    const uint8_t *at;
    size_t left;
} Feed;

uint8_t feed_byte(Feed *feed);

// Takes up to `size` bytes.
Feed feed_part(Feed *feed, size_t size);

// --- cards.c

enum { FUZZ_WIDTH = 96, FUZZ_HEIGHT = 64 };

// A small card for a panel, with a file of every kind that it reads. It lasts as long as the program.
const CardBuilder *fuzz_card(const char *panel);

// Boots that card, with each of `replacements` in place of the file of its name, or beside the others.
Dwinemu *fuzz_boot(const char *panel, const DwinemuFile *replacements, size_t count, const char *state);

// --- actions.c

// Plays the input as the host, the finger and the clock.
void fuzz_play(Dwinemu *panel, const char *model, Feed feed);

// Appends the action that sends one well-formed frame: its command and data, as hex.
void seed_frame(Buffer *seed, const char *hex);

// Appends actions that let time pass, touch the screen and look at it.
void seed_looking(Buffer *seed);

// Frames that use most of what a card holds.
void seed_tour(Buffer *seed, const char *model);
