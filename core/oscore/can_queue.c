#include "core/oscore/can_queue.h"

#include <string.h>

enum { HEADER_EXTENDED = 0x80, HEADER_REMOTE = 0x40, HEADER_LENGTH = 0x0F };

static unsigned id_shift(bool extended)
{
    return extended ? 3 : 21;
}

void can_pack(const DwinemuCanFrame *frame, uint8_t packed[CAN_FRAME_SIZE])
{
    memset(packed, 0, CAN_FRAME_SIZE);
    packed[0] =
        (uint8_t)((frame->extended ? HEADER_EXTENDED : 0) | (frame->remote ? HEADER_REMOTE : 0) | frame->length);
    put_be32(packed + CAN_ID_AT, frame->id << id_shift(frame->extended));
    memcpy(packed + CAN_DATA_AT, frame->data, frame->remote ? 0 : frame->length);
}

DwinemuCanFrame can_unpack(const uint8_t packed[CAN_FRAME_SIZE])
{
    DwinemuCanFrame frame = {.extended = packed[0] & HEADER_EXTENDED, .remote = packed[0] & HEADER_REMOTE};
    frame.id = be32(packed + CAN_ID_AT) >> id_shift(frame.extended);
    frame.length = (uint8_t)min_size(packed[0] & HEADER_LENGTH, sizeof frame.data);
    memcpy(frame.data, packed + CAN_DATA_AT, frame.remote ? 0 : frame.length);
    return frame;
}

bool can_queue_add(CanQueue *queue, const DwinemuCanFrame *frame)
{
    bool has_room = queue->packed.size / CAN_FRAME_SIZE < CAN_QUEUE_FRAMES;
    uint8_t *packed = has_room ? buffer_extend(&queue->packed, CAN_FRAME_SIZE) : NULL;
    if (packed)
        can_pack(frame, packed);
    return packed != NULL;
}

bool can_queue_peek(const CanQueue *queue, DwinemuCanFrame *frame)
{
    if (queue->packed.size < CAN_FRAME_SIZE)
        return false;
    *frame = can_unpack(queue->packed.data);
    return true;
}

bool can_queue_take(CanQueue *queue, DwinemuCanFrame *frame)
{
    if (!can_queue_peek(queue, frame))
        return false;
    buffer_drop_front(&queue->packed, CAN_FRAME_SIZE);
    return true;
}

void can_queue_free(CanQueue *queue)
{
    buffer_free(&queue->packed);
}

void can_queue_sync(CanQueue *queue, Archive *archive, const char *name)
{
    archive_buffer(archive, name, &queue->packed, (size_t)CAN_QUEUE_FRAMES * CAN_FRAME_SIZE);
}
