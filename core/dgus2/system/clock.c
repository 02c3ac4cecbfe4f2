// The clock's system variables. Its words in RAM are brought up to date when somebody looks, so it needs a timer only
// while something watches them all the time.
#include "core/dgus2/system/variables.h"
#include "core/oscore/oscore.h"

enum { CLOCK_WORDS = 4, CENTURY = 2000, DAYS_A_WEEK = 7 };

// Year, month and day, then hour, minute and second.
static DateTime date_of(const uint8_t *day, const uint8_t *time)
{
    return (DateTime){CENTURY + day[0], day[1], day[2], time[0], time[1], time[2], 0};
}

static void publish(Dgus2 *machine)
{
    DateTime date = rtc_read(panel_of(machine));
    uint8_t weekday = (uint8_t)((date.weekday + machine->clock.weekday_offset) % DAYS_A_WEEK);
    uint8_t bytes[2 * CLOCK_WORDS] = {
        (uint8_t)(date.year - CENTURY), (uint8_t)date.month, (uint8_t)date.day, weekday, (uint8_t)date.hour,
        (uint8_t)date.minute,           (uint8_t)date.second};
    vram_write(&machine->dgus.ram, VP_CLOCK, bytes, sizeof bytes);
    machine->clock.published_until = rtc_next_tick(panel_of(machine));
}

void clock_catch_up(Dgus *dgus)
{
    if (panel_now(dgus->panel) >= dgus2_of(dgus)->clock.published_until && !oscore_replaces_kernel(dgus->os_core))
        publish(dgus2_of(dgus));
}

// Projects keep variables of their own here too. What is no date stays in RAM until the next second.
void run_clock_write(Dgus2 *machine, const Command *command)
{
    Panel *panel = panel_of(machine);
    if (!rtc_set(panel, date_of(command->bytes, command->bytes + 4)))
        return;
    machine->clock.weekday_offset = (command->bytes[3] + DAYS_A_WEEK - rtc_read(panel).weekday) % DAYS_A_WEEK;
    clock_restart(machine);
}

void run_clock_set(Dgus2 *machine, const Command *command)
{
    DateTime date = date_of(command->bytes + 2, command->bytes + 5);
    if (!rtc_set(panel_of(machine), date)) {
        refuse(machine, command, "%d-%02d-%02d %02d:%02d:%02d does not exist; the fields are binary, not BCD",
               date.year, date.month, date.day, date.hour, date.minute, date.second);
        return;
    }
    machine->clock.weekday_offset = 0;
    clock_restart(machine);
}

// A DWIN OS program reads RAM directly.
static void tick(void *context)
{
    Dgus2 *machine = context;
    const OsCore *core = machine->dgus.os_core;
    clock_catch_up(&machine->dgus);
    if (oscore_has_program(core) && !oscore_replaces_kernel(core))
        timer_start(&machine->clock.tick, rtc_next_tick(panel_of(machine)));
}

void clock_restart(Dgus2 *machine)
{
    machine->clock.published_until = machine->clock.checked_until = 0;
    tick(machine);
}

static bool page_shows_clock(const Dgus *dgus, int page)
{
    DisplayPage shown = displays_of_page(&dgus->displays, page);
    for (size_t i = 0; i < shown.count; i++) {
        DisplayFacts facts = display_facts(dgus, &shown.controls[i]);
        if (facts.words > 0 && store_reaches(facts.vp, 2 * (size_t)facts.words, VP_CLOCK, CLOCK_WORDS))
            return true;
    }
    return false;
}

// Clock controls ask for their own cycles. Any other control that shows these words does not know that they move.
void clock_cycle(Dgus2 *machine)
{
    Dgus *dgus = &machine->dgus;
    Clock *clock = &machine->clock;
    if (panel_now(dgus->panel) >= clock->checked_until) {
        clock->is_shown = page_shows_clock(dgus, dgus->page) || page_shows_clock(dgus, dgus->overlay_page);
        clock->checked_until = rtc_next_tick(dgus->panel);
    }
    if (clock->is_shown)
        dgus_wake_at(dgus, clock->checked_until);
}

void clock_page_changed(Dgus2 *machine)
{
    machine->clock.checked_until = 0;
    clock_cycle(machine);
}

void clock_init(Dgus2 *machine)
{
    scheduler_add(&panel_of(machine)->scheduler, &machine->clock.tick, "clock tick", tick, machine);
}

void clock_power_on(Dgus2 *machine)
{
    machine->clock = (Clock){.tick = machine->clock.tick};
    publish(machine);
}

void clock_program_started(Dgus2 *machine)
{
    if (oscore_replaces_kernel(machine->dgus.os_core))
        vram_write(&machine->dgus.ram, VP_CLOCK, (const uint8_t[2 * CLOCK_WORDS]){0}, 2 * (size_t)CLOCK_WORDS);
    tick(machine);
}

void clock_sync(Dgus2 *machine, Archive *archive)
{
    Clock *clock = &machine->clock;
    archive_enter(archive, "clock");
    archive_int(archive, "weekday offset", &clock->weekday_offset, 0, DAYS_A_WEEK - 1);
    archive_u64(archive, "published until", &clock->published_until);
    archive_u64(archive, "checked until", &clock->checked_until);
    archive_bool(archive, "shown", &clock->is_shown);
    archive_leave(archive);
}
