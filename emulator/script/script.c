#include "emulator/script/script.h"

#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "assets/base/text_file.h"
#include "emulator/files.h"
#include "emulator/script/commands.h"

enum { MAX_TEXT_SIZE = 128 << 20, MAX_COMMANDS = 4000000, MAX_INCLUDE_DEPTH = 16 };

// Includes multiply, so that a few small files could fill the memory.
enum { MAX_INCLUDES = 65536, MAX_INCLUDED_COMMANDS = 500000 };

typedef struct Place {
    const char *file, *folder;
    int line, depth;
} Place;

static bool load(Script *script, const char *path, int depth, Error *error);

bool parse_one_duration(Words *words, Command *command)
{
    return words_take_duration(words, &command->duration);
}

bool parse_one_path(Words *words, Command *command)
{
    return words_take_path(words, &command->path);
}

bool parse_one_string(Words *words, Command *command)
{
    return words_take_string(words, &command->data, false);
}

bool parse_number(Words *words, Command *command, const char *what, int64_t low, int64_t high)
{
    return words_take_integer(words, what, low, high, &command->numbers[command->number_count++]);
}

bool parse_point(Words *words, Command *command)
{
    return parse_number(words, command, "X", INT16_MIN, INT16_MAX) &&
           parse_number(words, command, "Y", INT16_MIN, INT16_MAX);
}

// It is replaced by the commands of its file as the script is read, so it never runs.
static const CommandKind include_commands[] = {{"include", "FILE", "run another script here", parse_one_path, NULL},
                                               {0}};

const CommandKind *command_kind_at(size_t index)
{
    static const CommandKind *const tables[] = {serial_commands,  variable_commands, touch_commands,
                                                screen_commands,  picture_commands,  board_commands,
                                                machine_commands, include_commands};
    for (size_t table = 0; table < COUNT_OF(tables); table++)
        for (const CommandKind *kind = tables[table]; kind->name; kind++)
            if (index-- == 0)
                return kind;
    return NULL;
}

const CommandKind *command_kind_named(const char *name)
{
    const CommandKind *kind;
    for (size_t i = 0; (kind = command_kind_at(i)) && !text_equal_nocase(kind->name, name); i++)
        continue;
    return kind;
}

static void free_command(Command *command)
{
    buffer_free(&command->data);
    buffer_free(&command->mask);
    free(command->path);
    free(command->source);
}

static bool parse_arguments(Words *words, Command *command)
{
    const CommandKind *kind = command->kind;
    int64_t uart = DWINEMU_MAIN_UART;
    if (kind->traits & TAKES_UART && words_take_key(words, "uart") &&
        !words_take_integer(words, "the UART", 1, MAX_UARTS - 1, &uart))
        return false;
    command->uart = (int)uart;
    if (kind->parse && !kind->parse(words, command))
        return false;
    return words_at_end(words) || FAIL(words->error, "\"%.40s\" is more than it takes", words->at);
}

static bool parse_command(Words *words, Command *command)
{
    const char *start = words->at;
    if (!words_take(words, "the command"))
        return false;
    const CommandKind *kind = command->kind = command_kind_named(buffer_text(&words->word));
    if (!kind)
        return FAIL(words->error, "there is no command \"%.40s\"", buffer_text(&words->word));
    if (!parse_arguments(words, command))
        return FAIL(words->error, "%s (usage: %s%s%s)", words->error->message, kind->name, *kind->arguments ? " " : "",
                    kind->arguments);
    if (kind->traits & CHANGES_PANEL)
        command->source = copy_text(start);
    return true;
}

static bool append_command(Script *script, Command *command, Error *error)
{
    Command *commands = array_grow(script->commands, script->count, sizeof *commands);
    if (!commands)
        return FAIL_NO_MEMORY(error);
    script->commands = commands;
    commands[script->count++] = *command;
    *command = (Command){0};
    return true;
}

