// A serial device, such as a USB adapter with a real board at its other end. It follows the panel's baud rate, and is
// opened again if it is unplugged and comes back.
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "emulator/output.h"
#include "emulator/ports/line_speed.h"
#include "emulator/ports/transports.h"

typedef struct Device {
    Port port;
    int descriptor;
    uint32_t baud;
    DwinemuTime retry_at;
} Device;

static void close_device(Port *port)
{
    Device *device = (Device *)port;
    if (device->descriptor >= 0)
        close(device->descriptor);
    device->descriptor = -1;
    port_use(port, -1, -1);
}

static bool make_raw(int descriptor)
{
    struct termios settings;
    if (tcgetattr(descriptor, &settings) != 0)
        return false;
    cfmakeraw(&settings);
    settings.c_cflag = (settings.c_cflag | CLOCAL | CREAD) & ~(tcflag_t)(CSTOPB | CRTSCTS);
    settings.c_iflag &= ~(tcflag_t)(IXOFF | IXANY);
    return tcsetattr(descriptor, TCSANOW, &settings) == 0;
}

static void follow_rate(Device *device)
{
    uint32_t baud = dwinemu_baud(device->port.part.session->panel, device->port.uart);
    if (baud == 0 || baud == device->baud)
        return;
    device->baud = baud;
    if (!line_speed_set(device->descriptor, baud))
        print_notice("note: %s cannot run at %u baud: %s", device->port.name, (unsigned)baud, strerror(errno));
}

static bool attach(Device *device, Error *error)
{
    const char *path = device->port.name;
    device->descriptor = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (device->descriptor < 0)
        return FAIL(error, "cannot open the serial device %s: %s%s", path, strerror(errno),
                    errno == EACCES ? "; its group, often dialout, may let you" : "");
    if (!make_raw(device->descriptor)) {
        close_device(&device->port);
        return FAIL(error, "%s is not a serial device; to make a pty of that name, give pty:%s", path, path);
    }
    device->baud = 0;
    follow_rate(device);
    port_use(&device->port, device->descriptor, device->descriptor);
    port_set_attached(&device->port, true);
    return true;
}

static void hang_up(Port *port)
{
    print_notice("note: %s has gone; waiting for it to come back", port->name);
    close_device(port);
    port_set_attached(port, false);
}

static void tend(Port *port)
{
    Device *device = (Device *)port;
    if (device->descriptor >= 0)
        follow_rate(device);
    else if (port_may_retry(port, &device->retry_at) && attach(device, NULL))
        print_notice("note: %s is back", port->name);
}

static const Transport device_transport = {.tend = tend, .hang_up = hang_up, .close = close_device};

bool device_open(Session *session, int uart, const char *path, Error *error)
{
    Device *device = (Device *)port_create(session, uart, &device_transport, sizeof *device);
    if (!device)
        return FAIL_NO_MEMORY(error);
    device->descriptor = -1;
    device->port.name = copy_text(path);
    return (device->port.name || FAIL_NO_MEMORY(error)) && attach(device, error);
}
