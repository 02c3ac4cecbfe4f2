#include "core/scheduler.h"

#include <stdio.h>

void scheduler_add(Scheduler *scheduler, Timer *timer, const char *name, void (*fire)(void *), void *context)
{
    *timer = (Timer){.fire = fire, .context = context, .due = NEVER};
    snprintf(timer->name, sizeof timer->name, "%s", name);
    Timer **end = &scheduler->timers;
    while (*end)
        end = &(*end)->next;
    *end = timer;
}

static Timer *earliest(const Scheduler *scheduler)
{
    Timer *first = NULL;
    for (Timer *timer = scheduler->timers; timer; timer = timer->next)
        if (timer->due < (first ? first->due : NEVER))
            first = timer;
    return first;
}

Time scheduler_next(const Scheduler *scheduler)
{
    const Timer *first = earliest(scheduler);
    if (!first)
        return NEVER;
    return first->due > scheduler->now ? first->due : scheduler->now;
}

void scheduler_advance(Scheduler *scheduler, Time duration)
{
    Time horizon = duration < END_OF_TIME - scheduler->now ? scheduler->now + duration : END_OF_TIME;
    for (;;) {
        Timer *timer = earliest(scheduler);
        bool is_due = timer && timer->due <= horizon;
        Time until = is_due ? timer->due : horizon;
        if (until > scheduler->now && scheduler->run_processor) {
            scheduler->run_processor(scheduler->processor, until);
            continue;
        }
        if (until > scheduler->now)
            scheduler->now = until;
        if (!is_due)
            return;
        timer_stop(timer);
        timer->fire(timer->context);
    }
}

void scheduler_reset(Scheduler *scheduler)
{
    for (Timer *timer = scheduler->timers; timer; timer = timer->next)
        if (!timer->survives_reset)
            timer_stop(timer);
}

void scheduler_sync(Scheduler *scheduler, Archive *archive)
{
    archive_enter(archive, "timers");
    for (Timer *timer = scheduler->timers; timer; timer = timer->next)
        archive_u64(archive, timer->name, &timer->due);
    archive_leave(archive);
}
