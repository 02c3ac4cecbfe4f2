// Works an RX8130 over I2C. VP 0x2000 = 1 reads its seven time registers to VP 0x1000, and 2 sets them from there.
#include "t5l.h"

T5L_PIN(scl, 3, 2);
T5L_PIN(sda, 3, 3);

static uint8_t time[8];

// SDA is pulled low or let go.
static void put_sda(uint8_t level)
{
    sda = 0;
    P3MDOUT = level ? 0x04 : 0x0C;
}

static uint8_t pulse(uint8_t level)
{
    put_sda(level);
    scl = 1;
    level = sda;
    scl = 0;
    return level;
}

static uint8_t exchange(uint8_t byte, uint8_t ninth)
{
    for (uint8_t bit = 0; bit < 8; bit++)
        byte = byte << 1 | pulse(byte & 0x80);
    time[7] += !pulse(ninth); // counts the acknowledgements
    return byte;
}

static void start(uint8_t address)
{
    put_sda(1);
    scl = 1;
    put_sda(0);
    scl = 0;
    exchange(address, 1);
}

static void stop(void)
{
    put_sda(0);
    scl = 1;
    put_sda(1);
}

static void obey(uint8_t command)
{
    cells_read(0x1000 / 2, time, 2);
    time[7] = 0;
    start(0xA0); // nobody is there
    start(0x64);
    exchange(0x10, 1);
    if (command == 1)
        start(0x65);
    for (uint8_t i = 0; i < 7; i++)
        time[i] = command == 1 ? exchange(0xFF, i == 6) : exchange(time[i], 1);
    stop();
    cells_write(0x1000 / 2, time, 2);
}

void main(void)
{
    t5l_start();
    for (;;) {
        uint8_t command = vp_read(0x2000);
        if (command) {
            obey(command);
            vp_write(0x2000, 0);
        }
    }
}
