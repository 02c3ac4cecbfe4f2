#include "core/dgus2/system/system.h"

#include <stdio.h>
#include <string.h>

#include "core/dgus2/system/variables.h"
#include "core/oscore/oscore.h"

static bool is_reached(const Dgus *dgus, const SystemVariable *variable, uint32_t vp, size_t size)
{
    return store_reaches(vp, size, variable->vp, variable->words) && panel_is(dgus->panel, variable->models);
}

static bool is_marked(const Dgus *dgus, const SystemVariable *variable)
{
    uint16_t word = vram_word(&dgus->ram, variable->vp);
    if (variable->marker == MARKER_WORD)
        return word == (MARKER << 8 | MARKER_INVERTED);
    return variable->marker == MARKER_NONE || word >> 8 == MARKER ||
           (variable->marker == MARKER_EITHER && word >> 8 == MARKER_INVERTED);
}

static size_t command_size(const SystemVariable *variable)
{
    return 2 * min_size(variable->words, LARGEST_COMMAND_WORDS);
}

static Command read_command(const Dgus *dgus, const SystemVariable *variable)
{
    Command command = {.variable = variable};
    vram_read(&dgus->ram, variable->vp, command.bytes, command_size(variable));
    return command;
}

static Pending *find_pending(SystemQueue *queue, const SystemVariable *variable)
{
    for (size_t i = 0; i < queue->count; i++)
        if (queue->pending[i].variable == variable)
            return &queue->pending[i];
    return NULL;
}

static void run_pending(Dgus2 *machine, Pending *pending)
{
    Dgus *dgus = &machine->dgus;
    SystemQueue *queue = &machine->queue;
    const SystemVariable *variable = pending->variable;
    memmove(pending, pending + 1, (size_t)(queue->pending + --queue->count - pending) * sizeof *pending);
    if (!is_marked(dgus, variable) || (variable->moment == BY_KERNEL && oscore_replaces_kernel(dgus->os_core)))
        return;
    Command command = read_command(dgus, variable);
    if (variable->marker != MARKER_NONE)
        vram_write(&dgus->ram, variable->vp, (const uint8_t[]){0, 0}, variable->marker == MARKER_WORD ? 2 : 1);
    variable->run(machine, &command);
}

// True if a store starts a waiting command again, and something would be lost by that. Asking for the same screen twice
// loses nothing; asking to move the same data twice may.
static bool displaces(const Dgus *dgus, const Pending *pending, uint32_t vp, const uint8_t *bytes, size_t size)
{
    const SystemVariable *variable = pending->variable;
    size_t skipped = 2 * (size_t)(uint16_t)(variable->vp - vp);
    if (variable->marker == MARKER_NONE || skipped >= size || !is_marked(dgus, variable))
        return false;
    if (variable->moment != IN_CYCLE)
        return pending->ready_at > 0;
    Command waiting = read_command(dgus, variable);
    return memcmp(bytes + skipped, waiting.bytes, min_size(size - skipped, command_size(variable))) != 0 &&
           !asks_for_present_page(dgus, &waiting);
}

static Pending *find_displaced(Dgus2 *machine, uint32_t vp, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < machine->queue.count; i++)
        if (displaces(&machine->dgus, &machine->queue.pending[i], vp, bytes, size))
            return &machine->queue.pending[i];
    return NULL;
}

void system_will_store(Dgus2 *machine, uint32_t vp, const uint8_t *bytes, size_t size, WriteOrigin origin)
{
    Panel *panel = machine->dgus.panel;
    if (origin != WRITTEN_BY_HOST && origin != WRITTEN_BY_USER)
        return;
    Pending *displaced = find_displaced(machine, vp, bytes, size);
    if (!displaced)
        return;
    diagnose(panel, DIAGNOSTIC_COMMAND_BUSY,
             "0x%04X (%s) is written again before the panel has finished the last command there, which a real panel "
             "would lose; wait until its first byte reads 0",
             displaced->variable->vp, displaced->variable->name);
    // Commands written before it must not be overtaken.
    for (ptrdiff_t left = displaced - machine->queue.pending; left >= 0 && !panel_has_real_timing(panel); left--)
        if (machine->queue.count > 0)
            run_pending(machine, machine->queue.pending);
}

