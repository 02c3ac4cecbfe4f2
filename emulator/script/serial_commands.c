// Commands for bytes and time.
#include "emulator/files.h"
#include "emulator/script/commands.h"

enum { MOST_BYTES_SHOWN = 48 };

static bool parse_bytes(Words *words, Command *command)
{
    return words_take_bytes(words, &command->data, NULL);
}

static bool parse_pattern(Words *words, Command *command)
{
    return words_take_bytes(words, &command->data, &command->mask);
}

static bool parse_file_to_send(Words *words, Command *command)
{
    return parse_one_path(words, command) && check_file(command->path, words->error);
}

static Fifo *from_panel(Runner *runner, const Command *command)
{
    return &runner->transcript->from_panel[dwinemu_uart(runner_panel(runner), command->uart)];
}

static Outcome run_send(Runner *runner, const Command *command)
{
    session_feed(runner->session, INPUT_SCRIPT_BYTES, command->uart, command->data.data, command->data.size);
    return OUTCOME_DONE;
}

// Read only now, so that a script that sends many files holds one at a time.
static Outcome run_send_file(Runner *runner, const Command *command)
{
    Buffer bytes = {0};
    Error error;
    bool ok = read_file(command->path, &bytes, &error);
    if (ok)
        session_feed(runner->session, INPUT_SCRIPT_BYTES, command->uart, bytes.data, bytes.size);
    buffer_free(&bytes);
    return ok ? OUTCOME_DONE : runner_stop(runner, OUTCOME_UNUSABLE, "%s", error.message);
}

bool pattern_matches(const Command *command, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < min_size(size, command->data.size); i++)
        if ((bytes[i] & command->mask.data[i]) != command->data.data[i])
            return false;
    return true;
}

void append_pattern(Buffer *text, const Command *command)
{
    for (size_t i = 0; i < command->data.size; i++)
        buffer_printf(text, command->mask.data[i] ? " %02X" : " ??", command->data.data[i]);
}

static void append_seen(Buffer *text, const uint8_t *bytes, size_t size, size_t most)
{
    buffer_append_hex(text, bytes, min_size(size, most));
    buffer_append_text(text, size == 0 ? "nothing" : size > most ? " ..." : "");
}

static Outcome run_expect(Runner *runner, const Command *command)
{
    Fifo *sent = from_panel(runner, command);
    bool agrees = pattern_matches(command, fifo_data(sent), fifo_size(sent));
    if (agrees && fifo_size(sent) >= command->data.size) {
        fifo_drop(sent, command->data.size);
        return OUTCOME_DONE;
    }
    // A wrong byte will not come right by waiting.
    Outcome outcome = agrees ? runner_not_yet(runner, "expected") : runner_stop(runner, OUTCOME_FAILED, "expected");
    if (outcome == OUTCOME_FAILED) {
        append_pattern(&runner->failure, command);
        buffer_append_text(&runner->failure, ", but the panel sent ");
        append_seen(&runner->failure, fifo_data(sent), fifo_size(sent), command->data.size + MOST_BYTES_SHOWN);
    }
    return outcome;
}

static Outcome run_expect_silence(Runner *runner, const Command *command)
{
    const Fifo *sent = from_panel(runner, command);
    if (fifo_size(sent) > 0) {
        runner_stop(runner, OUTCOME_FAILED, "expected silence, but the panel sent ");
        append_seen(&runner->failure, fifo_data(sent), fifo_size(sent), MOST_BYTES_SHOWN);
        return OUTCOME_FAILED;
    }
    runner->wake_at = runner->started_at + command->duration;
    return runner_now(runner) < runner->wake_at ? OUTCOME_WAITING : OUTCOME_DONE;
}

static Outcome run_discard(Runner *runner, const Command *command)
{
    fifo_drop(from_panel(runner, command), SIZE_MAX);
    return OUTCOME_DONE;
}

static Outcome run_receive(Runner *runner, const Command *command)
{
    Fifo *sent = from_panel(runner, command);
    Buffer line = {0};
    buffer_append_hex(&line, fifo_data(sent), fifo_size(sent));
    fifo_drop(sent, SIZE_MAX);
    runner_answer(runner, "%s", buffer_text(&line));
    runner_give(runner, json_string(buffer_text(&line)));
    buffer_free(&line);
    return OUTCOME_DONE;
}

static Outcome run_expect_host(Runner *runner, const Command *command)
{
    Fifo *heard = &runner->transcript->from_host[dwinemu_uart(runner_panel(runner), command->uart)];
    bool has_news = runner->progress != runner->transcript->host_pieces;
    runner->progress = runner->transcript->host_pieces;
    for (size_t at = 0; has_news && at + command->data.size <= fifo_size(heard); at++) {
        if (pattern_matches(command, fifo_data(heard) + at, command->data.size)) {
            fifo_cut(heard, at, command->data.size);
            return OUTCOME_DONE;
        }
    }
    Outcome outcome = runner_not_yet(runner, "expected the host to send");
    if (outcome == OUTCOME_FAILED) {
        size_t shown = min_size(fifo_size(heard), MOST_BYTES_SHOWN);
        append_pattern(&runner->failure, command);
        buffer_append_text(&runner->failure,
                           shown < fifo_size(heard) ? ", but what it sent ends with " : ", but it sent ");
        append_seen(&runner->failure, fifo_data(heard) + fifo_size(heard) - shown, shown, shown);
    }
    return outcome;
}

static Outcome run_wait(Runner *runner, const Command *command)
{
    return runner->phase == 0 ? runner_pause_until(runner, runner->started_at + command->duration) : OUTCOME_DONE;
}

static Outcome run_timeout(Runner *runner, const Command *command)
{
    runner->timeout = command->duration;
    return OUTCOME_DONE;
}

const CommandKind serial_commands[] = {
    {"send", "[uart=N] BYTES", "these bytes arrive as if from the host", parse_bytes, run_send, TAKES_UART},
    {"wait", "DURATION", "let time pass", parse_one_duration, run_wait},
    {"send-file", "[uart=N] FILE", "the bytes of a file arrive as if from the host", parse_file_to_send, run_send_file,
     TAKES_UART},
    {"expect", "[uart=N] BYTES", "the next bytes from the panel are these; ?? is any byte", parse_pattern, run_expect,
     TAKES_UART},
    {"expect-silence", "[uart=N] DURATION", "the panel has sent nothing unread, and sends nothing for that long",
     parse_one_duration, run_expect_silence, TAKES_UART},
    {"discard", "[uart=N]", "forget what the panel has sent so far", NULL, run_discard, TAKES_UART},
    {"receive", "[uart=N]", "print what the panel has sent so far, and forget it", NULL, run_receive,
     TAKES_UART | FOLLOWS_TOUCH},
    {"expect-host", "[uart=N] BYTES", "the host sends these bytes, among others", parse_pattern, run_expect_host,
     TAKES_UART},
    {"timeout", "DURATION", "how long an expectation waits before it fails", parse_one_duration, run_timeout},
    {0},
};
