// The command line.
#pragma once

#include "assets/base/error.h"

enum { MAX_UARTS = 8, MAX_REPEATS = 4096 };

// The options that a command takes.
typedef unsigned OptionGroups;
enum {
    OPTIONS_PANEL = 1 << 0,
    OPTIONS_RUN = 1 << 1,
    OPTIONS_JSON = 1 << 2,
    OPTIONS_OUTPUT = 1 << 3,
    OPTIONS_DECODE = 1 << 4,
};

typedef enum ClockKind { CLOCK_DEFAULT, CLOCK_IS_VIRTUAL, CLOCK_IS_REAL } ClockKind;

typedef struct TextList {
    const char *items[MAX_REPEATS + 1]; // ended by NULL
    size_t count;
} TextList;

// The strings are those of argv.
typedef struct Options {
    const char *operand; // the project, for most commands
    char **command;      // what follows "--", or NULL

    const char *project; // of a command whose operand is something else
    const char *panel;
    int width, height;
    TextList settings;

    bool headless;
    const char *ports[MAX_UARTS]; // by UART; the first is the main one
    TextList scripts;
    ClockKind clock;
    const char *control, *state, *record, *junit, *artifacts;
    bool traces;
    const char *trace_file; // NULL for standard error
    bool strict, update_screens;

    bool json;
    const char *output;
    bool help;
} Options;

bool options_parse(Options *options, char **arguments, OptionGroups groups, Error *error);

// How many ports are described in this way, and whether a script is read from standard input.
int options_count_ports(const Options *options, const char *description);
bool options_read_script_from_input(const Options *options);

// A port or a script has standard input.
bool options_use_standard_streams(const Options *options);

void options_print_help(OptionGroups groups);
