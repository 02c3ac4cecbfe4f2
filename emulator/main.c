#include <string.h>

#include "core/settings.h"
#include "emulator/commands/commands.h"
#include "emulator/output.h"
#include "emulator/project.h"
#include "emulator/script/script.h"

typedef struct Subcommand {
    const char *name, *usage, *summary;
    OptionGroups groups;
    const char *needs; // the operand that it cannot do without, or NULL
    bool takes_command;
    int (*run)(const Options *options);
    int (*run_unparsed)(char **arguments); // for one whose arguments are not options
} Subcommand;

// The first is the default.
static const Subcommand subcommands[] = {
    {"run", "[PROJECT] [OPTIONS] [-- HOST-COMMAND...]", "run a panel; \"run\" may be left out",
     OPTIONS_PANEL | OPTIONS_RUN, .takes_command = true, .run = command_run},
    {"check", "PROJECT [--json]", "name the mistakes in a project", OPTIONS_PANEL | OPTIONS_JSON, "a project",
     .run = command_check},
    {"info", "PROJECT [--json]", "show the panel, settings, flash, pages, controls and variables",
     OPTIONS_PANEL | OPTIONS_JSON, .run = command_info},
    {"pages", "PROJECT -o DIR", "write every page as N.png, with an index.html", OPTIONS_PANEL | OPTIONS_OUTPUT,
     .run = command_pages},
    {"decode", "FILE --panel PANEL", "explain a serial capture, raw or as hex text", OPTIONS_PANEL | OPTIONS_DECODE,
     "a capture", .run = command_decode},
    {"ctl", "SOCKET COMMAND...", "give a script command to a running panel; - takes them from standard input", 0,
     .run_unparsed = command_ctl},
    {"attach", "PORT [--com N] -- TOOL...",
     "run a tool that insists on modem lines against a pty; under Wine it is COM9, or COMN", 0,
     .run_unparsed = command_attach},
};

static const Subcommand *find_subcommand(const char *name)
{
    for (size_t i = 0; name && i < COUNT_OF(subcommands); i++)
        if (strcmp(name, subcommands[i].name) == 0)
            return &subcommands[i];
    return NULL;
}

static int print_help(const Subcommand *only)
{
    if (!only)
        print_answer("dwinemu emulates DWIN's serial touch panels.");
    for (const Subcommand *each = subcommands; each < subcommands + COUNT_OF(subcommands); each++) {
        if (only && each != only)
            continue;
        print_answer("%s", "");
        print_answer("dwinemu %s %s", each->name, each->usage);
        print_answer("    %s", each->summary);
    }
    if (only && only->run_unparsed)
        return EXIT_OK;
    print_answer("%s", "");
    print_answer(
        "PROJECT is a DWIN_SET folder, a folder that holds one, or a zip of either. Without one, a demo runs.");
    print_answer("%s", "");
    options_print_help((only ? only : subcommands)->groups);
    if (!only) {
        print_answer("%s", "");
        print_answer(
            "\"dwinemu help script\" lists the script commands, and \"dwinemu help settings\" the keys of --set.");
    }
    return EXIT_OK;
}

static int print_script_help(void)
{
    const CommandKind *kind;
    for (size_t i = 0; (kind = command_kind_at(i)); i++) {
        print_answer("%s%s%s", kind->name, *kind->arguments ? " " : "", kind->arguments);
        print_answer("    %s", kind->summary);
    }
    return EXIT_OK;
}

static int print_settings_help(void)
{
    json_t *settings = settings_describe(&(Settings){0});
    const json_t *each;
    for (size_t i = 0; (each = json_array_get(settings, i)); i++) {
        print_answer("%s=%s", json_text_at(each, "key"), json_text_at(each, "form"));
        print_answer("    %s", json_text_at(each, "summary"));
    }
    json_decref(settings);
    return EXIT_OK;
}

static int print_help_on(const char *topic)
{
    if (topic && strcmp(topic, "script") == 0)
        return print_script_help();
    if (topic && strcmp(topic, "settings") == 0)
        return print_settings_help();
    return print_help(find_subcommand(topic));
}

static int run_subcommand(const Subcommand *named, char **arguments)
{
    const Subcommand *subcommand = named ? named : subcommands;
    bool asks_for_help = *arguments && (strcmp(*arguments, "--help") == 0 || strcmp(*arguments, "-h") == 0);
    if (subcommand->run_unparsed)
        return asks_for_help ? print_help(named) : subcommand->run_unparsed(arguments);
    static Options options;
    Error error;
    if (!options_parse(&options, arguments, subcommand->groups, &error))
        return print_refusal("%s; see dwinemu %s%s--help", error.message, named ? named->name : "", named ? " " : "");
    if (options.help)
        return print_help(named);
    if (subcommand->needs && !options.operand)
        return print_refusal("%s needs %s: dwinemu %s %s", subcommand->name, subcommand->needs, subcommand->name,
                             subcommand->usage);
    if (options.command && !subcommand->takes_command)
        return print_refusal("%s takes no command after --", subcommand->name);
    return subcommand->run(&options);
}

static int dispatch(int argc, char **argv)
{
    const char *first = argc > 1 ? argv[1] : NULL;
    if (first && strcmp(first, "--version") == 0) {
        print_answer("dwinemu %s", dwinemu_version());
        return EXIT_OK;
    }
    if (first && strcmp(first, "help") == 0)
        return print_help_on(argv[2]);
    const Subcommand *named = find_subcommand(first);
    return run_subcommand(named, argv + (argc > 0) + (named != NULL));
}

int main(int argc, char **argv)
{
    int status = dispatch(argc, argv);
    return output_was_lost() ? print_refusal("standard output could not be written: the disk is full") : status;
}
