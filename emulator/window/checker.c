#include "emulator/window/checker.h"

#include <stdlib.h>

#include "emulator/project.h"
#include "emulator/window/sdl.h"

static void *check(void *context)
{
    Checker *checker = context;
    Error error;
    checker->panel = project_open(&checker->options, NULL, NULL, NULL, &error);
    if (checker->panel)
        dwinemu_check(checker->panel);
    checker->has_finished = true;
    sdl.PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
    return NULL;
}

static void start(Checker *checker, const Options *options)
{
    checker->is_wanted = false;
    checker->options = *options;
    checker->options.operand = checker->project = copy_text(options->operand);
    checker->is_running = checker->project && pthread_create(&checker->thread, NULL, check, checker) == 0;
}

static void finish(Checker *checker, Problems *problems)
{
    if (checker->is_running)
        pthread_join(checker->thread, NULL);
    if (checker->panel && problems)
        problems_gather(problems, checker->panel);
    dwinemu_destroy(checker->panel);
    free(checker->project);
    checker->panel = NULL;
    checker->project = NULL;
    checker->is_running = false;
    checker->has_finished = false;
}

bool checker_tend(Checker *checker, const Options *options, Problems *problems)
{
    bool has_finished = checker->has_finished;
    // If another is wanted already, this one was of files that have changed since.
    if (has_finished)
        finish(checker, checker->is_wanted ? NULL : problems);
    if (checker->is_wanted && !checker->is_running)
        start(checker, options);
    return has_finished;
}

void checker_stop(Checker *checker)
{
    finish(checker, NULL);
}
