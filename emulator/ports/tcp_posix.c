// Raw TCP, listening or connecting. There is one peer at a time, as on a wire: a second waits until the first has left.
#include <errno.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "assets/base/parse.h"
#include "emulator/output.h"
#include "emulator/ports/transports.h"

// A peer that vanishes without a word is given up after about their sum.
enum { KEEPALIVE_IDLE_SECONDS = 5, KEEPALIVE_PROBES = 5 };
enum { WAITING_PEERS = 16 };

typedef struct Tcp {
    Port port;
    Watch pending; // the listening socket, or a connection being made
    int peer;
    struct addrinfo *addresses, *next_address;
    DwinemuTime retry_at;
    bool has_complained;
} Tcp;

static void set_option(int socket, int level, int option, int value)
{
    setsockopt(socket, level, option, &value, sizeof value);
}

static int open_socket(const struct addrinfo *address)
{
    return socket(address->ai_family, address->ai_socktype | SOCK_NONBLOCK | SOCK_CLOEXEC, address->ai_protocol);
}

static void close_socket(int *socket)
{
    if (*socket >= 0)
        close(*socket);
    *socket = -1;
}

static void drop_peer(Port *port)
{
    close_socket(&((Tcp *)port)->peer);
    port_use(port, -1, -1);
    port_set_attached(port, false);
}

static void take_peer(Tcp *tcp, int peer)
{
    drop_peer(&tcp->port);
    tcp->peer = peer;
    set_option(peer, IPPROTO_TCP, TCP_NODELAY, 1);
    set_option(peer, SOL_SOCKET, SO_KEEPALIVE, 1);
    set_option(peer, IPPROTO_TCP, TCP_KEEPIDLE, KEEPALIVE_IDLE_SECONDS);
    set_option(peer, IPPROTO_TCP, TCP_KEEPINTVL, 1);
    set_option(peer, IPPROTO_TCP, TCP_KEEPCNT, KEEPALIVE_PROBES);
    port_use(&tcp->port, peer, peer);
    port_set_attached(&tcp->port, true);
}

static void close_tcp(Port *port)
{
    Tcp *tcp = (Tcp *)port;
    session_unwatch(port->part.session, &tcp->pending);
    close_socket(&tcp->pending.descriptor);
    close_socket(&tcp->peer);
    if (tcp->addresses)
        freeaddrinfo(tcp->addresses);
}

// "HOST:PORT", where an IPv6 host is in brackets. Without a `usual_host`, one must be given.
static bool resolve(Tcp *tcp, const char *place, const char *usual_host, Error *error)
{
    const char *colon = strrchr(place, ':');
    int bracketed = colon && place[0] == '[' && colon[-1] == ']';
    char host[NI_MAXHOST];
    snprintf(host, sizeof host, "%.*s", colon ? (int)(colon - place) - 2 * bracketed : 0, place + bracketed);
    int64_t number;
    if (!parse_integer(colon ? colon + 1 : place, usual_host ? 0 : 1, UINT16_MAX, &number, NULL) ||
        (!*host && !usual_host))
        return FAIL(error, "\"%s\" is not %s, with a port up to 65535", place,
                    usual_host ? "[HOST:]PORT" : "HOST:PORT");
    char service[8];
    snprintf(service, sizeof service, "%u", (uint16_t)number);
    struct addrinfo hints = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV};
    int cause = getaddrinfo(*host ? host : usual_host, service, &hints, &tcp->addresses);
    return cause == 0 || FAIL(error, "cannot find the host %s: %s", host, gai_strerror(cause));
}

static Tcp *create(Session *session, int uart, const Transport *transport, void (*ready)(void *, short), Error *error)
{
    Tcp *tcp = (Tcp *)port_create(session, uart, transport, sizeof *tcp);
    if (!tcp) {
        error_set(error, "out of memory");
        return NULL;
    }
    tcp->peer = -1;
    tcp->pending = (Watch){-1, POLLIN, ready, tcp};
    session_watch(session, &tcp->pending);
    return tcp;
}

