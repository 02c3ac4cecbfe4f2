// CRC-16/MODBUS, the checksum of DWIN's frames and files. Both store it low byte first.
#pragma once

#include "assets/base/bytes.h"

enum { CRC16_START = 0xFFFF };

uint16_t crc16_update(uint16_t crc, const uint8_t *bytes, size_t size);

static inline uint16_t crc16(const uint8_t *bytes, size_t size)
{
    return crc16_update(CRC16_START, bytes, size);
}
