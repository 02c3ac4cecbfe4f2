// The port registers: counters, the UARTs' receive timers and the timer interrupts. Nothing ticks: each is worked out
// when the program looks. On DGUS I the same instructions reach the panel's control registers instead.
#include <string.h>

#include "core/oscore/os/image.h"
#include "core/oscore/os/machine.h"

enum { FIRST_TIMED_UART = 3, TIMED_UARTS = 5, RECEIVE_TIMERS = 16, RECEIVE_TIMEOUTS = 28, USUAL_TIMEOUT = 10 };
enum { INTERRUPT_CONTROL = 45, ALL_ENABLED = 0x80, FIRST_ENABLED = 0x40 };

#define TIMEOUT_UNIT MICROSECONDS(500)
#define INTERRUPT_UNIT MICROSECONDS(10)

typedef struct PortField {
    uint8_t first, size;
} PortField;

static const PortField counts[OS_COUNTERS] = {{34, 1}, {35, 2}, {37, 2}, {39, 2}};
static const Time usual_steps[OS_COUNTERS] = {MICROSECONDS(10), MICROSECONDS(10), MILLISECONDS(1), MILLISECONDS(1)};
static const PortField periods[OS_INTERRUPTS] = {{46, 1}, {47, 1}, {48, 2}};

static bool overlaps(PortField field, size_t first, size_t count)
{
    return (uint8_t)(field.first - first) < count || (uint8_t)(first - field.first) < field.size;
}

static unsigned value_of(OsMachine *os, PortField field)
{
    const uint8_t *bytes = os_ports(os) + field.first;
    return field.size == 2 ? be16(bytes) : bytes[0];
}

// The program may sleep on what it has just read, but only until then.
static void expires(OsMachine *os, uint64_t clock)
{
    if (clock < os->stale_at) {
        os->stale_at = clock;
        cpu_yield(&os->cpu);
    }
}

static void refresh_counter(OsMachine *os, size_t number)
{
    OsCounter *counter = &os->counters[number];
    PortField field = counts[number];
    uint64_t steps = (os->cpu.clock - counter->counted_to) / counter->step;
    put_be(os_ports(os) + field.first, value_of(os, field) + steps, field.size);
    counter->counted_to += steps * counter->step;
    expires(os, counter->counted_to + counter->step);
}

static void refresh_receive_timer(OsMachine *os, size_t number)
{
    uint64_t last_byte_at = os->receivers[FIRST_TIMED_UART + number].last_byte_at;
    uint64_t silence = last_byte_at == NEVER ? NEVER : (os->cpu.clock - last_byte_at) / TIMEOUT_UNIT;
    uint8_t timeout = os_ports(os)[RECEIVE_TIMEOUTS + number];
    os_ports(os)[RECEIVE_TIMERS + number] = silence < timeout ? (uint8_t)(timeout - silence) : 0;
    if (silence < timeout)
        expires(os, last_byte_at + (silence + 1) * TIMEOUT_UNIT);
}

void os_refresh_ports(OsMachine *os, size_t first, size_t count)
{
    for (size_t i = 0; i < OS_COUNTERS; i++)
        if (overlaps(counts[i], first, count))
            refresh_counter(os, i);
    for (size_t i = 0; i < TIMED_UARTS; i++)
        if (overlaps((PortField){(uint8_t)(RECEIVE_TIMERS + i), 1}, first, count))
            refresh_receive_timer(os, i);
}

static Time period_of(OsMachine *os, size_t number)
{
    unsigned units = value_of(os, periods[number]);
    return INTERRUPT_UNIT * (units ? units : 1U << 8 * periods[number].size);
}

static void restart_interrupt(OsMachine *os, size_t number)
{
    os->interrupts[number] = (OsInterrupt){os->cpu.clock + period_of(os, number), false};
}

void os_write_port(OsMachine *os, uint8_t port, uint8_t value)
{
    os_refresh_ports(os, port, 1);
    if (os_ports(os)[port] == value)
        return;
    os_ports(os)[port] = value;
    for (size_t i = 0; i < OS_INTERRUPTS; i++) {
        if (overlaps(periods[i], port, 1)) {
            restart_interrupt(os, i);
            cpu_disturb(&os->cpu);
        }
    }
    if (port >= INTERRUPT_CONTROL)
        cpu_yield(&os->cpu);
}

