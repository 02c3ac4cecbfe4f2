// Timing a piece of work beside its baseline. The two take turns, so that whatever else the machine is doing slows
// both.
#pragma once

#include <stddef.h>
#include <sys/types.h>

#include "assets/base/bytes.h"
#include "core/dwinemu.h"

typedef struct Inputs {
    const char *program, *decoder, *scratch;
    const char *project;                         // DGUS II, 800x480
    const char *t5uic1_project, *t5uic1_capture; // may be NULL
} Inputs;

// Does the work once, and returns the seconds that count.
typedef double Trial(void *context);

typedef struct Comparison {
    double work, baseline; // medians, in seconds
} Comparison;

double seconds_now(void);
double median(double *values, size_t count);
Comparison compare(Trial *work, Trial *baseline, void *context, size_t rounds);

// Print a row of the table. The ratio is work / baseline, or for a rate its inverse.
void report_cost(const char *work, const char *baseline, Comparison times, double most);
void report_rate(const char *work, const char *baseline, Comparison times, double least);

_Noreturn void give_up(const char *format, ...) PRINTF_LIKE(1, 2);
Dwinemu *open_panel(const char *project);

// Starts a program with standard error discarded. With `output`, its standard output is a pipe.
pid_t start_program(const char *const *arguments, int *output);

// Starts the emulator on a pty, headless unless `windowed`, and opens that as a host.
pid_t start_on_pty(const Inputs *inputs, bool windowed, int *port);
void stop_program(pid_t process);
double megabytes_in_use(pid_t process);

void measure_start(const Inputs *inputs);
void measure_pty(const Inputs *inputs);
void measure_drawing(const Inputs *inputs);
void measure_t5uic1(const Inputs *inputs);
void measure_footprint(const Inputs *inputs);
void soak_pty(const Inputs *inputs);
