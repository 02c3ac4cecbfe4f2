#include "emulator/ports/port.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "emulator/output.h"
#include "emulator/ports/transports.h"

// A host need not read the panel's replies, and must not be held up if it does not.
enum { MAX_UNSENT = 1 << 20 };

// Under timing=real, a host that is this far ahead of the wire is made to wait, as its own UART would make it.
#define LONGEST_BACKLOG DWINEMU_SECONDS(5)

// A peer that has said all may still be listening. It is let go when the panel has been silent for this long.
#define LINGER DWINEMU_MS(50)

#define RETRY_INTERVAL DWINEMU_MS(100)

static bool is_transient(void)
{
    return errno == EAGAIN || errno == EINTR;
}

static void hang_up(Port *port)
{
    if (port->transport->hang_up)
        port->transport->hang_up(port);
}

// Returns 0 rather than wait.
static ssize_t write_now(const Port *port, const uint8_t *bytes, size_t size)
{
    if (!port->transport->may_block)
        return write(port->output.descriptor, bytes, size);
    bool has_room = poll(&(struct pollfd){port->output.descriptor, POLLOUT}, 1, 0) > 0;
    return has_room ? write(port->output.descriptor, bytes, min_size(size, PIPE_BUF)) : 0;
}

static void send_unsent(void *context, short events)
{
    (void)events;
    Port *port = context;
    ssize_t written = 1;
    while (fifo_size(&port->unsent) > 0 &&
           (written = write_now(port, fifo_data(&port->unsent), fifo_size(&port->unsent))) > 0)
        fifo_drop(&port->unsent, (size_t)written);
    port->output.events = fifo_size(&port->unsent) > 0 ? POLLOUT : 0;
    // The host has stopped listening, but what it sent before may be unread yet.
    if (written < 0 && !is_transient())
        port_set_attached(port, false);
    if (written < 0 && !port->attached && port->transport->may_block)
        hang_up(port);
}

static void on_output(Part *part, int uart, const uint8_t *bytes, size_t size)
{
    Port *port = (Port *)part;
    if (uart != port->uart || !port->attached)
        return;
    DwinemuTime quiet_at = port->has_input_ended ? wall_clock() + LINGER : 0;
    if (quiet_at > port->quiet_at && quiet_at < port->linger_limit)
        port->quiet_at = quiet_at;
    if (fifo_size(&port->unsent) < (port->transport->may_block ? MAX_UNSENT << 6 : MAX_UNSENT)) {
        fifo_add(&port->unsent, bytes, size);
    } else if (!port->has_overflowed) {
        port->has_overflowed = true;
        print_notice("note: the host on %s has left %zu MB unread, so further bytes from the panel are dropped",
                     port->name, fifo_size(&port->unsent) >> 20);
    }
    if (port->output.events == 0)
        send_unsent(port, POLLOUT);
}

static void end_input(Port *port)
{
    Dwinemu *panel = port->part.session->panel;
    port->has_input_ended = true;
    port->input.events = 0;
    port->quiet_at = wall_clock() + (dwinemu_settled_at(panel) - dwinemu_now(panel)) + LINGER;
    port->linger_limit = port->quiet_at + LONGEST_BACKLOG;
}

static void receive(void *context, short events)
{
    (void)events;
    Port *port = context;
    uint8_t bytes[16384];
    ssize_t size = read(port->input.descriptor, bytes, sizeof bytes);
    if (size > 0) {
        if (port->transport->before_feed)
            port->transport->before_feed(port);
        session_feed(port->part.session, INPUT_HOST_BYTES, port->uart, bytes, (size_t)size);
    } else if (size == 0) {
        end_input(port);
    } else if (!is_transient()) {
        hang_up(port);
    }
}

static void linger(Port *port)
{
    if (wall_clock() < port->quiet_at)
        session_wake_by(port->part.session, port->quiet_at);
    else if (fifo_size(&port->unsent) == 0)
        hang_up(port);
}

