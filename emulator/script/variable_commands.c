// Commands for variable RAM.
#include <stdlib.h>
#include <string.h>

#include "emulator/script/commands.h"

enum { MOST_WORDS = 0x20000 };

static const uint16_t *words_of(const Command *command)
{
    return (const uint16_t *)command->data.data;
}

static size_t word_count(const Command *command)
{
    return command->data.size / sizeof(uint16_t);
}

static bool parse_word_list(Words *words, Command *command)
{
    do {
        int64_t value;
        if (!words_take_integer(words, "the word", INT16_MIN, UINT16_MAX, &value))
            return false;
        buffer_append(&command->data, &(uint16_t){(uint16_t)value}, sizeof(uint16_t));
    } while (!words_at_end(words));
    return !command->data.failed || FAIL_NO_MEMORY(words->error);
}

static bool parse_expected(Words *words, Command *command)
{
    return words_take_address(words, &command->vp) && parse_word_list(words, command);
}

// The one number says whether it is text.
static bool parse_write(Words *words, Command *command)
{
    if (!words_take_address(words, &command->vp))
        return false;
    command->numbers[0] = words_at_string(words);
    return command->numbers[0] ? words_take_string(words, &command->data, true) : parse_word_list(words, command);
}

static bool parse_read(Words *words, Command *command)
{
    command->numbers[0] = 1;
    return words_take_address(words, &command->vp) &&
           (words_at_end(words) || parse_number(words, command, "the count", 1, MOST_WORDS));
}

static Outcome run_write(Runner *runner, const Command *command)
{
    Dwinemu *panel = runner_panel(runner);
    bool ok = command->numbers[0] ? dwinemu_write_text(panel, command->vp, buffer_text(&command->data))
                                  : dwinemu_write(panel, command->vp, words_of(command), word_count(command));
    return runner_changed(runner, command, ok);
}

static void append_words(Buffer *text, const uint16_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        buffer_printf(text, "%s0x%04X", i ? " " : "", words[i]);
}

// `words` is for the caller to free, whatever the outcome.
static Outcome fetch(Runner *runner, uint32_t vp, size_t count, uint16_t **words)
{
    *words = calloc(count, sizeof **words);
    if (!*words)
        return runner_stop(runner, OUTCOME_UNUSABLE, "out of memory");
    return runner_check(runner, dwinemu_read(runner_panel(runner), vp, *words, count));
}

static Outcome run_read(Runner *runner, const Command *command)
{
    uint16_t *words;
    Outcome outcome = fetch(runner, command->vp, (size_t)command->numbers[0], &words);
    if (outcome == OUTCOME_DONE && words) {
        Buffer line = {0};
        append_words(&line, words, (size_t)command->numbers[0]);
        runner_answer(runner, "%s", buffer_text(&line));
        buffer_free(&line);
        runner_give(runner, json_array());
        for (int64_t i = 0; i < command->numbers[0]; i++)
            json_array_append_new(runner->value, json_integer(words[i]));
    }
    free(words);
    return outcome;
}

static void explain_difference(Buffer *text, const uint16_t *expected, const uint16_t *actual, size_t count)
{
    append_words(text, expected, count);
    if (count == 1)
        buffer_printf(text, " (%d)", (int16_t)expected[0]);
    buffer_append_text(text, ", but it holds ");
    append_words(text, actual, count);
    if (count == 1)
        buffer_printf(text, " (%d)", (int16_t)actual[0]);
}

static Outcome run_expect_vp(Runner *runner, const Command *command)
{
    uint16_t *words;
    Outcome outcome = fetch(runner, command->vp, word_count(command), &words);
    if (outcome == OUTCOME_DONE && words && memcmp(words, words_of(command), command->data.size) != 0) {
        outcome = runner_not_yet(runner, "expected 0x%04X to hold ", (unsigned)command->vp);
        if (outcome == OUTCOME_FAILED)
            explain_difference(&runner->failure, words_of(command), words, word_count(command));
    }
    free(words);
    return outcome;
}

const CommandKind variable_commands[] = {
    {"write", "VP WORD... | VP \"text\"", "set variables as the host would, with no reply", parse_write, run_write,
     CHANGES_PANEL},
    {"read", "VP [COUNT]", "print words in hex", parse_read, run_read, FOLLOWS_TOUCH},
    {"expect-vp", "VP WORD...", "the variables hold these words", parse_expected, run_expect_vp, FOLLOWS_TOUCH},
    {0},
};
