#include "emulator/control/conversation.h"

#include <stdlib.h>
#include <string.h>

#include "core/json.h"
#include "emulator/project.h"
#include "emulator/script/commands.h"

// A client that does not read its answers is not listened to, and so holds up nobody but itself.
enum { MAX_UNREAD = 1 << 20 };

static void collect(void *context, const char *line)
{
    json_array_append_new(((Conversation *)context)->output, json_printable(line));
}

bool conversation_init(Conversation *conversation, Session *session)
{
    *conversation = (Conversation){0};
    return runner_init(&conversation->runner, session, collect, conversation, NULL);
}

void conversation_free(Conversation *conversation)
{
    fifo_free(&conversation->requests);
    fifo_free(&conversation->answers);
    runner_free(&conversation->runner);
    script_free(&conversation->script);
    json_decref(conversation->output);
}

// Untrusted text, whose line feeds stay.
static json_t *json_lines(const char *text)
{
    Buffer lines = {0};
    append_printable_lines(&lines, text);
    json_t *json = json_string(buffer_text(&lines));
    buffer_free(&lines);
    return json;
}

static void answer(Conversation *conversation, int status, const char *error)
{
    json_t *reply = json_pack("{sb si so}", "ok", status == EXIT_OK, "status", status, "output",
                              conversation->output ? conversation->output : json_array());
    if (status != EXIT_OK)
        json_object_set_new(reply, "error", json_lines(error));
    else if (conversation->runner.value)
        json_object_set(reply, "value", conversation->runner.value);
    char *text = json_dumps(reply, JSON_PRESERVE_ORDER);
    buffer_printf(&conversation->answers.bytes, "%s\n",
                  text ? text : "{\"ok\": false, \"status\": 2, \"output\": [], \"error\": \"out of memory\"}");
    free(text);
    json_decref(reply);
    runner_give(&conversation->runner, NULL);
    script_free(&conversation->script);
    conversation->output = NULL;
    conversation->is_busy = false;
}

static bool parse_object(Script *script, const char *line, Error *error)
{
    json_error_t why;
    json_t *request = json_loads(line, 0, &why);
    const char *command = json_string_value(json_object_get(request, "command"));
    const char *given = json_text_at(request, "folder");
    Buffer folder = {0};
    buffer_printf(&folder, "%s%s", given, *given && given[strlen(given) - 1] != '/' ? "/" : "");
    bool ok = (request || FAIL(error, "the request is not JSON: %s", why.text)) &&
              ((command && !strchr(command, '\n')) || FAIL(error, "the request needs a \"command\" of one line")) &&
              script_add_line(script, command, buffer_text(&folder), error);
    buffer_free(&folder);
    json_decref(request);
    return ok;
}

static void begin(Conversation *conversation, char *line, size_t length)
{
    Error error;
    length -= length > 0 && line[length - 1] == '\r';
    line[length] = '\0';
    Script *script = &conversation->script;
    if (strlen(line) != length) {
        answer(conversation, EXIT_UNUSABLE, "the request holds a zero byte");
    } else if (!(*line == '{' ? parse_object(script, line, &error) : script_add_line(script, line, "", &error))) {
        answer(conversation, EXIT_UNUSABLE, error.message);
    } else {
        conversation->is_busy = true;
        conversation->next = 0;
        conversation->output = json_array();
    }
}

static char *line_end(const Conversation *conversation)
{
    return memchr(fifo_data(&conversation->requests), '\n', fifo_size(&conversation->requests));
}

// False if there is no whole line.
static bool take_request(Conversation *conversation)
{
    char *line = (char *)fifo_data(&conversation->requests);
    char *end = line_end(conversation);
    if (!end && fifo_size(&conversation->requests) >= CONVERSATION_MAX_REQUEST) {
        conversation->skips_line = true;
        fifo_drop(&conversation->requests, SIZE_MAX);
    }
    if (!end)
        return false;
    if (conversation->skips_line)
        answer(conversation, EXIT_UNUSABLE, "the request is too long");
    else
        begin(conversation, line, (size_t)(end - line));
    conversation->skips_line = false;
    fifo_drop(&conversation->requests, (size_t)(end + 1 - line));
    return true;
}

static void conclude(Conversation *conversation, Outcome outcome)
{
    Runner *runner = &conversation->runner;
    Buffer error = {0};
    const Command *failed = outcome == OUTCOME_DONE ? NULL : &conversation->script.commands[conversation->next];
    if (failed && *failed->file)
        buffer_printf(&error, "%s:%d: ", failed->file, failed->line);
    buffer_append_text(&error, buffer_text(&runner->failure));
    if (outcome == OUTCOME_FAILED)
        append_screen_texts(&error, runner_panel(runner));
    answer(conversation, outcome_status(outcome), buffer_text(&error));
    buffer_free(&error);
    if (runner->wants_to_quit)
        session_end(runner->session, EXIT_OK);
}

DwinemuTime conversation_work(Conversation *conversation)
{
    Runner *runner = &conversation->runner;
    while (!runner->wants_to_quit && fifo_size(&conversation->answers) < MAX_UNREAD &&
           (conversation->is_busy || take_request(conversation))) {
        if (!conversation->is_busy)
            continue;
        Outcome outcome = runner_run(runner, &conversation->script, &conversation->next);
        if (outcome == OUTCOME_WAITING)
            return runner->wake_at;
        conclude(conversation, outcome);
    }
    return DWINEMU_NEVER;
}

bool conversation_has_work(const Conversation *conversation)
{
    return conversation->is_busy || line_end(conversation);
}
