#include "emulator/options.h"

#include <stdio.h>
#include <string.h>

#include "assets/base/parse.h"
#include "emulator/output.h"

typedef struct Option Option;

struct Option {
    const char *name;
    const char *value; // how help shows it; NULL for a flag, and in brackets if it is optional
    OptionGroups groups;
    bool (*take)(Options *options, const Option *option, const char *value, Error *error);
    size_t field; // for the takers that serve many options
    const char *help;
};

static void *field_of(Options *options, const Option *option)
{
    return (char *)options + option->field;
}

static bool take_flag(Options *options, const Option *option, const char *value, Error *error)
{
    *(bool *)field_of(options, option) = true;
    return !value || FAIL(error, "it takes no value");
}

static bool take_text(Options *options, const Option *option, const char *value, Error *error)
{
    *(const char **)field_of(options, option) = value;
    return *value || FAIL(error, "its value is empty");
}

static bool take_repeated(Options *options, const Option *option, const char *value, Error *error)
{
    TextList *list = field_of(options, option);
    if (list->count == MAX_REPEATS)
        return FAIL(error, "it may be given at most %d times", MAX_REPEATS);
    list->items[list->count++] = value;
    return true;
}

static bool take_size(Options *options, const Option *option, const char *value, Error *error)
{
    (void)option;
    char width[16];
    size_t digits = strcspn(value, "xX");
    snprintf(width, sizeof width, "%.*s", (int)min_size(digits, sizeof width - 1), value);
    int64_t sides[2];
    if (!value[digits] || !parse_integer(width, 1, INT16_MAX, &sides[0], NULL) ||
        !parse_integer(value + digits + 1, 1, INT16_MAX, &sides[1], NULL))
        return FAIL(error, "\"%s\" is not a size such as 800x480", value);
    options->width = (int)sides[0];
    options->height = (int)sides[1];
    return true;
}

static bool take_uart(Options *options, const Option *option, const char *value, Error *error)
{
    (void)option;
    if (value[0] < '1' || value[0] >= '0' + MAX_UARTS || value[1] != '=' || !value[2])
        return FAIL(error, "\"%s\" is not a UART's number and a port, such as 4=pty", value);
    options->ports[value[0] - '0'] = value + 2;
    return true;
}

static bool take_clock(Options *options, const Option *option, const char *value, Error *error)
{
    (void)option;
    options->clock = strcmp(value, "virtual") == 0 ? CLOCK_IS_VIRTUAL : CLOCK_IS_REAL;
    return options->clock == CLOCK_IS_VIRTUAL || strcmp(value, "real") == 0 ||
           FAIL(error, "\"%s\" is neither virtual nor real", value);
}

static bool take_trace(Options *options, const Option *option, const char *value, Error *error)
{
    options->traces = true;
    return !value || take_text(options, option, value, error);
}

#define FIELD(name) offsetof(Options, name)

