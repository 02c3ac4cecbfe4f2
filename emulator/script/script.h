// The script language: one command a line. The same commands serve files, the control socket and the window's console.
#pragma once

#include "core/dwinemu.h"
#include "emulator/script/words.h"

enum { SCRIPT_MAX_LINE = 1 << 20 };

typedef struct Runner Runner;
typedef struct Command Command;

typedef enum Outcome {
    OUTCOME_DONE,
    OUTCOME_WAITING,  // call again when time has passed, or anything has happened
    OUTCOME_FAILED,   // an expectation does not hold
    OUTCOME_UNUSABLE, // the command cannot be carried out
} Outcome;

typedef enum CommandTraits {
    TAKES_UART = 1 << 0,    // uart=N may come first
    LOOKS = 1 << 1,         // it first lets a pending refresh happen
    CHANGES_PANEL = 1 << 2, // other than by bytes or the finger, so a recording must repeat the command itself
    FOLLOWS_TOUCH = 1 << 3, // it first lets the panel notice what the finger has just done
} CommandTraits;

typedef struct CommandKind {
    const char *name, *arguments, *summary;
    bool (*parse)(Words *words, Command *command); // NULL if it has no arguments
    Outcome (*run)(Runner *runner, const Command *command);
    unsigned traits;
} CommandKind;

// Each kind uses the fields that it needs.
struct Command {
    const CommandKind *kind;
    const char *file;
    int line;
    char *source; // the line as written; kept only for CHANGES_PANEL
    int uart;
    uint32_t vp;
    DwinemuTime duration;
    int64_t numbers[3];
    size_t number_count;
    Buffer data, mask; // bytes, words or text
    char *path;
};

// All zero is an empty script.
typedef struct Script {
    Command *commands;
    size_t count;
    char **files;
    size_t file_count;
    size_t text_size, included_commands; // so far, counting a file each time that it is included
} Script;

// Reads and checks a whole file, "-" being standard input, with all that it includes. An error starts "file:line:".
bool script_load(Script *script, const char *path, Error *error);

// Adds the commands of one line: none for a comment, many for `include`. Paths are relative to `folder`, which is empty
// or ends in a slash.
bool script_add_line(Script *script, const char *line, const char *folder, Error *error);

void script_free(Script *script);

// NULL if there is none.
const CommandKind *command_kind_named(const char *name);

// NULL past the last.
const CommandKind *command_kind_at(size_t index);
