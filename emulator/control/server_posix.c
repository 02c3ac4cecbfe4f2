#include "emulator/control/server.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "emulator/control/conversation.h"
#include "emulator/control/socket.h"
#include "emulator/process/watcher.h"

// More wait until one leaves.
enum { MAX_CLIENTS = 200 };

// What a client asked before it left is still done, so that no tap stops halfway, unless that means a longer wait.
#define LONGEST_WAIT_FOR_THE_GONE DWINEMU_SECONDS(10)

typedef struct Client {
    Conversation conversation;
    Watch watch;
    bool has_said_all, is_gone;
} Client;

typedef struct Server {
    Part part;
    Watch listener;
    Watcher remover;
    Client *clients[MAX_CLIENTS];
    size_t count;
} Server;

static bool wants_input(const Client *client)
{
    return !client->has_said_all && fifo_size(&client->conversation.requests) < CONVERSATION_MAX_REQUEST;
}

static void read_requests(void *context, short events)
{
    Client *client = context;
    Fifo *requests = &client->conversation.requests;
    client->is_gone |= (events & (POLLHUP | POLLERR)) != 0;
    if (!wants_input(client))
        return;
    uint8_t bytes[16384];
    ssize_t size = read(client->watch.descriptor, bytes, sizeof bytes);
    if (size > 0)
        fifo_add(requests, bytes, (size_t)size);
    client->has_said_all = size == 0 || (size < 0 && errno != EAGAIN && errno != EINTR);
    if (client->has_said_all && fifo_size(requests) > 0 && fifo_data(requests)[fifo_size(requests) - 1] != '\n')
        fifo_add(requests, "\n", 1);
}

static void send_answers(Client *client)
{
    Fifo *answers = &client->conversation.answers;
    if (fifo_size(answers) == 0)
        return;
    ssize_t sent = send(client->watch.descriptor, fifo_data(answers), fifo_size(answers), MSG_NOSIGNAL);
    if (sent >= 0 || (errno != EAGAIN && errno != EINTR))
        fifo_drop(answers, sent >= 0 ? (size_t)sent : SIZE_MAX);
}

static void drop_client(Server *server, size_t index)
{
    Client *client = server->clients[index];
    session_unwatch(server->part.session, &client->watch);
    close(client->watch.descriptor);
    conversation_free(&client->conversation);
    free(client);
    for (server->count--; index < server->count; index++)
        server->clients[index] = server->clients[index + 1];
}

static void accept_client(void *context, short events)
{
    (void)events;
    Server *server = context;
    int descriptor = server->count < MAX_CLIENTS
                         ? accept4(server->listener.descriptor, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC)
                         : -1;
    if (descriptor < 0)
        return;
    Client *client = calloc(1, sizeof *client);
    if (!client) {
        close(descriptor);
        return;
    }
    client->watch = (Watch){descriptor, POLLIN, read_requests, client};
    server->clients[server->count++] = client;
    if (!conversation_init(&client->conversation, server->part.session) ||
        !session_watch(server->part.session, &client->watch))
        drop_client(server, server->count - 1);
}

// Returns whether the client is still to be served.
static bool serve(Client *client, DwinemuTime *due)
{
    Conversation *conversation = &client->conversation;
    DwinemuTime wanted = conversation_work(conversation);
    bool owes = fifo_size(&conversation->answers) > 0;
    send_answers(client);
    bool has_work = conversation_has_work(conversation);
    if (client->is_gone && wanted != DWINEMU_NEVER &&
        wanted > runner_now(&conversation->runner) + LONGEST_WAIT_FOR_THE_GONE)
        return false;
    // Unread answers may be all that held its requests back.
    if (owes && has_work && !conversation->is_busy && fifo_size(&conversation->answers) == 0)
        session_wake_by(conversation->runner.session, 0);
    owes = fifo_size(&conversation->answers) > 0;
    client->watch.events =
        (short)((wants_input(client) ? POLLIN : 0) | (owes ? POLLOUT : 0) | (client->is_gone ? 0 : POLLHUP));
    *due = wanted < *due ? wanted : *due;
    return !client->has_said_all || has_work || owes;
}

static DwinemuTime work(Part *part)
{
    Server *server = (Server *)part;
    DwinemuTime due = DWINEMU_NEVER;
    for (size_t i = 0; i < server->count;) {
        if (serve(server->clients[i], &due))
            i++;
        else
            drop_client(server, i);
    }
    server->listener.events = server->count < MAX_CLIENTS ? POLLIN : 0;
    return due;
}

static void destroy(Part *part)
{
    Server *server = (Server *)part;
    // First, so that a client that sees the end also finds the socket gone.
    watcher_finish(&server->remover);
    while (server->count > 0)
        drop_client(server, server->count - 1);
    session_unwatch(part->session, &server->listener);
    if (server->listener.descriptor >= 0)
        close(server->listener.descriptor);
    free(server);
}

static const PartKind server_kind = {.work = work, .destroy = destroy};

bool control_open(Session *session, const char *path, Error *error)
{
    Server *server = transcript_of(session) ? calloc(1, sizeof *server) : NULL;
    if (!server)
        return FAIL_NO_MEMORY(error);
    session_add(session, &server->part, &server_kind);
    server->listener = (Watch){control_socket_listen(path), POLLIN, accept_client, server};
    if (server->listener.descriptor < 0)
        return FAIL(error, "cannot make the control socket %s: %s", path,
                    errno == EADDRINUSE ? "something of that name exists or is in use; choose another name"
                                        : strerror(errno));
    return watcher_remove_at_end(&server->remover, path, error) && session_watch(session, &server->listener);
}
