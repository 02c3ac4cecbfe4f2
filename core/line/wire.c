#include "core/line/wire.h"

typedef struct Burst {
    Time first; // when its first byte arrives
    uint32_t byte_time, count;
} Burst;

// Bursts are kept as a saved state has them.
enum { BYTE_TIME_AT = 8, COUNT_AT = 12, BURST_SIZE = 16 };

static size_t burst_count(const Wire *wire)
{
    return fifo_size(&wire->bursts) / BURST_SIZE;
}

static Burst burst_at(const Wire *wire, size_t index)
{
    const uint8_t *record = fifo_data(&wire->bursts) + index * BURST_SIZE;
    return (Burst){be64(record), be32(record + BYTE_TIME_AT), be32(record + COUNT_AT)};
}

static void store_burst(Wire *wire, size_t index, Burst burst)
{
    uint8_t *record = fifo_data(&wire->bursts) + index * BURST_SIZE;
    put_be(record, burst.first, sizeof burst.first);
    put_be32(record + BYTE_TIME_AT, burst.byte_time);
    put_be32(record + COUNT_AT, burst.count);
}

static Time end_of(Burst burst)
{
    return burst.first + (Time)burst.byte_time * (burst.count - 1);
}

Time wire_next_arrival(const Wire *wire)
{
    return burst_count(wire) > 0 ? burst_at(wire, 0).first : NEVER;
}

Time wire_last_arrival(const Wire *wire)
{
    return burst_count(wire) > 0 ? end_of(burst_at(wire, burst_count(wire) - 1)) : 0;
}

static bool add_burst(Wire *wire, Time start, uint32_t byte_time, uint32_t count)
{
    size_t bursts = burst_count(wire);
    Time free_at = wire_last_arrival(wire);
    if (bursts > 0 && start <= free_at && burst_at(wire, bursts - 1).byte_time == byte_time) {
        Burst last = burst_at(wire, bursts - 1);
        store_burst(wire, bursts - 1, (Burst){last.first, byte_time, last.count + count});
        return true;
    }
    if (fifo_size(&wire->bursts) >= WIRE_CAPACITY || !buffer_extend(&wire->bursts.bytes, BURST_SIZE))
        return false;
    store_burst(wire, bursts, (Burst){(start > free_at ? start : free_at) + byte_time, byte_time, count});
    return true;
}

bool wire_put(Wire *wire, const uint8_t *bytes, size_t size, Time start, Time byte_time)
{
    size_t before = wire->bytes.bytes.size;
    if (size == 0 || size > WIRE_CAPACITY - fifo_size(&wire->bytes))
        return size == 0;
    fifo_add(&wire->bytes, bytes, size);
    if (wire->bytes.bytes.size == before + size &&
        add_burst(wire, start, byte_time < UINT32_MAX ? (uint32_t)byte_time : UINT32_MAX, (uint32_t)size))
        return true;
    buffer_truncate(&wire->bytes.bytes, before);
    return false;
}

size_t wire_take(Wire *wire, Time now, uint8_t *bytes, size_t capacity)
{
    if (wire_next_arrival(wire) > now)
        return 0;
    Burst burst = burst_at(wire, 0);
    size_t size = fifo_take(&wire->bytes, bytes, min_size(burst.byte_time > 0 ? 1 : burst.count, capacity));
    burst.first += burst.byte_time * size;
    burst.count -= (uint32_t)size;
    if (burst.count > 0)
        store_burst(wire, 0, burst);
    else
        fifo_drop(&wire->bursts, BURST_SIZE);
    return size;
}

void wire_free(Wire *wire)
{
    fifo_free(&wire->bytes);
    fifo_free(&wire->bursts);
}

static bool is_consistent(const Wire *wire)
{
    uint64_t total = 0;
    for (size_t i = 0; i < burst_count(wire); i++) {
        Burst burst = burst_at(wire, i);
        if (burst.count == 0 || burst.first > END_OF_TIME)
            return false;
        total += burst.count;
    }
    return fifo_size(&wire->bursts) % BURST_SIZE == 0 && total == fifo_size(&wire->bytes);
}

void wire_sync(Wire *wire, Archive *archive)
{
    fifo_sync(&wire->bytes, archive, "bytes", WIRE_CAPACITY);
    fifo_sync(&wire->bursts, archive, "bursts", WIRE_CAPACITY);
    if (archive->loading && !is_consistent(wire)) {
        wire_free(wire);
        archive_reject(archive, "bursts");
    }
}
