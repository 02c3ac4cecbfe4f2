// The firmware as a program for a PC, in a room that stays at 19.5 degrees.
#define _DEFAULT_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "thermostat.h"

enum { ROOM = 195, TICK_MS = 10 };

static int port;

static _Noreturn void die(const char *what)
{
    perror(what);
    exit(EXIT_FAILURE);
}

void board_send(const uint8_t *bytes, size_t size)
{
    if (write(port, bytes, size) != (ssize_t)size)
        die("write");
}

static uint32_t milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint32_t)now.tv_sec * 1000 + (uint32_t)(now.tv_nsec / 1000000);
}

static void open_port(const char *path)
{
    struct termios settings;
    port = open(path, O_RDWR | O_NOCTTY);
    if (port < 0 || tcgetattr(port, &settings) != 0)
        die(path);
    cfmakeraw(&settings);
    cfsetspeed(&settings, B115200);
    tcsetattr(port, TCSANOW, &settings);
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: thermostat PORT\n", stderr);
        return EXIT_FAILURE;
    }
    open_port(argv[1]);
    static Thermostat thermostat;
    for (uint32_t start = milliseconds();;) {
        thermostat_tick(&thermostat, milliseconds() - start, ROOM);
        uint8_t byte;
        if (poll(&(struct pollfd){.fd = port, .events = POLLIN}, 1, TICK_MS) <= 0)
            continue;
        if (read(port, &byte, 1) != 1)
            die("read");
        thermostat_receive(&thermostat, byte);
    }
}
