#include "core/oscore/port.h"

#include <stdio.h>

#include "core/oscore/board.h"

enum { MOST_INCOMING = 16 << 20, MOST_OUTGOING = 4096, LONGEST_BURST = 256, FRAMES_THAT_END_A_BURST = 3 };

#define USUAL_FRAME_TIME (SECONDS(10) / UART_USUAL_BAUD)
#define LONGEST_FRAME_TIME SECONDS(60)

static size_t waiting(const Port *port)
{
    return port->incoming.size - port->delivered;
}

static bool is_sending(const Port *port)
{
    return port->outgoing.size > 0;
}

static Time in_frames(const Port *port, uint64_t frames)
{
    return panel_now(port->uart->panel) + frames * port->frame_time;
}

static void publish_backlog(Port *port)
{
    bool flows = timer_is_running(&port->arrival) && waiting(port) > 0;
    port->uart->self_drained_at = flows ? port->arrival.due + (waiting(port) - 1) * port->frame_time : 0;
}

static void start_arrival(Port *port)
{
    if (port->is_open && !port->is_held && waiting(port) > 0 && !timer_is_running(&port->arrival))
        timer_start(&port->arrival, in_frames(port, 1));
    publish_backlog(port);
}

static void note_for_trace(const Port *port, Buffer *burst, uint8_t byte)
{
    if (port->uart->panel->trace.enabled)
        buffer_append_byte(burst, byte);
}

static void trace_incoming(Port *port)
{
    Panel *panel = port->uart->panel;
    if (port->burst_in.size == 0)
        return;
    trace_open(panel, port->uart->number, port->burst_in.data, port->burst_in.size);
    trace_say(panel, "for the program");
    trace_close(panel);
    buffer_truncate(&port->burst_in, 0);
}

static void trace_outgoing(Port *port)
{
    if (port->burst_out.size > 0)
        trace_sent(port->uart->panel, port->uart->number, port->burst_out.data, port->burst_out.size,
                   "from the program");
    buffer_truncate(&port->burst_out, 0);
}

void port_finish_trace(Port *port)
{
    trace_incoming(port);
    trace_outgoing(port);
}

static void drop_delivered(Port *port)
{
    buffer_drop_front(&port->incoming, port->delivered);
    port->delivered = 0;
}

static void arrive(void *context)
{
    Port *port = context;
    Cpu *cpu = port->core->cpu;
    if (!cpu || waiting(port) == 0)
        return;
    uint8_t byte = port->incoming.data[port->delivered];
    port->is_held = !cpu->kind->receive(cpu, port->uart->number, byte);
    if (!port->is_held) {
        port->delivered++;
        note_for_trace(port, &port->burst_in, byte);
    }
    if (port->delivered > port->incoming.size / 2)
        drop_delivered(port);
    if (waiting(port) == 0 || port->burst_in.size >= LONGEST_BURST)
        trace_incoming(port);
    start_arrival(port);
    board_wake(port->core);
}

static void depart(void *context)
{
    Port *port = context;
    Cpu *cpu = port->core->cpu;
    if (!is_sending(port) || port->burst_out.size >= LONGEST_BURST)
        trace_outgoing(port);
    if (!cpu || !is_sending(port))
        return;
    if (port->uart->baud > 0) {
        uart_send(port->uart, port->outgoing.data, 1, "");
        note_for_trace(port, &port->burst_out, port->outgoing.data[0]);
    }
    buffer_drop_front(&port->outgoing, 1);
    timer_start(&port->departure, in_frames(port, is_sending(port) ? 1 : FRAMES_THAT_END_A_BURST));
    if (cpu->kind->sent)
        cpu->kind->sent(cpu, port->uart->number);
    board_wake(port->core);
}

static void hear(void *context, const uint8_t *bytes, size_t size)
{
    Port *port = context;
    size_t room = MOST_INCOMING - waiting(port);
    if (size > room)
        diagnose(port->uart->panel, DIAGNOSTIC_PROGRAM_OVERRUN,
                 "%d MB are waiting for the program on UART%d, so further bytes are dropped; send more slowly",
                 MOST_INCOMING >> 20, port->uart->number);
    buffer_append(&port->incoming, bytes, min_size(size, room));
    start_arrival(port);
}

void port_init(Port *port, OsCore *core, Uart *uart)
{
    *port = (Port){.core = core, .uart = uart};
    char name[sizeof port->arrival.name];
    snprintf(name, sizeof name, "program uart%d in", uart->number % UART_COUNT);
    scheduler_add(&uart->panel->scheduler, &port->arrival, name, arrive, port);
    snprintf(name, sizeof name, "program uart%d out", uart->number % UART_COUNT);
    scheduler_add(&uart->panel->scheduler, &port->departure, name, depart, port);
}

void port_free(Port *port)
{
    buffer_free(&port->incoming);
    buffer_free(&port->outgoing);
    buffer_free(&port->burst_in);
    buffer_free(&port->burst_out);
    port->delivered = 0;
}

void port_take(Port *port)
{
    Uart *uart = port->uart;
    port->kernel_receiver = uart->receiver;
    port->kernel_context = uart->context;
    port->kernel_baud = uart->baud;
    port->is_open = port->is_held = false;
    uart_listen(uart, hear, port);
    uart->self_paced = true;
    port_set_rate(port, 0, 0);
}

void port_give_back(Port *port)
{
    Uart *uart = port->uart;
    port_finish_trace(port);
    port_free(port);
    timer_stop(&port->arrival);
    timer_stop(&port->departure);
    uart->self_paced = false;
    // After a reset, the kernel has taken its port back already.
    if (uart->receiver == hear) {
        uart_listen(uart, port->kernel_receiver, port->kernel_context);
        uart->baud = port->kernel_baud;
    }
}

void port_set_rate(Port *port, uint32_t baud, Time frame_time)
{
    port->uart->baud = baud;
    port->frame_time = frame_time > 0 ? frame_time : USUAL_FRAME_TIME;
    publish_backlog(port);
}

void port_resume(Port *port)
{
    port->is_open = true;
    port->is_held = false;
    start_arrival(port);
}

bool port_send(Port *port, const uint8_t *bytes, size_t size)
{
    if (port->outgoing.size + size > MOST_OUTGOING)
        return false;
    if (!is_sending(port) && size > 0)
        timer_start(&port->departure, in_frames(port, 1));
    buffer_append(&port->outgoing, bytes, size);
    return true;
}

bool port_is_busy(const Port *port)
{
    Time stop_bit_at = port->departure.due - port->frame_time / 10;
    return port->outgoing.size > 1 || (is_sending(port) && panel_now(port->uart->panel) < stop_bit_at);
}

void port_sync(Port *port, Archive *archive)
{
    drop_delivered(port);
    archive_enter_item(archive, "port", (uint64_t)port->uart->number);
    archive_u64(archive, "frame time", &port->frame_time);
    archive_bool(archive, "open", &port->is_open);
    archive_bool(archive, "held", &port->is_held);
    archive_buffer(archive, "incoming", &port->incoming, MOST_INCOMING);
    archive_buffer(archive, "outgoing", &port->outgoing, MOST_OUTGOING);
    archive_u64(archive, "drained at", &port->uart->self_drained_at);
    if (port->frame_time > LONGEST_FRAME_TIME)
        archive_reject(archive, "frame time");
    archive_leave(archive);
}
