#include "tools/benchmark/measure.h"

#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

_Noreturn void give_up(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median(double *values, size_t count)
{
    qsort(values, count, sizeof *values, ascending);
    return values[count / 2];
}

Comparison compare(Trial *work, Trial *baseline, void *context, size_t rounds)
{
    double *times = calloc(2 * rounds, sizeof *times);
    if (!times)
        give_up("out of memory");
    for (size_t round = 0; round < rounds; round++) {
        times[round] = work(context);
        times[rounds + round] = baseline(context);
    }
    Comparison medians = {median(times, rounds), median(times + rounds, rounds)};
    free(times);
    return medians;
}

static void print_row(const char *work, const char *baseline, Comparison times, double ratio, const char *bound,
                      double target, bool met)
{
    printf("| %s | %.1f us | %s | %.1f us | %.*fx | %s %gx%s |\n", work, times.work * 1e6, baseline,
           times.baseline * 1e6, ratio < 100 ? 2 : 0, ratio, bound, target, met ? "" : ", **missed**");
    fflush(stdout);
}

void report_cost(const char *work, const char *baseline, Comparison times, double most)
{
    double ratio = times.work / times.baseline;
    print_row(work, baseline, times, ratio, "at most", most, ratio <= most);
}

void report_rate(const char *work, const char *baseline, Comparison times, double least)
{
    double ratio = times.baseline / times.work;
    print_row(work, baseline, times, ratio, "at least", least, ratio >= least);
}

Dwinemu *open_panel(const char *project)
{
    char why[512];
    Dwinemu *panel = dwinemu_create(&(DwinemuOptions){.project = project}, why, sizeof why);
    if (!panel)
        give_up("%s", why);
    return panel;
}

pid_t start_program(const char *const *arguments, int *output)
{
    int ends[2] = {-1, -1};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    if (output && pipe2(ends, O_CLOEXEC) != 0)
        give_up("cannot make a pipe");
    posix_spawn_file_actions_adddup2(&actions, output ? ends[1] : STDERR_FILENO, STDOUT_FILENO);
    pid_t process;
    if (posix_spawn(&process, arguments[0], &actions, NULL, (char *const *)arguments, environ) != 0)
        give_up("cannot run %s", arguments[0]);
    posix_spawn_file_actions_destroy(&actions);
    if (output) {
        close(ends[1]);
        *output = ends[0];
    }
    return process;
}

pid_t start_on_pty(const Inputs *inputs, bool windowed, int *port)
{
    int output;
    pid_t process = start_program(
        (const char *[]){inputs->program, inputs->project, "--set", "ack=on", windowed ? NULL : "--headless", NULL},
        &output);
    char line[256] = "";
    if (read(output, line, sizeof line - 1) <= 0 || !strchr(line, '/'))
        give_up("the emulator did not start");
    close(output);
    line[strcspn(line, "\n")] = '\0';
    *port = open(strchr(line, '/'), O_RDWR | O_NOCTTY | O_CLOEXEC);
    if (*port < 0)
        give_up("cannot open the pty");
    return process;
}

void stop_program(pid_t process)
{
    kill(process, SIGTERM);
    waitpid(process, NULL, 0);
}
