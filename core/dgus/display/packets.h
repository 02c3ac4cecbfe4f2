// The lists of packets that drawing controls find at their VP: a command, the most packets there may be, then those.
#pragma once

#include "core/dgus/display/display.h"

typedef struct PacketList {
    Brush *brush;
    uint16_t command;
    size_t remaining;
    uint32_t vp;       // of the next word
    size_t words_left; // a list never runs into its own start
} PacketList;

PacketList packets_open(Brush *brush, uint32_t vp);

// Reads the next words, whatever they are. False if RAM does not have so many.
bool packets_read(PacketList *list, uint8_t *bytes, size_t words);

// The high byte of one word of each packet says whether it counts.
typedef enum PacketMark { PACKET_DRAWN, PACKET_SKIPPED, PACKET_END } PacketMark;

// The list also ends after its count, and when the control has done all the drawing that it is allowed.
PacketMark packets_next(PacketList *list, uint8_t *packet, size_t words, size_t marked_word);
