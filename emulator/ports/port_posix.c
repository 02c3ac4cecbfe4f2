#include "emulator/ports/port.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "emulator/output.h"
#include "emulator/ports/pty.h"

// A host need not read the panel's replies, and must not be held up if it does not.
enum { MAX_UNSENT = 1 << 20 };

static bool is_transient(void)
{
    return errno == EAGAIN || errno == EINTR;
}

static void hang_up(Port *port)
{
    if (port->transport->hang_up)
        port->transport->hang_up(port);
}

// Returns how many of the bytes are dealt with.
static size_t write_some(Port *port, const uint8_t *bytes, size_t size)
{
    ssize_t written = write(port->output.descriptor, bytes, size);
    if (written >= 0 || is_transient())
        return written > 0 ? (size_t)written : 0;
    hang_up(port);
    return size;
}

static void send_unsent(void *context, short events)
{
    (void)events;
    Port *port = context;
    buffer_drop_front(&port->unsent, write_some(port, port->unsent.data, port->unsent.size));
    port->output.events = port->unsent.size > 0 ? POLLOUT : 0;
}

static void on_output(Part *part, int uart, const uint8_t *bytes, size_t size)
{
    Port *port = (Port *)part;
    if (uart != port->uart || !port->attached)
        return;
    size_t written = port->unsent.size == 0 ? write_some(port, bytes, size) : 0;
    if (written == size)
        return;
    if (port->unsent.size < MAX_UNSENT) {
        buffer_append(&port->unsent, bytes + written, size - written);
        port->output.events = POLLOUT;
    } else if (!port->has_overflowed) {
        port->has_overflowed = true;
        print_message("note: the host on %s has left %d MB unread, so further bytes from the panel are dropped",
                      port->name, MAX_UNSENT >> 20);
    }
}

static void receive(void *context, short events)
{
    (void)events;
    Port *port = context;
    uint8_t bytes[16384];
    ssize_t size = read(port->input.descriptor, bytes, sizeof bytes);
    if (size <= 0) {
        if (size == 0 || !is_transient())
            hang_up(port);
        return;
    }
    if (port->transport->before_feed)
        port->transport->before_feed(port);
    session_feed(port->part.session, INPUT_HOST_BYTES, port->uart, bytes, (size_t)size);
}

static void destroy(Part *part)
{
    Port *port = (Port *)part;
    session_unwatch(part->session, &port->input);
    session_unwatch(part->session, &port->output);
    if (port->transport->close)
        port->transport->close(port);
    buffer_free(&port->unsent);
    free(port->name);
    free(port);
}

static const PartKind port_kind = {.on_output = on_output, .destroy = destroy};

Port *port_create(Session *session, int uart, const Transport *transport, size_t size)
{
    Port *port = calloc(1, size);
    if (!port)
        return NULL;
    *port = (Port){.transport = transport,
                   .uart = uart,
                   .input = {-1, POLLIN, receive, port},
                   .output = {-1, 0, send_unsent, port}};
    session_add(session, &port->part, &port_kind);
    session_watch(session, &port->input);
    session_watch(session, &port->output);
    return port;
}

void port_use(Port *port, int input, int output)
{
    port->input.descriptor = input;
    port->output.descriptor = output;
}

void port_set_attached(Port *port, bool attached)
{
    port->attached = attached;
    if (!attached) {
        buffer_truncate(&port->unsent, 0);
        port->output.events = 0;
    }
}

Port *port_of(const Session *session, int uart)
{
    uart = dwinemu_uart(session->panel, uart);
    for (Part *part = session->parts; part; part = part->next)
        if (part->kind == &port_kind && ((Port *)part)->uart == uart)
            return (Port *)part;
    return NULL;
}

static bool open_transport(Session *session, int uart, const char *description, Error *error)
{
    if (strcmp(description, "pty") == 0)
        return pty_open(session, uart, NULL, error);
    if (strncmp(description, "pty:", 4) == 0)
        return pty_open(session, uart, description + 4, error);
    return FAIL(error, "\"%s\" is not a port; give pty, pty:LINK or none", description);
}

bool port_open(Session *session, int uart, const char *description, Error *error)
{
    int number = dwinemu_uart(session->panel, uart);
    if (number < 0)
        return FAIL(error, "this panel has no UART%d", uart);
    if (strcmp(description, "none") == 0)
        return true;
    if (port_of(session, number))
        return FAIL(error, "UART%d is the main one, and is given two ports", number);
    if (!open_transport(session, number, description, error))
        return false;
    const char *name = port_of(session, number)->name;
    if (number == dwinemu_uart(session->panel, DWINEMU_MAIN_UART))
        print_answer("serial: %s", name);
    else
        print_answer("uart%d: %s", number, name);
    return true;
}
