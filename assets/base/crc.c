#include "assets/base/crc.h"

uint16_t crc16_update(uint16_t crc, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        // Eight steps of the polynomial 0xA001 at once: they depend only on the low byte and its parity.
        unsigned low = (crc ^ bytes[i]) & 0xFFU;
        unsigned parity = 0x6996U >> ((low ^ low >> 4) & 0x0F) & 1;
        crc = (uint16_t)(crc >> 8 ^ low << 6 ^ low << 7 ^ parity * 0xC001U);
    }
    return crc;
}
