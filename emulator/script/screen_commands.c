// Commands that look at the screen.
#include <string.h>

#include "assets/base/text.h"
#include "core/json.h"
#include "emulator/project.h"
#include "emulator/script/commands.h"

static bool parse_page(Words *words, Command *command)
{
    return parse_number(words, command, "the page", 0, UINT16_MAX);
}

static bool parse_optional_page(Words *words, Command *command)
{
    return words_at_end(words) || parse_page(words, command);
}

static Outcome run_request_page(Runner *runner, const Command *command)
{
    if (!dwinemu_show_page(runner_panel(runner), (int)command->numbers[0]))
        return runner_stop(runner, OUTCOME_FAILED, "%s", dwinemu_error(runner_panel(runner)));
    // A recording has its own waits, so this is what it needs of `page` too.
    char line[32];
    snprintf(line, sizeof line, "request-page %d", (int)command->numbers[0]);
    session_input(runner->session, &(Input){.kind = INPUT_COMMAND, .command = line});
    return OUTCOME_DONE;
}

static Outcome run_page(Runner *runner, const Command *command)
{
    if (command->number_count == 0) {
        runner_answer(runner, "%d", dwinemu_page(runner_panel(runner)));
        runner_give(runner, json_integer(dwinemu_page(runner_panel(runner))));
    }
    if (command->number_count == 0 || runner->phase > 0)
        return OUTCOME_DONE;
    Outcome outcome = run_request_page(runner, command);
    return outcome == OUTCOME_DONE ? runner_pause_to_settle(runner) : outcome;
}

static Outcome run_expect_page(Runner *runner, const Command *command)
{
    int page = dwinemu_page(runner_panel(runner));
    return page == command->numbers[0] ? OUTCOME_DONE
                                       : runner_not_yet(runner, "expected page %d, but the panel is on page %d",
                                                        (int)command->numbers[0], page);
}

static void append_text_line(Buffer *line, const DwinemuText *text)
{
    buffer_printf(line, "%d %d ", text->x, text->y);
    append_quoted(line, text->text, strlen(text->text));
}

void append_screen_texts(Buffer *report, Dwinemu *panel)
{
    int page = dwinemu_page(panel);
    size_t count;
    const DwinemuText *texts = dwinemu_texts(panel, &count);
    buffer_printf(report, count ? "\n  page %d shows:" : "\n  page %d shows no text", page);
    for (size_t i = 0; i < count; i++) {
        buffer_append_text(report, "\n    ");
        append_text_line(report, &texts[i]);
    }
}

static Outcome run_texts(Runner *runner, const Command *command)
{
    (void)command;
    size_t count;
    const DwinemuText *texts = dwinemu_texts(runner_panel(runner), &count);
    runner_give(runner, json_array());
    for (size_t i = 0; i < count; i++) {
        json_t *item = json_pack("{so}", "text", json_string(texts[i].text));
        json_put_area(item, rect_at((Point){texts[i].x, texts[i].y}, texts[i].width, texts[i].height));
        json_array_append_new(runner->value, item);
        Buffer line = {0};
        append_text_line(&line, &texts[i]);
        runner_answer(runner, "%s", buffer_text(&line));
        buffer_free(&line);
    }
    return OUTCOME_DONE;
}

static Outcome expect_text(Runner *runner, const Command *command, bool shown)
{
    if (dwinemu_shows_text(runner_panel(runner), buffer_text(&command->data)) == shown)
        return OUTCOME_DONE;
    Outcome outcome = runner_not_yet(runner, "expected %s ", shown ? "the text" : "no text");
    if (outcome == OUTCOME_FAILED) {
        append_quoted(&runner->failure, command->data.data, command->data.size);
        buffer_append_text(&runner->failure,
                           shown ? ", but no string on the screen contains it" : ", but it is on the screen");
    }
    return outcome;
}

