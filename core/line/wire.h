// One direction of a serial line: the bytes that are on their way, and when each arrives.
#pragma once

#include "core/line/fifo.h"
#include "core/scheduler.h"

enum { WIRE_CAPACITY = 64 << 20 };

typedef struct Wire {
    Fifo bytes;
    Fifo bursts; // of bytes that follow one another without a gap
} Wire;

// The bytes set out at `start`, or behind those before them, and each takes `byte_time`. False if they do not fit.
bool wire_put(Wire *wire, const uint8_t *bytes, size_t size, Time start, Time byte_time);

// Takes bytes that have arrived by `now`, and returns their number. More may follow.
size_t wire_take(Wire *wire, Time now, uint8_t *bytes, size_t capacity);

// When the first byte arrives, or NEVER; and the last, or 0.
Time wire_next_arrival(const Wire *wire);
Time wire_last_arrival(const Wire *wire);

static inline bool wire_is_idle(const Wire *wire)
{
    return fifo_size(&wire->bytes) == 0;
}

void wire_free(Wire *wire);
void wire_sync(Wire *wire, Archive *archive);
