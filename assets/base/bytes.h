// Integers in byte strings, and the small macros that every file wants.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])

#ifdef __GNUC__
#define PRINTF_LIKE(format_index, first_argument) __attribute__((format(printf, format_index, first_argument)))
#else
#define PRINTF_LIKE(format_index, first_argument)
#endif

static inline size_t min_size(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t max_size(size_t a, size_t b)
{
    return a > b ? a : b;
}

static inline uint16_t be16(const uint8_t *p)
{
    return (uint16_t)(p[0] << 8 | p[1]);
}

static inline int16_t be16_signed(const uint8_t *p)
{
    return (int16_t)be16(p);
}

static inline uint32_t be24(const uint8_t *p)
{
    return (uint32_t)p[0] << 16 | be16(p + 1);
}

static inline uint32_t be32(const uint8_t *p)
{
    return (uint32_t)be16(p) << 16 | be16(p + 2);
}

static inline uint64_t be64(const uint8_t *p)
{
    return (uint64_t)be32(p) << 32 | be32(p + 4);
}

static inline uint16_t le16(const uint8_t *p)
{
    return (uint16_t)(p[1] << 8 | p[0]);
}

static inline uint32_t le32(const uint8_t *p)
{
    return (uint32_t)le16(p + 2) << 16 | le16(p);
}

// Stores the low `size` bytes of a value, most significant first.
static inline void put_be(uint8_t *p, uint64_t value, size_t size)
{
    for (size_t i = size; i-- > 0; value >>= 8)
        p[i] = (uint8_t)value;
}

static inline void put_be16(uint8_t *p, unsigned value)
{
    put_be(p, value, 2);
}

static inline void put_be32(uint8_t *p, uint32_t value)
{
    put_be(p, value, 4);
}

static inline void put_le16(uint8_t *p, unsigned value)
{
    p[0] = (uint8_t)value;
    p[1] = (uint8_t)(value >> 8);
}

static inline uint8_t to_bcd(int value)
{
    return (uint8_t)(value / 10 % 10 << 4 | value % 10);
}

static inline int from_bcd(uint8_t bcd)
{
    return (bcd >> 4) * 10 + (bcd & 0x0F);
}