static Time ready_time(const Dgus2 *machine, const SystemVariable *variable)
{
    const Dgus *dgus = &machine->dgus;
    if (!variable->duration || !panel_has_real_timing(dgus->panel) || !is_marked(dgus, variable))
        return 0;
    Command command = read_command(dgus, variable);
    return panel_now(dgus->panel) + 1 + variable->duration(machine, &command);
}

void system_did_store(Dgus2 *machine, uint32_t vp, size_t size)
{
    SystemQueue *queue = &machine->queue;
    for (const SystemVariable *variable = system_variables; variable->name; variable++) {
        if (!variable->run || !is_reached(&machine->dgus, variable, vp, size))
            continue;
        Pending *pending = find_pending(queue, variable);
        *(pending ? pending : &queue->pending[queue->count++]) = (Pending){variable, ready_time(machine, variable)};
    }
}

static bool is_due(const Dgus *dgus, const Pending *pending, bool in_cycle)
{
    if (in_cycle)
        return pending->ready_at <= panel_now(dgus->panel);
    return pending->variable->moment != IN_CYCLE && pending->ready_at == 0;
}

// A command may write other commands, itself included. Going by a copy of the queue runs each once at most.
static void run_due(Dgus2 *machine, bool in_cycle)
{
    SystemQueue before;
    before.count = machine->queue.count;
    memcpy(before.pending, machine->queue.pending, before.count * sizeof *before.pending);
    for (size_t i = 0; i < before.count; i++) {
        Pending *pending = find_pending(&machine->queue, before.pending[i].variable);
        if (pending && is_due(&machine->dgus, pending, in_cycle))
            run_pending(machine, pending);
    }
}

void system_react(Dgus *dgus)
{
    if (dgus2_of(dgus)->queue.count > 0)
        run_due(dgus2_of(dgus), false);
}

void system_cycle(Dgus *dgus)
{
    const SystemQueue *queue = &dgus2_of(dgus)->queue;
    run_due(dgus2_of(dgus), true);
    for (size_t i = 0; i < queue->count; i++)
        dgus_wake_at(dgus, queue->pending[i].ready_at);
}

static const SystemVariable *variable_at(const Dgus *dgus, uint32_t vp)
{
    for (const SystemVariable *variable = system_variables; vp < FIRST_USER_VP && variable->name; variable++)
        if (is_reached(dgus, variable, vp, 1))
            return variable;
    return NULL;
}

const char *system_name_of(const Dgus *dgus, uint32_t vp)
{
    const SystemVariable *variable = variable_at(dgus, vp);
    return variable ? variable->name : NULL;
}

void system_sync_queue(Dgus2 *machine, Archive *archive)
{
    SystemQueue *queue = &machine->queue;
    SystemQueue saved = *queue;
    archive_size(archive, "pending", &saved.count, MOST_SYSTEM_VARIABLES);
    queue->count = 0;
    for (size_t i = 0; i < saved.count; i++) {
        uint16_t vp = archive->loading ? UINT16_MAX : saved.pending[i].variable->vp;
        Time ready_at = archive->loading ? 0 : saved.pending[i].ready_at;
        archive_enter_item(archive, "command", i);
        archive_u16(archive, "vp", &vp);
        archive_u64(archive, "ready at", &ready_at);
        archive_leave(archive);
        const SystemVariable *variable = variable_at(&machine->dgus, vp);
        if (variable && variable->run && !find_pending(queue, variable) && ready_at <= END_OF_TIME)
            queue->pending[queue->count++] = (Pending){variable, ready_at};
    }
}

void system_list(CoverageVisitor *visit, void *context)
{
    for (const SystemVariable *variable = system_variables; variable->name; variable++) {
        char code[8];
        snprintf(code, sizeof code, "0x%04X", variable->vp);
        visit(context, "DGUS II system variables", code, variable->name, variable->models);
    }
}
