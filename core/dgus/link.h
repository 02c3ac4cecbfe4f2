// The DGUS serial protocol's frames: two header bytes, a length, a command, its data, and a CRC if that is on.
#pragma once

#include "core/model.h"

typedef struct Dgus Dgus;

enum {
    LINK_HEADER_SIZE = 3,
    LINK_MAX_LENGTH = 255,
    LINK_MAX_FRAME = LINK_HEADER_SIZE + LINK_MAX_LENGTH,
    LINK_NOISE_KEPT = 64
};

typedef struct DgusCommand {
    uint8_t code;
    const char *name;
    Models models;
    size_t least_data; // a shorter frame is ignored
    void (*run)(Dgus *dgus, const uint8_t *data, size_t size);
} DgusCommand;

typedef struct Link {
    uint8_t header[2];
    bool crc;
    bool confirms_crc; // DGUS I: each frame is answered with the verdict on its CRC
    bool owes_verdict; // on the frame that is running
    bool acknowledges;
    bool withholds_next_ack;
    bool enabled; // off while the user's own program has the UART

    uint8_t frame[LINK_MAX_FRAME];
    size_t filled;
    uint8_t noise[LINK_NOISE_KEPT]; // the first of the bytes seen outside any frame
    size_t noise_size;
    Timer silence;
} Link;

void link_init(Dgus *dgus);

// Takes the main UART, with the header 5A A5 and neither CRC nor acknowledgements.
void link_reset(Dgus *dgus);

// Sets what the card asks for; the user's settings override it.
void link_configure(Dgus *dgus, uint32_t baud, bool crc, bool acknowledges);

// The most that a frame can carry after its command byte.
size_t link_max_data(const Link *link);

// Sends a frame whose data is `head`, then `body`. `meaning` is for the trace.
void link_send(Dgus *dgus, uint8_t command, const uint8_t *head, size_t head_size, const uint8_t *body,
               size_t body_size, const char *meaning);

// Sends "OK" for a write, if this kernel does.
void link_acknowledge(Dgus *dgus, uint8_t command);

// Sends words as an 0x83 frame. Words that do not fit are left out.
void link_send_words(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t words, bool is_upload);

void link_sync(Link *link, Archive *archive);
