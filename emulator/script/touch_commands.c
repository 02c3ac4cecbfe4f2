// Commands for the finger and the keypad.
#include "assets/base/text.h"
#include "emulator/script/commands.h"

// One tap takes three phases. It may have to be repeated, when it only changed the keyboard or opened a menu.
enum { PRESS, RELEASE, TAPPED, TAP_PHASES };
enum { MOST_TAPS_FOR_A_TARGET = 100 };

static Outcome begin_tap(Runner *runner, DwinemuTarget target)
{
    DwinemuSpot spot;
    Dwinemu *panel = runner_panel(runner);
    // A control that is named by its meaning may be on a page that the host has yet to show.
    if (!dwinemu_locate(panel, target, &spot))
        return target.kind == DWINEMU_AT_POINT ? runner_check(runner, false)
                                               : runner_not_yet(runner, "%s", dwinemu_error(panel));
    if (runner->session->finger_may_be_down)
        session_release(runner->session);
    if (!session_press(runner->session, spot.x, spot.y))
        return runner_check(runner, false);
    runner->again = spot.again;
    return runner_pause_until(runner, runner_now(runner) + spot.hold);
}

static Outcome tap_target(Runner *runner, DwinemuTarget target)
{
    switch (runner->phase % TAP_PHASES) {
    case PRESS:
        return begin_tap(runner, target);
    case RELEASE:
        session_release(runner->session);
        return runner_pause_to_settle(runner);
    default:
        if (runner->again && runner->phase > MOST_TAPS_FOR_A_TARGET * TAP_PHASES)
            return runner_stop(runner, OUTCOME_FAILED, "the keyboard never came to show that key");
        return runner->again ? runner_pause_until(runner, runner_now(runner)) : OUTCOME_DONE;
    }
}

// The numbers become the two of a DwinemuTarget, and its kind.
static bool parse_tap(Words *words, Command *command)
{
    DwinemuTargetKind kind = DWINEMU_AT_POINT;
    bool ok;
    if (words_take_key(words, "vp")) {
        ok = words_take_address(words, &command->vp);
        command->numbers[command->number_count++] = command->vp;
        kind = ok && words_take_key(words, "value") ? DWINEMU_AT_VP_VALUE : DWINEMU_AT_VP;
        ok = ok && (kind == DWINEMU_AT_VP || parse_number(words, command, "the value", INT16_MIN, UINT16_MAX));
    } else if (words_take_key(words, "goto")) {
        kind = DWINEMU_AT_GOTO;
        ok = parse_number(words, command, "the page", 0, UINT16_MAX);
    } else {
        ok = parse_point(words, command);
    }
    command->numbers[2] = kind;
    return ok;
}

static Outcome run_tap(Runner *runner, const Command *command)
{
    return tap_target(runner, (DwinemuTarget){(DwinemuTargetKind)command->numbers[2], (int32_t)command->numbers[0],
                                              (int32_t)command->numbers[1]});
}

// `progress` is the offset of the character being typed; the one past the end is the confirm key.
static Outcome run_type(Runner *runner, const Command *command)
{
    const Buffer *text = &command->data;
    uint32_t character = '\n';
    size_t length = runner->progress < text->size
                        ? utf8_decode(text->data + runner->progress, text->size - runner->progress, &character)
                        : 0;
    Outcome outcome = tap_target(runner, (DwinemuTarget){DWINEMU_AT_KEY, (int32_t)character, 0});
    if (outcome != OUTCOME_DONE || length == 0)
        return outcome;
    runner->progress += length;
    runner->started_at = runner_now(runner);
    runner->phase = PRESS - 1;
    return runner_pause_until(runner, runner_now(runner));
}

// These do not wait for the panel, so that a script sets the pace of a gesture itself.
static Outcome run_press(Runner *runner, const Command *command)
{
    return runner_check(runner, session_press(runner->session, (int)command->numbers[0], (int)command->numbers[1]));
}

static Outcome run_release(Runner *runner, const Command *command)
{
    (void)command;
    session_release(runner->session);
    return OUTCOME_DONE;
}

static bool parse_key(Words *words, Command *command)
{
    return parse_number(words, command, "the key's code", 0, UINT16_MAX);
}

static Outcome run_key(Runner *runner, const Command *command)
{
    return runner_changed(runner, command, dwinemu_key(runner_panel(runner), (int)command->numbers[0]));
}

const CommandKind touch_commands[] = {
    {"tap", "X Y | vp=VP [value=N] | goto=N", "press, hold, release, and let the panel react", parse_tap, run_tap,
     LOOKS},
    {"press", "X Y", "put the finger down", parse_point, run_press},
    {"move", "X Y", "move the finger", parse_point, run_press},
    {"release", "", "lift the finger", NULL, run_release},
    {"type", "\"text\"", "tap these keys of the open keyboard, then its confirm key", parse_one_string, run_type,
     LOOKS},
    {"key", "CODE", "press a key of the keypad", parse_key, run_key, CHANGES_PANEL},
    {0},
};
