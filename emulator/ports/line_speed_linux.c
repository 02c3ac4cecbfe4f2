// Apart from the rest, because the kernel's termios2 and the C library's termios cannot meet in one file.
#include "emulator/ports/line_speed.h"

#include <asm/termbits.h>
#include <sys/ioctl.h>

uint32_t line_speed(int descriptor)
{
    struct termios2 settings;
    return ioctl(descriptor, TCGETS2, &settings) == 0 ? settings.c_ospeed : 0;
}

bool line_speed_set(int descriptor, uint32_t baud)
{
    struct termios2 settings;
    if (ioctl(descriptor, TCGETS2, &settings) != 0)
        return false;
    settings.c_cflag = (settings.c_cflag & ~(tcflag_t)(CBAUD | CIBAUD)) | BOTHER;
    settings.c_ispeed = settings.c_ospeed = baud;
    return ioctl(descriptor, TCSETS2, &settings) == 0;
}
