#include "core/oscore/board.h"

#include <string.h>

// Below this, writing a system variable may be a command even if it changes nothing.
enum { FIRST_PASSIVE_VP = 0x0100 };

// Starting takes no time here, so a program that restarts itself at once would otherwise do so without end.
#define SHORTEST_LIFE MILLISECONDS(20)

// How far a program may be ahead with its commands, and still have them run at once.
#define COMMAND_BACKLOG SECONDS(1)

static void plan_look(void *context)
{
    OsCore *core = context;
    timer_start(&core->look, core->cpu ? cpu_next_event(core->cpu) : NEVER);
}

void board_wake(OsCore *core)
{
    if (!core->cpu)
        return;
    if (!core->cpu->is_scheduled)
        dgus_wake_at(core->dgus, 0);
    cpu_disturb(core->cpu);
    plan_look(core);
}

void board_changed(OsCore *core)
{
    if (core->cpu)
        core->cpu->kind->surroundings_changed(core->cpu);
    board_wake(core);
}

Port *board_port(OsCore *core, int uart)
{
    return uart < UART_COUNT && core->ports[uart].uart && core->ports[uart].uart->self_paced ? &core->ports[uart]
                                                                                             : NULL;
}

void board_set_pins(OsCore *core, int port, uint8_t latch, uint8_t outputs)
{
    const PinPort *pins = &core->pins.ports[port];
    bool shows = outputs != pins->outputs || (latch ^ pins->latch) & outputs;
    // Only the clock chip needs the time, and programs toggle pins too fast to stop for each.
    if (shows && port == I2C_PORT)
        cpu_act(core->cpu);
    else if (shows)
        cpu_disturb(core->cpu);
    pins_set(&core->pins, port, latch, outputs);
}

bool board_store_matters(const OsCore *core, uint32_t vp, const uint8_t *bytes, size_t size)
{
    size_t start = 2 * (size_t)vp;
    return vp < FIRST_PASSIVE_VP || start + size > 2 * (size_t)(vp | (VRAM_BANK_WORDS - 1)) + 2 ||
           memcmp(core->dgus->ram.live + start, bytes, size) != 0;
}

void board_run_commands(Cpu *cpu)
{
    Time *done_at = &cpu->core->commands_done_at;
    Time now = panel_now(cpu->panel);
    if (*done_at >= now + COMMAND_BACKLOG)
        return;
    *done_at = (*done_at > now ? *done_at : now) + PROGRAM_COMMAND_TIME;
    dgus_react(cpu->core->dgus);
}

static void run_errand(OsCore *core)
{
    Time lifetime = panel_now(core->dgus->panel) - core->cpu->started_at;
    cpu_run_errand(core->cpu);
    if (core->cpu && core->cpu->clock == 0 && lifetime < SHORTEST_LIFE)
        cpu_hold_back(core->cpu, SHORTEST_LIFE - lifetime);
}

static void run(void *context, Time until)
{
    OsCore *core = context;
    cpu_run(core->cpu, until);
    if (core->cpu->errand)
        run_errand(core);
    plan_look(core);
}

static void wake_for_ram(void *context)
{
    board_wake(context);
}

static void wire(OsCore *core)
{
    Panel *panel = core->dgus->panel;
    core->is_wired = true;
    scheduler_add(&panel->scheduler, &core->look, "program", plan_look, core);
    for (int number = 0; number < UART_COUNT; number++)
        if (panel->model->uarts >> number & 1)
            port_init(&core->ports[number], core, &panel->uarts[number]);
}

void board_start(OsCore *core, Cpu *cpu, unsigned uarts)
{
    Panel *panel = core->dgus->panel;
    if (!core->is_wired)
        wire(core);
    core->cpu = cpu;
    cpu->core = core;
    cpu->panel = panel;
    cpu->started_at = panel_now(panel);
    cpu->is_scheduled = panel_is(panel, MODELS_DGUS2);
    for (int number = 0; number < UART_COUNT; number++)
        if ((panel->model->uarts & uarts) >> number & 1)
            port_take(&core->ports[number]);
    panel->scheduler.run_processor = cpu->is_scheduled ? run : NULL;
    panel->scheduler.processor = core;
    core->dgus->ram.before_write = wake_for_ram;
    core->dgus->ram.context = core;
    // The screen has not settled until it shows what the program does first.
    dgus_wake(core->dgus);
    board_wake(core);
}

void board_stop(OsCore *core)
{
    pins_reset(&core->pins);
    if (!core->cpu)
        return;
    for (int number = 0; number < UART_COUNT; number++)
        if (board_port(core, number))
            port_give_back(&core->ports[number]);
    core->cpu = NULL;
    core->dgus->panel->scheduler.run_processor = NULL;
    core->dgus->ram.before_write = NULL;
    timer_stop(&core->look);
}
