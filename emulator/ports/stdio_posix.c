// Standard input and output as the port. Other programs share them, so they cannot be made non-blocking.
#include <unistd.h>

#include "emulator/output.h"
#include "emulator/ports/transports.h"

// As a filter does, unless something else is there to end the run.
static void end_run(Port *port)
{
    Session *session = port->part.session;
    const Options *options = session->options;
    port_use(port, -1, port->has_input_ended ? STDOUT_FILENO : -1);
    if (!options->control && options->scripts.count == 0 && !options->command)
        session_end(session, EXIT_OK);
}

static const Transport stdio_transport = {.hang_up = end_run, .may_block = true};

bool stdio_open(Session *session, int uart, Error *error)
{
    Port *port = port_create(session, uart, &stdio_transport, sizeof *port);
    if (!port || !(port->name = copy_text("stdio")))
        return FAIL_NO_MEMORY(error);
    port_use(port, STDIN_FILENO, STDOUT_FILENO);
    port_set_attached(port, true);
    return true;
}
