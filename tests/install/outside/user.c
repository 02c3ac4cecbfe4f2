// Has symbols of its own under names that the library uses inside.
#include <dwinemu.h>
#include <stdio.h>

int dgus_init = 1, dgus_store = 2, crc16_update = 3;

int main(int argc, char **argv)
{
    char why[256];
    Dwinemu *panel = dwinemu_create(&(DwinemuOptions){.project = argv[argc - 1]}, why, sizeof why);
    if (!panel) {
        puts(why);
        return 1;
    }
    dwinemu_feed(panel, DWINEMU_MAIN_UART, "\x5A\xA5\x05\x82\x50\x00\x01\x3B", 8);
    dwinemu_settle(panel);
    printf("%d", dwinemu_shows_text(panel, "31.5"));
    dwinemu_destroy(panel);
    return 0;
}