static const Option table[] = {
    {"--panel", "P", OPTIONS_PANEL, take_text, FIELD(panel),
     "t5l, t5, dgus1, mini, ta, t5l-ta, t5uic1 or a part number"},
    {"--size", "WxH", OPTIONS_PANEL, take_size, 0, "the size of the screen, upright"},
    {"--set", "KEY=VALUE", OPTIONS_PANEL, take_repeated, FIELD(settings),
     "such as ack=off, crc=on, baud=9600 or timing=real"},
    {"--state", "DIR", OPTIONS_PANEL, take_text, FIELD(state), "keep the flash there between runs"},
    {"--headless", NULL, OPTIONS_RUN, take_flag, FIELD(headless), "open no window"},
    {"--serial", "S", OPTIONS_RUN, take_text, FIELD(ports),
     "pty, pty:LINK, a device, listen:[HOST:]PORT, connect:HOST:PORT, stdio or none"},
    {"--uart", "N=S", OPTIONS_RUN, take_uart, 0, "the same for another UART"},
    {"--script", "FILE", OPTIONS_RUN, take_repeated, FIELD(scripts),
     "run a script, - for standard input; each gets a fresh panel"},
    {"--clock", "C", OPTIONS_RUN, take_clock, 0, "virtual or real"},
    {"--control", "SOCKET", OPTIONS_RUN, take_text, FIELD(control), "take script commands on a Unix socket"},
    {"--trace", "[=FILE]", OPTIONS_RUN, take_trace, FIELD(trace_file), "show both directions, timed and decoded"},
    {"--record", "FILE", OPTIONS_RUN, take_text, FIELD(record), "write the run as a script that replays it"},
    {"--strict", NULL, OPTIONS_RUN, take_flag, FIELD(strict), "any warning fails the run"},
    {"--junit", "FILE", OPTIONS_RUN, take_text, FIELD(junit), "write a JUnit report of the scripts"},
    {"--artifacts", "DIR", OPTIONS_RUN, take_text, FIELD(artifacts), "where the evidence of a failure goes"},
    {"--update-screens", NULL, OPTIONS_RUN, take_flag, FIELD(update_screens),
     "rewrite the pictures that expect-screen names"},
    {"--project", "PROJECT", OPTIONS_DECODE, take_text, FIELD(project), "name the controls of this project"},
    {"--json", NULL, OPTIONS_JSON, take_flag, FIELD(json), "print JSON"},
    {"-o", "DIR", OPTIONS_OUTPUT, take_text, FIELD(output), "the folder to write to"},
    {"--help", NULL, ~0U, take_flag, FIELD(help), "show this help"},
};

static bool needs_value(const Option *option)
{
    return option->value && option->value[0] != '[';
}

static const Option *find(const char *argument, size_t length, OptionGroups groups, Error *error)
{
    if (strcmp(argument, "-h") == 0)
        return &table[COUNT_OF(table) - 1];
    for (const Option *option = table; option < table + COUNT_OF(table); option++) {
        if (strlen(option->name) != length || strncmp(option->name, argument, length) != 0)
            continue;
        if (option->groups & groups)
            return option;
        error_set(error, "%s is not an option of this command", option->name);
        return NULL;
    }
    error_set(error, "there is no option %.*s", (int)length, argument);
    return NULL;
}

// Moves `arguments` past a value that is given apart.
static bool take_option(Options *options, char ***arguments, OptionGroups groups, Error *error)
{
    const char *argument = **arguments;
    size_t length = strcspn(argument, "=");
    const Option *option = find(argument, length, groups, error);
    if (!option)
        return false;
    const char *value = argument[length] ? argument + length + 1 : NULL;
    if (!value && needs_value(option) && !(value = *++*arguments))
        return FAIL(error, "%s needs a value: %s", option->name, option->value);
    return option->take(options, option, value, error) || FAIL(error, "%s: %s", option->name, error->message);
}

bool options_parse(Options *options, char **arguments, OptionGroups groups, Error *error)
{
    for (; *arguments; arguments++) {
        const char *argument = *arguments;
        if (strcmp(argument, "--") == 0) {
            options->command = arguments + 1;
            return *options->command || FAIL(error, "there is no command after --");
        }
        if (argument[0] == '-' && argument[1]) {
            if (!take_option(options, &arguments, groups, error))
                return false;
        } else if (options->operand) {
            return FAIL(error, "\"%s\" is one argument too many, after \"%s\"", argument, options->operand);
        } else {
            options->operand = argument;
        }
    }
    return true;
}

int options_count_ports(const Options *options, const char *description)
{
    int count = 0;
    for (int uart = 0; uart < MAX_UARTS; uart++)
        count += options->ports[uart] && strcmp(options->ports[uart], description) == 0;
    return count;
}

bool options_read_script_from_input(const Options *options)
{
    for (size_t i = 0; i < options->scripts.count; i++)
        if (strcmp(options->scripts.items[i], "-") == 0)
            return true;
    return false;
}

bool options_use_standard_streams(const Options *options)
{
    return options_count_ports(options, "stdio") > 0 || options_read_script_from_input(options);
}

void options_print_help(OptionGroups groups)
{
    for (const Option *option = table; option < table + COUNT_OF(table); option++) {
        char form[32];
        snprintf(form, sizeof form, "%s%s%s", option->name, needs_value(option) ? " " : "",
                 option->value ? option->value : "");
        if (option->groups & groups)
            print_answer("  %-19s %s", form, option->help);
    }
}
