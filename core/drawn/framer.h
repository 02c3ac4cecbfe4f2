// Frames of the form AA opcode data [check] CC 33 C3 3C. They have no length, no escapes and no time-out.
#pragma once

#include "core/line/uart.h"

typedef struct Drawn Drawn;

enum { FRAME_HEADER = 0xAA, FRAME_CHECK_SIZE = 2, FRAME_TRAILER_SIZE = 4, FRAME_MAX_SIZE = 260 };

typedef enum FrameCheck {
    CHECK_SUM,             // of the opcode and data, high byte first
    CHECK_CRC,             // of the same, low byte first
    CHECK_CRC_WITH_HEADER, // of the AA too
} FrameCheck;

// Takes bytes that are no frames, such as a download, and returns how many: at least one.
typedef size_t Diversion(Drawn *drawn, const uint8_t *bytes, size_t size);

typedef struct Framer {
    bool checks;                   // frames in both directions end with the dialect's check
    uint8_t frame[FRAME_MAX_SIZE]; // or the start of the noise before one
    size_t filled;                 // counts on past what fits
    bool in_frame;
    uint32_t last_bytes;
    bool has_heard_frame; // since power-on
    Diversion *diversion; // whoever sets it also saves and restores it
    Timer silence;
} Framer;

void framer_init(Drawn *drawn);
void framer_reset(Drawn *drawn);
void framer_sync(Framer *framer, Archive *archive);

// Checks and runs a whole frame.
void framer_run(Drawn *drawn, const uint8_t *frame, size_t size);

// Appends an opcode and its data as a whole frame.
void framer_wrap(const Drawn *drawn, Buffer *frame, uint8_t opcode, const void *data, size_t size);

// True if checks are off, and the command ends as it would if they were on.
bool framer_ends_with_unwanted_check(const Drawn *drawn, const uint8_t *command, size_t size);
