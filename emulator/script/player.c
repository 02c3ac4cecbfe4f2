#include "emulator/script/player.h"

#include <stdlib.h>

#include "emulator/output.h"
#include "emulator/process/host.h"
#include "emulator/report/failure.h"

typedef struct Player {
    Part part;
    Runner runner;
    const Script *script;
    size_t next;
    bool ends_run, has_begun, has_finished;
} Player;

static void print_line(void *context, const char *line)
{
    (void)context;
    print_answer("%s", line);
}

static void fail(Player *player, int status, const Command *command, const char *why)
{
    Buffer text = {0};
    if (command)
        buffer_printf(&text, "%s:%d: ", command->file, command->line);
    buffer_append_text(&text, why);
    if (status == EXIT_FAILED && player->runner.failure.size > 0 && host_is_gone(player->part.session))
        buffer_append_text(&text, "\n  the host has exited");
    report_failure(player->part.session, status, buffer_text(&text), status == EXIT_FAILED);
    buffer_free(&text);
}

static void finish(Player *player)
{
    player->has_finished = true;
    if (player->ends_run || player->runner.wants_to_quit)
        session_end(player->part.session, EXIT_OK);
}

// What could not be checked as the script was read, for want of a panel.
static bool suits_panel(Player *player)
{
    for (size_t i = 0; i < player->script->count; i++) {
        const Command *command = &player->script->commands[i];
        if (runner_check_uart(&player->runner, command) != OUTCOME_DONE) {
            fail(player, EXIT_UNUSABLE, command, buffer_text(&player->runner.failure));
            return false;
        }
    }
    return true;
}

static const Command *current(const Player *player)
{
    return player->next < player->script->count ? &player->script->commands[player->next] : NULL;
}

static DwinemuTime work(Part *part)
{
    Player *player = (Player *)part;
    if (!player->has_begun && !suits_panel(player))
        finish(player);
    player->has_begun = true;
    if (player->has_finished)
        return DWINEMU_NEVER;
    Outcome outcome = runner_run(&player->runner, player->script, &player->next);
    if (outcome == OUTCOME_WAITING)
        return player->runner.wake_at;
    if (outcome != OUTCOME_DONE)
        fail(player, outcome_status(outcome), current(player), buffer_text(&player->runner.failure));
    finish(player);
    return DWINEMU_NEVER;
}

static void destroy(Part *part)
{
    runner_free(&((Player *)part)->runner);
    free(part);
}

static const PartKind player_kind = {.work = work, .destroy = destroy};

bool player_attach(Session *session, const Script *script, bool ends_run, Error *error)
{
    Player *player = malloc(sizeof *player);
    if (!player)
        return FAIL_NO_MEMORY(error);
    *player = (Player){.script = script, .ends_run = ends_run};
    session_add(session, &player->part, &player_kind);
    return runner_init(&player->runner, session, print_line, NULL, error);
}

bool player_abort(Session *session, const char *cause)
{
    Player *player = (Player *)session_find(session, &player_kind);
    if (!player || player->has_finished)
        return false;
    fail(player, EXIT_FAILED, current(player), cause);
    finish(player);
    return true;
}