static DwinemuTime work(Part *part)
{
    Port *port = (Port *)part;
    Dwinemu *panel = part->session->panel;
    if (port->has_input_ended)
        linger(port);
    bool is_held = dwinemu_settled_at(panel) > dwinemu_now(panel) + LONGEST_BACKLOG ||
                   (port->transport->may_block && fifo_size(&port->unsent) > MAX_UNSENT);
    port->input.events = port->has_input_ended || is_held ? 0 : POLLIN;
    if (port->transport->tend)
        port->transport->tend(port);
    return DWINEMU_NEVER;
}

static void on_input(Part *part, const Input *input)
{
    Port *port = (Port *)part;
    if (input->kind != INPUT_JUMP)
        return;
    port->host_baud = 0;
    if (port->is_main)
        port->uart = dwinemu_uart(part->session->panel, DWINEMU_MAIN_UART);
}

static void destroy(Part *part)
{
    Port *port = (Port *)part;
    session_unwatch(part->session, &port->input);
    session_unwatch(part->session, &port->output);
    if (port->transport->close)
        port->transport->close(port);
    fifo_free(&port->unsent);
    free(port->name);
    free(port);
}

static const PartKind port_kind = {.work = work, .on_input = on_input, .on_output = on_output, .destroy = destroy};

Port *port_create(Session *session, int uart, const Transport *transport, size_t size)
{
    Port *port = calloc(1, size);
    if (!port)
        return NULL;
    *port = (Port){.transport = transport,
                   .uart = uart,
                   .is_main = uart == dwinemu_uart(session->panel, DWINEMU_MAIN_UART),
                   .input = {-1, POLLIN, receive, port},
                   .output = {-1, 0, send_unsent, port}};
    session_add(session, &port->part, &port_kind);
    session->has_port = true;
    session_watch(session, &port->input);
    session_watch(session, &port->output);
    return port;
}

void port_use(Port *port, int input, int output)
{
    port->input.descriptor = input;
    port->output.descriptor = output;
    port->input.events = POLLIN;
    port->has_input_ended = false;
}

void port_set_attached(Port *port, bool attached)
{
    port->attached = attached;
    if (!attached) {
        fifo_drop(&port->unsent, SIZE_MAX);
        port->output.events = 0;
    }
}

void port_set_host_baud(Port *port, uint32_t baud)
{
    Session *session = port->part.session;
    if (baud == port->host_baud)
        return;
    port->host_baud = baud;
    if (!port->is_main) {
        dwinemu_set_host_baud(session->panel, port->uart, baud);
        return;
    }
    // As a setting, so that a recording can repeat it.
    char command[32];
    snprintf(command, sizeof command, "set host-baud %u", (unsigned)baud);
    dwinemu_set(session->panel, "host-baud", strrchr(command, ' ') + 1);
    session_input(session, &(Input){.kind = INPUT_COMMAND, .command = command});
}

bool port_may_retry(Port *port, DwinemuTime *retry_at)
{
    bool is_due = wall_clock() >= *retry_at;
    if (is_due)
        *retry_at = wall_clock() + RETRY_INTERVAL;
    session_wake_by(port->part.session, *retry_at);
    return is_due;
}

Port *port_of(const Session *session, int uart)
{
    uart = dwinemu_uart(session->panel, uart);
    for (Part *part = session->parts; part; part = part->next)
        if (part->kind == &port_kind && ((Port *)part)->uart == uart)
            return (Port *)part;
    return NULL;
}

// What follows the prefix, or NULL.
static const char *after(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static bool open_transport(Session *session, int uart, const char *description, Error *error)
{
    if (strcmp(description, "pty") == 0 || after(description, "pty:"))
        return pty_open(session, uart, after(description, "pty:"), error);
    if (after(description, "listen:"))
        return tcp_listen(session, uart, after(description, "listen:"), error);
    if (after(description, "connect:"))
        return tcp_connect(session, uart, after(description, "connect:"), error);
    if (strcmp(description, "stdio") == 0)
        return stdio_open(session, uart, error);
    if (strchr(description, '/') || access(description, F_OK) == 0)
        return device_open(session, uart, description, error);
    return FAIL(error,
                "\"%s\" is not a port; give pty, pty:LINK, a device's path, listen:[HOST:]PORT, connect:HOST:PORT, "
                "stdio or none",
                description);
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
