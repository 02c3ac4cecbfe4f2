// The benchmark. tools/bench builds and runs it; docs/performance.md has the method.
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools/benchmark/measure.h"

static const struct {
    const char *name;
    void (*run)(const Inputs *inputs);
    bool only_on_request;
} parts[] = {
    {"start", measure_start},         {"pty", measure_pty},
    {"drawing", measure_drawing},     {"t5uic1", measure_t5uic1},
    {"footprint", measure_footprint}, {"soak", soak_pty, true},
};

int main(int argc, char **argv)
{
    Inputs inputs = {BUILD_FOLDER "/dwinemu", BUILD_FOLDER "/tools/benchmark/decode_jpeg",
                     BUILD_FOLDER "/tools/benchmark", BUILD_FOLDER "/demo/DWIN_SET"};
    const char *only = NULL;
    for (int i = 1; i < argc; i += 2) {
        const char **field = strcmp(argv[i], "--project") == 0          ? &inputs.project
                             : strcmp(argv[i], "--t5uic1-project") == 0 ? &inputs.t5uic1_project
                             : strcmp(argv[i], "--t5uic1-capture") == 0 ? &inputs.t5uic1_capture
                             : strcmp(argv[i], "--only") == 0           ? &only
                                                                        : NULL;
        if (!field || !argv[i + 1])
            give_up("usage: tools/bench [--project DGUS2-PROJECT] [--t5uic1-project PROJECT --t5uic1-capture FILE]\n"
                    "                   [--only start|pty|drawing|t5uic1|footprint|soak|cpu]");
        *field = argv[i + 1];
    }
    // Dying of a closed pipe would leave the emulator and the echo running.
    signal(SIGPIPE, SIG_IGN);
    if (!only)
        puts("| Work | Time | Baseline | Time | Ratio | Target |\n|---|---|---|---|---|---|");
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (only ? strcmp(only, parts[i].name) == 0 : !parts[i].only_on_request)
            parts[i].run(&inputs);
    return EXIT_SUCCESS;
}
