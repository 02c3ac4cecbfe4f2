// Apart from the rest, because the kernel's termios2 and the C library's termios cannot meet in one file.
#include "emulator/ports/line_speed.h"

#include <asm/termbits.h>
#include <sys/ioctl.h>

#include "assets/base/bytes.h"

uint32_t line_speed(int descriptor)
{
    struct termios2 settings;
    return ioctl(descriptor, TCGETS2, &settings) == 0 ? settings.c_ospeed : 0;
}

// Programs that use plain termios can read a rate only by its code.
static tcflag_t code_of(uint32_t baud)
{
    static const uint32_t codes[][2] = {{1200, B1200},     {2400, B2400},     {4800, B4800},    {9600, B9600},
                                        {19200, B19200},   {38400, B38400},   {57600, B57600},  {115200, B115200},
                                        {230400, B230400}, {460800, B460800}, {921600, B921600}};
    for (size_t i = 0; i < COUNT_OF(codes); i++)
        if (codes[i][0] == baud)
            return codes[i][1];
    return BOTHER;
}

bool line_speed_set(int descriptor, uint32_t baud)
{
    struct termios2 settings;
    if (ioctl(descriptor, TCGETS2, &settings) != 0)
        return false;
    settings.c_cflag = (settings.c_cflag & ~(tcflag_t)(CBAUD | CIBAUD)) | code_of(baud);
    settings.c_ispeed = settings.c_ospeed = baud;
    return ioctl(descriptor, TCSETS2, &settings) == 0;
}
