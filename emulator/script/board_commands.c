// Commands for the second CPU's pins and CAN bus.
#include <string.h>

#include "assets/base/text.h"
#include "emulator/script/commands.h"

enum { RELEASED = -1, LARGEST_STANDARD_ID = 0x7FF, LARGEST_EXTENDED_ID = 0x1FFFFFFF, MOST_CAN_BYTES = 8 };

// The numbers of a pin command, and of a CAN command.
enum { PORT, BIT, LEVEL };
enum { ID, IS_EXTENDED, IS_REMOTE };

static bool parse_pin_name(Words *words, Command *command)
{
    if (!words_take(words, "the pin"))
        return false;
    const char *name = buffer_text(&words->word);
    if (strlen(name) != 4 || !text_starts_nocase(name, "p") || !strchr("0123456789", name[1]) || name[2] != '.' ||
        !strchr("01234567", name[3]))
        return FAIL(words->error, "\"%.40s\" is not a pin such as P1.0", name);
    command->numbers[PORT] = name[1] - '0';
    command->numbers[BIT] = name[3] - '0';
    command->number_count = LEVEL;
    return true;
}

static bool parse_expect_pin(Words *words, Command *command)
{
    return parse_pin_name(words, command) && parse_number(words, command, "the level", 0, 1);
}

static bool parse_pin(Words *words, Command *command)
{
    if (!parse_pin_name(words, command))
        return false;
    if (!words_take_keyword(words, "z"))
        return words_at_end(words) || parse_number(words, command, "the level", 0, 1);
    command->numbers[command->number_count++] = RELEASED;
    return true;
}

static int level_of(Runner *runner, const Command *command)
{
    return dwinemu_pin(runner_panel(runner), (int)command->numbers[PORT], (int)command->numbers[BIT]);
}

static Outcome run_pin(Runner *runner, const Command *command)
{
    if (command->number_count > LEVEL)
        return runner_changed(runner, command,
                              dwinemu_set_pin(runner_panel(runner), (int)command->numbers[PORT],
                                              (int)command->numbers[BIT], (int)command->numbers[LEVEL]));
    int level = level_of(runner, command);
    if (level >= 0) {
        runner_answer(runner, "%d", level);
        runner_give(runner, json_integer(level));
    }
    return runner_check(runner, level >= 0);
}

static Outcome run_expect_pin(Runner *runner, const Command *command)
{
    int level = level_of(runner, command);
    if (level < 0 || level == command->numbers[LEVEL])
        return runner_check(runner, level >= 0);
    return runner_not_yet(runner, "expected P%d.%d at %d, but it is at %d", (int)command->numbers[PORT],
                          (int)command->numbers[BIT], (int)command->numbers[LEVEL], level);
}

static bool parse_frame(Words *words, Command *command, Buffer *mask)
{
    uint32_t id;
    if (!words_take_hex(words, "the identifier", LARGEST_EXTENDED_ID, &id))
        return false;
    command->numbers[ID] = id;
    command->numbers[IS_EXTENDED] = words_take_keyword(words, "extended") || id > LARGEST_STANDARD_ID;
    command->numbers[IS_REMOTE] = words_take_keyword(words, "remote");
    if (command->numbers[IS_REMOTE] || words_at_end(words))
        return true;
    return words_take_bytes(words, &command->data, mask) &&
           (command->data.size <= MOST_CAN_BYTES || FAIL(words->error, "a frame holds at most 8 bytes"));
}

static bool parse_can(Words *words, Command *command)
{
    return parse_frame(words, command, NULL);
}

static bool parse_expect_can(Words *words, Command *command)
{
    return parse_frame(words, command, &command->mask);
}

static DwinemuCanFrame frame_of(const Command *command)
{
    DwinemuCanFrame frame = {(uint32_t)command->numbers[ID], command->numbers[IS_EXTENDED], command->numbers[IS_REMOTE],
                             (uint8_t)command->data.size};
    memcpy(frame.data, buffer_text(&command->data), command->data.size);
    return frame;
}

static Outcome run_can(Runner *runner, const Command *command)
{
    DwinemuCanFrame frame = frame_of(command);
    return runner_changed(runner, command, dwinemu_feed_can(runner_panel(runner), &frame));
}

static void append_frame_head(Buffer *text, const DwinemuCanFrame *frame)
{
    buffer_printf(text, "0x%03X%s%s", (unsigned)frame->id, frame->extended ? " extended" : "",
                  frame->remote ? " remote" : "");
}

static bool is_expected(const Command *command, const DwinemuCanFrame *sent)
{
    DwinemuCanFrame wanted = frame_of(command);
    return sent->id == wanted.id && sent->extended == wanted.extended && sent->remote == wanted.remote &&
           (sent->remote || (sent->length == wanted.length && pattern_matches(command, sent->data, sent->length)));
}

static Outcome run_expect_can(Runner *runner, const Command *command)
{
    DwinemuCanFrame sent;
    bool has_sent = dwinemu_take_can(runner_panel(runner), &sent);
    if (has_sent && is_expected(command, &sent))
        return OUTCOME_DONE;
    if (!has_sent && runner_waits_until(runner, runner->started_at + runner->timeout))
        return OUTCOME_WAITING;
    DwinemuCanFrame wanted = frame_of(command);
    buffer_append_text(&runner->failure, "expected the CAN frame ");
    append_frame_head(&runner->failure, &wanted);
    append_pattern(&runner->failure, command);
    buffer_append_text(&runner->failure, has_sent ? ", but the panel sent " : ", but the panel sent none");
    if (has_sent)
        append_frame_head(&runner->failure, &sent);
    for (size_t i = 0; has_sent && !sent.remote && i < min_size(sent.length, MOST_CAN_BYTES); i++)
        buffer_printf(&runner->failure, " %02X", sent.data[i]);
    return OUTCOME_FAILED;
}

const CommandKind board_commands[] = {
    {"pin", "PIN [0|1|z]", "print a pin's level, drive it, or let it go", parse_pin, run_pin, CHANGES_PANEL},
    {"expect-pin", "PIN 0|1", "the pin is at this level", parse_expect_pin, run_expect_pin},
    {"can", "ID [extended] [remote | BYTES]", "this frame arrives from the CAN bus", parse_can, run_can, CHANGES_PANEL},
    {"expect-can", "ID [extended] [remote | BYTES]", "the next CAN frame from the panel is this", parse_expect_can,
     run_expect_can},
    {0},
};