static Outcome run_expect_text(Runner *runner, const Command *command)
{
    return expect_text(runner, command, true);
}

static Outcome run_expect_no_text(Runner *runner, const Command *command)
{
    return expect_text(runner, command, false);
}

static Outcome run_controls(Runner *runner, const Command *command)
{
    (void)command;
    json_t *controls = project_describe(runner_panel(runner), "controls");
    for (size_t i = 0; i < json_array_size(controls); i++) {
        Buffer line = {0};
        append_control_line(&line, json_array_get(controls, i));
        runner_answer(runner, "%s", buffer_text(&line));
        buffer_free(&line);
    }
    runner_give(runner, controls);
    return OUTCOME_DONE;
}

static Outcome fetch_pixel(Runner *runner, const Command *command, unsigned *colour)
{
    const DwinemuScreen *screen = dwinemu_screen(runner_panel(runner));
    int x = (int)command->numbers[0];
    int y = (int)command->numbers[1];
    if (x < 0 || y < 0 || x >= screen->width || y >= screen->height)
        return runner_stop(runner, OUTCOME_UNUSABLE, "%d,%d is outside the screen, which is %dx%d", x, y, screen->width,
                           screen->height);
    *colour = screen->pixels[y * screen->width + x];
    return OUTCOME_DONE;
}

static Outcome run_pixel(Runner *runner, const Command *command)
{
    unsigned colour = 0;
    Outcome outcome = fetch_pixel(runner, command, &colour);
    if (outcome == OUTCOME_DONE) {
        runner_answer(runner, "0x%06X", colour);
        runner_give(runner, json_integer(colour));
    }
    return outcome;
}

static bool parse_expect_pixel(Words *words, Command *command)
{
    return parse_point(words, command) && parse_number(words, command, "the colour", 0, 0xFFFFFF);
}

static Outcome run_expect_pixel(Runner *runner, const Command *command)
{
    unsigned colour = 0;
    Outcome outcome = fetch_pixel(runner, command, &colour);
    if (outcome != OUTCOME_DONE || colour == command->numbers[2])
        return outcome;
    return runner_not_yet(runner, "expected 0x%06X at %d,%d, but the pixel is 0x%06X", (unsigned)command->numbers[2],
                          (int)command->numbers[0], (int)command->numbers[1], colour);
}

static bool parse_percent(Words *words, Command *command)
{
    return parse_number(words, command, "the percentage", 0, 100);
}

static Outcome run_expect_backlight(Runner *runner, const Command *command)
{
    int percent = dwinemu_backlight(runner_panel(runner));
    if (percent == command->numbers[0])
        return OUTCOME_DONE;
    return runner_not_yet(runner, "expected the backlight at %d%%, but it is at %d%%", (int)command->numbers[0],
                          percent);
}

const CommandKind screen_commands[] = {
    {"page", "[N]", "print the page, or go to one", parse_optional_page, run_page, LOOKS},
    {"request-page", "N", "ask for a page, and do not wait until it shows", parse_page, run_request_page},
    {"expect-page", "N", "the panel is on this page", parse_page, run_expect_page, LOOKS},
    {"texts", "", "print each string on the screen", NULL, run_texts, LOOKS},
    {"expect-text", "\"text\"", "a string on the screen contains this", parse_one_string, run_expect_text, LOOKS},
    {"expect-no-text", "\"text\"", "no string on the screen contains this", parse_one_string, run_expect_no_text,
     LOOKS},
    {"controls", "", "print this page's controls", NULL, run_controls, LOOKS},
    {"pixel", "X Y", "print a colour", parse_point, run_pixel, LOOKS},
    {"expect-pixel", "X Y 0xRRGGBB", "a pixel has this colour", parse_expect_pixel, run_expect_pixel, LOOKS},
    {"expect-backlight", "PERCENT", "the backlight is at this level", parse_percent, run_expect_backlight, LOOKS},
    {0},
};
