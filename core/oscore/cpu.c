#include "core/oscore/cpu.h"

#include "core/json.h"

// Whoever drives the panel is asked to look at a working program this often.
#define LOOK_INTERVAL MILLISECONDS(1)

// The largest DWIN OS move takes this long at the slowest setting.
#define LONGEST_INSTRUCTION SECONDS(256)

Time cpu_time(const Cpu *cpu)
{
    return cpu->is_scheduled ? cpu->started_at + cpu_duration(cpu, cpu->clock) : panel_now(cpu->panel);
}

// The first tick that is not before that time.
static uint64_t clock_at(const Cpu *cpu, Time time)
{
    const CpuKind *kind = cpu->kind;
    Time elapsed = time - cpu->started_at;
    return elapsed / kind->nanoseconds * kind->ticks +
           (elapsed % kind->nanoseconds * kind->ticks + kind->nanoseconds - 1) / kind->nanoseconds;
}

static Progress progress(const Cpu *cpu)
{
    return (Progress){cpu->clock, cpu->instructions};
}

// The last whole lap is left to be executed, which refreshes all that the machine remembers as a clock reading.
static void skip_laps(Cpu *cpu)
{
    Progress lap = cpu->repeat.lap;
    uint64_t laps = (cpu->limit - cpu->clock) / lap.clock;
    if (laps > 1) {
        cpu->clock += (laps - 1) * lap.clock;
        cpu->instructions += (laps - 1) * lap.instructions;
    }
}

static void run_slice(Cpu *cpu, uint64_t limit)
{
    Repeat *repeat = &cpu->repeat;
    if (cpu->clock >= repeat->review_at) {
        repeat_take_snapshot(repeat, progress(cpu));
        cpu->anchor = cpu->pc;
    }
    if (!repeat_wants_look(repeat))
        cpu->anchor = NO_ANCHOR;
    cpu->limit = earlier(limit, repeat->review_at);
    if (repeat->phase == REPEAT_FOUND)
        skip_laps(cpu);
    cpu->kind->execute(cpu);
    if (cpu->pc == cpu->anchor && repeat_wants_look(repeat))
        repeat_look(repeat, progress(cpu));
}

void cpu_run(Cpu *cpu, Time until)
{
    Scheduler *scheduler = &cpu->panel->scheduler;
    if (cpu->stopped || cpu->halted) {
        cpu->started_at += until - scheduler->now;
        scheduler->now = until;
        return;
    }
    cpu->has_acted = false;
    for (uint64_t end = clock_at(cpu, until); cpu->clock < end && !cpu->has_acted;) {
        cpu->due = cpu->kind->attend(cpu);
        if (cpu->due > cpu->clock && !cpu->has_acted)
            run_slice(cpu, earlier(cpu->due, end));
    }
    if (!cpu->has_acted)
        scheduler->now = until;
}

Time cpu_next_event(const Cpu *cpu)
{
    bool is_asleep = cpu->repeat.phase == REPEAT_FOUND;
    if (cpu->stopped || cpu->halted || !cpu->is_scheduled || (is_asleep && cpu->due >= clock_at(cpu, END_OF_TIME)))
        return NEVER;
    Time from = panel_now(cpu->panel);
    if (is_asleep && cpu->due > cpu->clock)
        from = cpu->started_at + cpu_duration(cpu, cpu->due);
    return (from / LOOK_INTERVAL + 1) * LOOK_INTERVAL;
}

void cpu_hold_back(Cpu *cpu, Time duration)
{
    cpu->clock = clock_at(cpu, cpu_time(cpu) + duration);
}

void cpu_act(Cpu *cpu)
{
    cpu->panel->scheduler.now = cpu_time(cpu);
    cpu->has_acted = true;
    cpu_disturb(cpu);
    cpu_yield(cpu);
}

void cpu_defer(Cpu *cpu, void (*errand)(Cpu *cpu))
{
    cpu_act(cpu);
    cpu->errand = errand;
}

void cpu_run_errand(Cpu *cpu)
{
    void (*errand)(Cpu *) = cpu->errand;
    cpu->errand = NULL;
    if (errand)
        errand(cpu);
}

void cpu_blame(Cpu *cpu, DiagnosticKind kind, const char *format, ...)
{
    uint8_t *blamed = &cpu->blamed[cpu->pc % CPU_ADDRESSES / 8];
    uint8_t bit = (uint8_t)(1 << cpu->pc % 8);
    if (*blamed & bit)
        return;
    *blamed |= bit;
    cpu_act(cpu);
    Buffer what = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&what, format, arguments);
    va_end(arguments);
    diagnose(cpu->panel, kind, "at PC 0x%04X the program %s", (unsigned)cpu->pc, buffer_text(&what));
    buffer_free(&what);
}

void cpu_describe(Cpu *cpu, json_t *status)
{
    json_t *description = json_object();
    json_t *registers = json_object();
    json_put_text(description, "kind", cpu->kind->name);
    json_put_text(description, "state", cpu->halted ? "halted" : cpu->stopped ? "stopped" : "running");
    json_put_int(description, "pc", cpu->pc);
    json_put_int(description, "instructions", (json_int_t)cpu->instructions);
    cpu->kind->describe_registers(cpu, registers);
    json_object_set_new(description, "registers", registers);
    json_object_set_new(status, "cpu", description);
}

// A clock that lagged the panel's would have to catch up, which could take for ever.
static bool is_level(const Cpu *cpu)
{
    Time now = panel_now(cpu->panel);
    return !cpu->is_scheduled || (cpu->started_at <= now && cpu->clock >= clock_at(cpu, now) &&
                                  cpu->clock <= clock_at(cpu, now + LONGEST_INSTRUCTION));
}

void cpu_sync(Cpu *cpu, Archive *archive)
{
    archive_enter(archive, cpu->kind->name);
    archive_u32(archive, "pc", &cpu->pc);
    archive_u64(archive, "clock", &cpu->clock);
    archive_u64(archive, "instructions", &cpu->instructions);
    archive_u64(archive, "started at", &cpu->started_at);
    archive_bool(archive, "stopped", &cpu->stopped);
    archive_bool(archive, "halted", &cpu->halted);
    archive_bytes(archive, "blamed", cpu->blamed, sizeof cpu->blamed);
    if (archive->loading && !is_level(cpu))
        archive_reject(archive, "clock");
    cpu->kind->sync(cpu, archive);
    archive_leave(archive);
    if (archive->loading)
        cpu_disturb(cpu);
}
