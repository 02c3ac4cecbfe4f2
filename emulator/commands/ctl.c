// dwinemu ctl: script commands to a running panel.
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "assets/base/text.h"
#include "assets/base/text_file.h"
#include "emulator/commands/commands.h"
#include "emulator/control/socket.h"
#include "emulator/output.h"
#include "emulator/project.h"
#include "emulator/script/script.h"

// A panel that was started in the background on the line before may not be listening yet.
enum { CONNECTION_ATTEMPTS = 100, ATTEMPT_INTERVAL_MS = 10 };

static FILE *connect_to(const char *path)
{
    int descriptor = control_socket_connect(path);
    for (int i = 0; descriptor < 0 && (errno == ENOENT || errno == ECONNREFUSED) && i < CONNECTION_ATTEMPTS; i++) {
        poll(NULL, 0, ATTEMPT_INTERVAL_MS);
        descriptor = control_socket_connect(path);
    }
    return descriptor < 0 ? NULL : fdopen(descriptor, "r");
}

// The shell has taken the quotes from `expect-text "21.5"`, and from a path with spaces.
static bool lost_its_quotes(const CommandKind *kind, const char *argument, bool is_last)
{
    if (!kind || *argument == '"')
        return false;
    if (strstr(kind->arguments, "FILE"))
        return strpbrk(argument, " \t#") && !strchr(argument, '=');
    if (!is_last || !strstr(kind->arguments, "\"text\""))
        return false;
    // `write` also takes numbers.
    return !strstr(kind->arguments, "WORD") || !*argument ||
           argument[strspn(argument, "0123456789abcdefABCDEFxX- ")] != '\0';
}

static void join(Buffer *line, char **words)
{
    const CommandKind *kind = command_kind_named(words[0]);
    buffer_append_text(line, words[0]);
    for (char **word = words + 1; *word; word++) {
        buffer_append_byte(line, ' ');
        if (lost_its_quotes(kind, *word, !word[1]))
            append_quoted(line, *word, strlen(*word));
        else
            buffer_append_text(line, *word);
    }
}

static bool send_request(FILE *panel, const char *command, Error *error)
{
    char *folder = getcwd(NULL, 0);
    json_t *request = json_pack("{ss so*}", "command", command, "folder", json_string(folder));
    char *text = request ? json_dumps(request, 0) : NULL;
    Buffer line = {0};
    buffer_printf(&line, "%s\n", text ? text : "");
    bool ok = (text || FAIL(error, "the command is not UTF-8; save it as UTF-8, or run its file with include")) &&
              (send(fileno(panel), line.data, line.size, MSG_NOSIGNAL) == (ssize_t)line.size ||
               FAIL(error, "the panel has stopped"));
    buffer_free(&line);
    free(text);
    json_decref(request);
    free(folder);
    return ok;
}

static int print_reply(const json_t *reply)
{
    const json_t *output = json_object_get(reply, "output");
    const char *line;
    for (size_t i = 0; (line = json_string_value(json_array_get(output, i))); i++)
        print_answer("%s", line);
    print_lines(json_text_at(reply, "error"));
    return json_int_at(reply, "status");
}

static int ask(FILE *panel, const char *command)
{
    Error error;
    if (!send_request(panel, command, &error))
        return print_refusal("%s", error.message);
    char *line = NULL;
    json_t *reply = getline(&line, &(size_t){0}, panel) > 0 ? json_loads(line, 0, NULL) : NULL;
    int status = json_object_get(reply, "status") ? print_reply(reply)
                                                  : print_refusal("the panel stopped before it had answered");
    json_decref(reply);
    free(line);
    return status;
}

static int ask_each_line(FILE *panel)
{
    int status = EXIT_OK;
    char *line = NULL;
    for (size_t capacity = 0; status == EXIT_OK && getline(&line, &capacity, stdin) > 0;) {
        Buffer command = {0};
        Error error;
        status = text_file_decode((const uint8_t *)line, strcspn(line, "\r\n"), &command, &error)
                     ? ask(panel, buffer_text(&command))
                     : print_refusal("%s", error.message);
        buffer_free(&command);
    }
    free(line);
    return status;
}

int command_ctl(char **arguments)
{
    if (!arguments[0] || !arguments[1])
        return print_refusal("ctl needs a socket and a command: dwinemu ctl SOCKET COMMAND...");
    FILE *panel = connect_to(arguments[0]);
    if (!panel)
        return print_refusal("cannot reach a panel at %s: %s; start one with --control %s", arguments[0],
                             strerror(errno), arguments[0]);
    Buffer line = {0};
    join(&line, arguments + 1);
    int status = strcmp(buffer_text(&line), "-") == 0 ? ask_each_line(panel) : ask(panel, buffer_text(&line));
    // The next line of a shell script may want the recording, or the socket's name.
    while (status == EXIT_OK && text_equal_nocase(buffer_text(&line), "quit") && getc(panel) != EOF)
        continue;
    buffer_free(&line);
    fclose(panel);
    return status;
}
