// Groups of commands in library 0x1C, which the panel runs round and round by itself.
#include "core/ta/machine.h"

// Also the least that one round takes, and the pause before a group that a stored command starts.
#define DELAY_UNIT MILLISECONDS(8)

enum { GROUPS = 16, GROUP_RECORDS = 64, RECORD_SIZE = 128, DELAY_AT = 0, LENGTH_AT = 1, COMMAND_AT = 2 };

void ta_run_stored(Ta *ta, const uint8_t *command, size_t size)
{
    trace_say(ta->drawn.panel, "; ");
    opcodes_run(&ta->drawn, command, size);
}

static bool read_record(Ta *ta, int number, uint8_t record[RECORD_SIZE])
{
    size_t offset = ((size_t)ta->loop.group * GROUP_RECORDS + (size_t)number % GROUP_RECORDS) * RECORD_SIZE;
    ta_read_library(ta, LOOPS_LIBRARY, offset, record, RECORD_SIZE);
    return record[LENGTH_AT] > 0 && record[LENGTH_AT] <= RECORD_SIZE - COMMAND_AT;
}

// Runs commands up to one that has a delay. Time passes for their work under either timing, or a loop could ask for
// any amount of it in an instant.
static void step(void *context)
{
    Ta *ta = context;
    Loop *loop = &ta->loop;
    Time spent_before = ta->drawn.backlog.spent;
    Time pause = 0;
    ta->in_loop = true;
    for (int tried = 0; tried < GROUP_RECORDS && pause == 0; tried++) {
        uint8_t record[RECORD_SIZE];
        bool is_used = read_record(ta, loop->next, record);
        loop->next = (loop->next + 1) % GROUP_RECORDS;
        if (is_used)
            ta_run_stored(ta, record + COMMAND_AT, record[LENGTH_AT]);
        Time spent = ta->drawn.backlog.spent - spent_before;
        bool is_replaced = loop->group == NO_LOOP || timer_is_running(&loop->timer);
        pause = is_used ? record[DELAY_AT] * DELAY_UNIT : 0;
        if (pause > 0 || spent >= DELAY_UNIT || is_replaced)
            pause = later(pause, later(spent, DELAY_UNIT));
    }
    ta->in_loop = false;
    if (loop->group != NO_LOOP)
        timer_start(&loop->timer, panel_now(ta->drawn.panel) + later(pause, DELAY_UNIT));
}

static bool group_is_empty(Ta *ta)
{
    uint8_t record[RECORD_SIZE];
    for (int number = 0; number < GROUP_RECORDS; number++)
        if (read_record(ta, number, record))
            return false;
    return true;
}

static void start_loop(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    int group = take_number(in);
    if (group != NO_LOOP && !drawn_in_range(drawn, "group", group, 0, GROUPS - 1))
        return;
    ta->loop.group = (uint8_t)group;
    ta->loop.next = 0;
    timer_stop(&ta->loop.timer);
    if (group == NO_LOOP)
        return;
    if (group_is_empty(ta)) {
        ta->loop.group = NO_LOOP;
        drawn_complain(drawn, DIAGNOSTIC_BAD_OPERAND,
                       "library 0x1C has no commands in group %d; its file is number 28 on the card", group);
    } else if (ta->in_loop || ta->in_batch) {
        timer_start(&ta->loop.timer, panel_now(drawn->panel) + DELAY_UNIT);
    } else {
        step(ta);
    }
}

void ta_loop_init(Ta *ta)
{
    scheduler_add(&ta->drawn.panel->scheduler, &ta->loop.timer, "loop", step, ta);
}

const Opcode ta_loop_opcodes[] = {
    {0x9A, "loop", "group %x", MODEL_TA, start_loop},
    {0},
};