void os_reset_ports(OsMachine *os)
{
    memset(os_ports(os) + RECEIVE_TIMEOUTS, USUAL_TIMEOUT, TIMED_UARTS);
    for (size_t i = 0; i < OS_COUNTERS; i++)
        os->counters[i] = (OsCounter){usual_steps[i], 0};
    for (size_t i = 0; i < OS_INTERRUPTS; i++)
        restart_interrupt(os, i);
    os->stale_at = NEVER;
}

// A timer runs on while its interrupt is masked, and one request waits.
static void latch_request(OsMachine *os, size_t number)
{
    OsInterrupt *interrupt = &os->interrupts[number];
    if (os->cpu.clock < interrupt->due)
        return;
    Time period = period_of(os, number);
    interrupt->due += ((os->cpu.clock - interrupt->due) / period + 1) * period;
    if (!interrupt->is_requested)
        cpu_disturb(&os->cpu);
    interrupt->is_requested = true;
}

static void take_if_allowed(OsMachine *os, size_t number)
{
    unsigned enables = ALL_ENABLED | FIRST_ENABLED >> number;
    if (!os->interrupts[number].is_requested || os->state.in_interrupt ||
        (os_ports(os)[INTERRUPT_CONTROL] & enables) != enables)
        return;
    os_push(os, os->cpu.pc);
    os->interrupts[number].is_requested = false;
    os->state.in_interrupt = true;
    os->cpu.pc = (uint32_t)(OS_ENTRY + OS_INSTRUCTION_SIZE * (1 + number));
    cpu_disturb(&os->cpu);
}

uint64_t os_attend(Cpu *cpu)
{
    OsMachine *os = os_of(cpu);
    if (cpu->clock >= os->stale_at) {
        os->stale_at = NEVER;
        cpu_disturb(cpu);
    }
    uint64_t due = os->stale_at;
    for (size_t i = 0; i < OS_INTERRUPTS; i++) {
        latch_request(os, i);
        take_if_allowed(os, i);
        if (!os->interrupts[i].is_requested)
            due = earlier(due, os->interrupts[i].due);
    }
    return due;
}

void os_move_to_ports(OsMachine *os, OsOperands o)
{
    uint8_t bytes[UINT8_MAX];
    os_load(os, o.a, bytes, o.c);
    if (os->dgus1) {
        cpu_defer(&os->cpu, board_run_commands);
        os->dgus1->store_registers(os->cpu.core->dgus, o.b, bytes, o.c);
        return;
    }
    for (size_t i = 0; i < o.c; i++)
        os_write_port(os, (uint8_t)(o.b + i), bytes[i]);
}

void os_move_from_ports(OsMachine *os, OsOperands o)
{
    uint8_t bytes[UINT8_MAX];
    if (os->dgus1) {
        cpu_disturb(&os->cpu);
        os->dgus1->read_registers(os->cpu.core->dgus, o.a, bytes, o.c);
    } else {
        os_refresh_ports(os, o.a, o.c);
        for (size_t i = 0; i < o.c; i++)
            bytes[i] = os_ports(os)[(uint8_t)(o.a + i)];
    }
    os_store(os, o.b, bytes, o.c);
}

static void set_time_base(OsMachine *os, size_t number, Time step)
{
    if (os->counters[number].step == step)
        return;
    refresh_counter(os, number);
    os->counters[number] = (OsCounter){step, os->cpu.clock};
    cpu_disturb(&os->cpu);
}

void os_configure(OsMachine *os, OsOperands o)
{
    enum { PORT_DIRECTIONS, TIME_BASE };
    if (o.a == PORT_DIRECTIONS)
        os_set_outputs(os, o.b, o.c);
    else if (o.a == TIME_BASE && o.b < OS_COUNTERS)
        set_time_base(os, o.b, MILLISECONDS(o.c ? o.c : UINT8_MAX + 1));
    else
        os_halt_on_unknown(os);
}

void os_sync_ports(OsMachine *os, Archive *archive)
{
    for (size_t i = 0; i < OS_COUNTERS; i++) {
        archive_enter_item(archive, "counter", i);
        archive_u64(archive, "step", &os->counters[i].step);
        archive_u64(archive, "counted to", &os->counters[i].counted_to);
        if (os->counters[i].step == 0 || os->counters[i].step > SECONDS(1) ||
            os->counters[i].counted_to > os->cpu.clock)
            archive_reject(archive, "counter");
        archive_leave(archive);
    }
    for (size_t i = 0; i < OS_INTERRUPTS; i++) {
        archive_enter_item(archive, "interrupt", i);
        archive_u64(archive, "due", &os->interrupts[i].due);
        archive_bool(archive, "requested", &os->interrupts[i].is_requested);
        archive_leave(archive);
    }
}