static void accept_peer(void *context, short events)
{
    (void)events;
    Tcp *tcp = context;
    int peer = accept4(tcp->pending.descriptor, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (peer >= 0)
        take_peer(tcp, peer);
    tcp->pending.events = 0;
}

static void tend_listener(Port *port)
{
    Tcp *tcp = (Tcp *)port;
    tcp->pending.events = tcp->peer < 0 || port->has_input_ended ? POLLIN : 0;
}

static const Transport listening_transport = {.tend = tend_listener, .hang_up = drop_peer, .close = close_tcp};

static bool start_listening(Tcp *tcp, const struct addrinfo *address)
{
    close_socket(&tcp->pending.descriptor);
    int socket = tcp->pending.descriptor = open_socket(address);
    if (socket < 0)
        return false;
    set_option(socket, SOL_SOCKET, SO_REUSEADDR, 1);
    return bind(socket, address->ai_addr, address->ai_addrlen) == 0 && listen(socket, WAITING_PEERS) == 0;
}

// As it was bound, since port 0 asks for any that is free.
static char *local_name(int socket)
{
    struct sockaddr_storage address = {0};
    socklen_t size = sizeof address;
    char host[NI_MAXHOST] = "";
    char service[NI_MAXSERV] = "";
    if (getsockname(socket, (struct sockaddr *)&address, &size) == 0)
        getnameinfo((struct sockaddr *)&address, size, host, sizeof host, service, sizeof service,
                    NI_NUMERICHOST | NI_NUMERICSERV);
    Buffer name = {0};
    buffer_printf(&name, address.ss_family == AF_INET6 ? "[%s]:%s" : "%s:%s", host, service);
    return buffer_release(&name);
}

bool tcp_listen(Session *session, int uart, const char *place, Error *error)
{
    Tcp *tcp = create(session, uart, &listening_transport, accept_peer, error);
    if (!tcp || !resolve(tcp, place, "127.0.0.1", error))
        return false;
    for (const struct addrinfo *address = tcp->addresses; !start_listening(tcp, address); address = address->ai_next)
        if (!address->ai_next || errno == EADDRINUSE)
            return FAIL(error, "cannot listen on %s: %s", place, strerror(errno));
    tcp->port.name = local_name(tcp->pending.descriptor);
    return tcp->port.name || FAIL_NO_MEMORY(error);
}

static void give_up_attempt(Tcp *tcp, int cause)
{
    close_socket(&tcp->pending.descriptor);
    if (tcp->next_address) {
        tcp->retry_at = 0;
    } else if (!tcp->has_complained) {
        print_notice("note: cannot connect to %s yet, and will keep trying: %s", tcp->port.name, strerror(cause));
        tcp->has_complained = true;
    }
}

// Trying a local port for long enough ends with the system choosing that same port for our end.
static bool is_own_peer(int socket)
{
    struct sockaddr_storage ends[2] = {0};
    socklen_t sizes[2] = {sizeof ends[0], sizeof ends[1]};
    return getsockname(socket, (struct sockaddr *)&ends[0], &sizes[0]) == 0 &&
           getpeername(socket, (struct sockaddr *)&ends[1], &sizes[1]) == 0 && memcmp(ends, ends + 1, sizes[0]) == 0;
}

static void finish_attempt(void *context, short events)
{
    (void)events;
    Tcp *tcp = context;
    int cause = 0;
    getsockopt(tcp->pending.descriptor, SOL_SOCKET, SO_ERROR, &cause, &(socklen_t){sizeof cause});
    if (cause != 0 || is_own_peer(tcp->pending.descriptor)) {
        give_up_attempt(tcp, cause ? cause : ECONNREFUSED);
        return;
    }
    take_peer(tcp, tcp->pending.descriptor);
    tcp->pending.descriptor = -1;
    tcp->next_address = NULL;
}

static void tend_connection(Port *port)
{
    Tcp *tcp = (Tcp *)port;
    while (tcp->peer < 0 && tcp->pending.descriptor < 0 && port_may_retry(port, &tcp->retry_at)) {
        const struct addrinfo *address = tcp->next_address ? tcp->next_address : tcp->addresses;
        tcp->next_address = address->ai_next;
        tcp->pending.events = POLLOUT;
        tcp->pending.descriptor = open_socket(address);
        if (tcp->pending.descriptor < 0 ||
            (connect(tcp->pending.descriptor, address->ai_addr, address->ai_addrlen) != 0 && errno != EINPROGRESS))
            give_up_attempt(tcp, errno);
    }
}

static const Transport connecting_transport = {.tend = tend_connection, .hang_up = drop_peer, .close = close_tcp};

bool tcp_connect(Session *session, int uart, const char *place, Error *error)
{
    // Long enough for a peer on this machine or its network, so that it hears what a script's first line causes.
    enum { FIRST_ATTEMPT_MS = 200 };
    Tcp *tcp = create(session, uart, &connecting_transport, finish_attempt, error);
    if (!tcp || !resolve(tcp, place, NULL, error) || !((tcp->port.name = copy_text(place)) || FAIL_NO_MEMORY(error)))
        return false;
    tend_connection(&tcp->port);
    if (tcp->pending.descriptor >= 0 &&
        poll(&(struct pollfd){tcp->pending.descriptor, POLLOUT}, 1, FIRST_ATTEMPT_MS) > 0)
        finish_attempt(tcp, POLLOUT);
    return true;
}
