// The DWIN OS machine as a whole: starting it, DGUS I's way of running it, showing it and saving it.
#include "core/oscore/os/machine.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/json.h"
#include "core/oscore/os/image.h"

#define USUAL_STEP MICROSECONDS(1)

enum { REGISTERS_SHOWN = 16 };

static void take_settings(Cpu *cpu)
{
    os_of(cpu)->step = cpu->repeat.pace = (Time)setting_or(&cpu->panel->settings, SETTING_OS_STEP, USUAL_STEP);
}

static void describe_registers(Cpu *cpu, json_t *registers)
{
    OsMachine *os = os_of(cpu);
    json_put_int(registers, "DR0", os_ports(os)[0]);
    json_put_int(registers, "SP", os->state.depth);
    for (int number = 0; number < REGISTERS_SHOWN; number++) {
        char name[16];
        snprintf(name, sizeof name, "R%d", number);
        json_put_int(registers, name, *os_register(os, (size_t)number));
    }
}

static void sync(Cpu *cpu, Archive *archive)
{
    OsMachine *os = os_of(cpu);
    archive_words(archive, "stack", os->state.stack, OS_STACK_DEPTH);
    archive_int(archive, "depth", &os->state.depth, 0, OS_STACK_DEPTH);
    archive_bool(archive, "in interrupt", &os->state.in_interrupt);
    os_sync_ports(os, archive);
    for (size_t uart = 0; uart < UART_COUNT; uart++) {
        archive_enter_item(archive, "receiver", uart);
        archive_buffer(archive, "bytes", &os->receivers[uart].bytes, OS_RECEIVE_BUFFER);
        archive_u64(archive, "last byte at", &os->receivers[uart].last_byte_at);
        archive_leave(archive);
    }
}

static const CpuKind kind = {
    .name = "dwin-os",
    .nanoseconds = 1,
    .ticks = 1,
    .attend = os_attend,
    .execute = os_execute,
    .receive = os_receive,
    .surroundings_changed = take_settings,
    .describe_registers = describe_registers,
    .sync = sync,
};

bool os_start(OsCore *core)
{
    Panel *panel = core->dgus->panel;
    OsMachine *os = core->machine;
    buffer_free(&os->image);
    os_image_load(panel, &os->image);
    if (os->image.failed)
        return false;
    os->cpu = (Cpu){.kind = &kind, .repeat = {&os->state, &os->snapshot, sizeof os->state}};
    board_start(core, &os->cpu, ~(1U << panel->model->main_uart));
    os->cpu.pc = os_entry(os);
    os->cpu.stopped = !os->cpu.is_scheduled; // until a cycle runs it, which CONFIG.TXT must ask for
    take_settings(&os->cpu);
    os_reset_ports(os);
    os_reset_serial(os);
    return true;
}

void os_destroy(OsMachine *os)
{
    for (int uart = 0; uart < UART_COUNT; uart++)
        buffer_free(&os->receivers[uart].bytes);
    buffer_free(&os->image);
    buffer_free(&os->scratch);
    free(os);
}

// A pass that does not reach END within the cycle goes on in the next. One that changes nothing and consults only
// variable RAM need not be repeated until something else asks for a cycle.
void os_run_pass(OsMachine *os, const Dgus1Access *access)
{
    Cpu *cpu = &os->cpu;
    uint64_t end = cpu->clock + cpu->core->dgus->cycle_time;
    bool is_whole = cpu->pc == os_entry(os);
    cpu_disturb(cpu);
    repeat_take_snapshot(&cpu->repeat, (Progress){0});
    os->dgus1 = access;
    os->has_ended = cpu->stopped = false;
    cpu->anchor = NO_ANCHOR;
    while (cpu->clock < end && !os->has_ended && !cpu->halted) {
        cpu->limit = end;
        os_execute(cpu);
        cpu_run_errand(cpu);
    }
    if (is_whole && os->has_ended && repeat_wants_look(&cpu->repeat))
        repeat_look(&cpu->repeat, (Progress){0});
    if (cpu->repeat.phase != REPEAT_FOUND && !cpu->halted)
        dgus_wake_at(cpu->core->dgus, 0);
}
