#include "emulator/script/player.h"

#include <stdlib.h>
#include <string.h>

#include "emulator/output.h"
#include "emulator/script/commands.h"

typedef struct Player {
    Part part;
    Runner runner;
    const Script *script;
    size_t next;
    bool ends_run, has_finished;
} Player;

static void print_line(void *context, const char *line)
{
    (void)context;
    print_answer("%s", line);
}

static void report_failure(Player *player, Outcome outcome)
{
    const Command *command = &player->script->commands[player->next];
    Buffer report = {0};
    buffer_printf(&report, "%s:%d: %s", command->file, command->line, buffer_text(&player->runner.failure));
    if (outcome == OUTCOME_FAILED)
        append_screen_texts(&report, runner_panel(&player->runner));
    char *rest = (char *)report.data;
    for (const char *line; (line = strsep(&rest, "\n"));)
        print_message("%s", line);
    buffer_free(&report);
}

static DwinemuTime work(Part *part)
{
    Player *player = (Player *)part;
    if (player->has_finished)
        return DWINEMU_NEVER;
    Outcome outcome = runner_run(&player->runner, player->script, &player->next);
    if (outcome == OUTCOME_WAITING)
        return player->runner.wake_at;
    player->has_finished = true;
    if (outcome != OUTCOME_DONE) {
        report_failure(player, outcome);
        part->session->status = outcome == OUTCOME_FAILED ? EXIT_FAILED : EXIT_UNUSABLE;
    }
    if (player->ends_run || player->runner.wants_to_quit)
        session_end(part->session, EXIT_OK);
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