static bool add_line(Script *script, const char *line, Place place, Error *error)
{
    Words words = {.at = line, .folder = place.folder, .error = error};
    if (strlen(line) > SCRIPT_MAX_LINE)
        return FAIL(error, "the line is longer than %d bytes, the most that is allowed", SCRIPT_MAX_LINE);
    if (words_at_end(&words))
        return true;
    Command command = {.file = place.file, .line = place.line};
    bool ok = parse_command(&words, &command);
    bool includes = command.kind == include_commands && command.path;
    if (ok)
        ok = includes ? load(script, command.path, place.depth + 1, error) : append_command(script, &command, error);
    free_command(&command);
    words_free(&words);
    return ok;
}

bool script_add_line(Script *script, const char *line, const char *folder, Error *error)
{
    return add_line(script, line, (Place){.file = "", .folder = folder}, error);
}

// The name that messages use; it lasts as long as the script.
static const char *remember_file(Script *script, const char *path)
{
    char **files = array_grow(script->files, script->file_count, sizeof *files);
    if (!files)
        return NULL;
    script->files = files;
    return files[script->file_count++] = copy_text(strcmp(path, "-") == 0 ? "stdin" : path);
}

static bool add_lines(Script *script, char *text, Place place, Error *error)
{
    for (char *line; (line = strsep(&text, "\n"));) {
        place.line++;
        size_t files_before = script->file_count;
        if (add_line(script, line, place, error))
            continue;
        // A mistake inside an included file already says where it is.
        return script->file_count > files_before ? false
                                                 : FAIL(error, "%s:%d: %s", place.file, place.line, error->message);
    }
    return true;
}

static bool read_text(Script *script, const char *path, Buffer *text, Error *error)
{
    Buffer content = {0};
    bool ok =
        read_file_within(path, MAX_TEXT_SIZE, &content, error) &&
        ((script->text_size += content.size) <= MAX_TEXT_SIZE ||
         FAIL(error, "with its includes the script is larger than %d MB, the most that is read",
              MAX_TEXT_SIZE >> 20)) &&
        (text_file_decode(content.data, content.size, text, error) || FAIL(error, "%s: %s", path, error->message));
    buffer_free(&content);
    return ok && (strlen(buffer_text(text)) == text->size ||
                  FAIL(error, "%s: it is not a script: it holds zero bytes", path));
}

// Before any is parsed, so that a refusal is quick.
static bool count_commands(Script *script, const char *path, const char *text, bool is_included, Error *error)
{
    size_t count = 0;
    for (Words line = {.at = text}; *line.at; line.at += *line.at == '\n') {
        count += !words_at_end(&line) && *line.at != '\n';
        line.at += strcspn(line.at, "\n");
    }
    if (!is_included)
        return count <= MAX_COMMANDS ||
               FAIL(error, "%s: it has more than %d commands, the most that is allowed", path, MAX_COMMANDS);
    script->included_commands += count;
    return script->included_commands <= MAX_INCLUDED_COMMANDS ||
           FAIL(error, "includes add more than %d commands, the most that is allowed", MAX_INCLUDED_COMMANDS);
}

static bool load(Script *script, const char *path, int depth, Error *error)
{
    if (depth > MAX_INCLUDE_DEPTH)
        return FAIL(error, "includes go more than %d deep; does %s include itself?", MAX_INCLUDE_DEPTH, path);
    if (script->file_count > MAX_INCLUDES)
        return FAIL(error, "there are more than %d includes, the most that is allowed", MAX_INCLUDES);
    const char *slash = strrchr(path, '/');
    Buffer folder = {0};
    Buffer text = {0};
    buffer_append(&folder, path, slash ? (size_t)(slash + 1 - path) : 0);
    bool ok =
        read_text(script, path, &text, error) && count_commands(script, path, buffer_text(&text), depth > 0, error);
    const char *file = ok ? remember_file(script, path) : NULL;
    ok = ok && (file || FAIL_NO_MEMORY(error)) &&
         add_lines(script, (char *)text.data, (Place){file, buffer_text(&folder), 0, depth}, error);
    buffer_free(&folder);
    buffer_free(&text);
    return ok;
}

bool script_load(Script *script, const char *path, Error *error)
{
    return load(script, path, 0, error);
}

void script_free(Script *script)
{
    for (size_t i = 0; i < script->count; i++)
        free_command(&script->commands[i]);
    for (size_t i = 0; i < script->file_count; i++)
        free(script->files[i]);
    free(script->commands);
    free(script->files);
    *script = (Script){0};
}
