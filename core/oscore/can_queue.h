// CAN frames on their way to or from the panel.
#pragma once

#include "core/dwinemu.h"
#include "core/storage/archive.h"

// A frame as the T5L's controller holds it: a header byte and three spare, the identifier aligned left, and the data.
enum { CAN_FRAME_SIZE = 16, CAN_ID_AT = 4, CAN_DATA_AT = 8, CAN_QUEUE_FRAMES = 16384 };

void can_pack(const DwinemuCanFrame *frame, uint8_t packed[CAN_FRAME_SIZE]);
DwinemuCanFrame can_unpack(const uint8_t packed[CAN_FRAME_SIZE]);

// All zero is empty.
typedef struct CanQueue {
    Buffer packed;
} CanQueue;

// False if it is full.
bool can_queue_add(CanQueue *queue, const DwinemuCanFrame *frame);

// These give the oldest frame, or false.
bool can_queue_peek(const CanQueue *queue, DwinemuCanFrame *frame);
bool can_queue_take(CanQueue *queue, DwinemuCanFrame *frame);

void can_queue_free(CanQueue *queue);
void can_queue_sync(CanQueue *queue, Archive *archive, const char *name);
