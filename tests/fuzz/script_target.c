// Scripts and captures: the text that users give the program itself.
#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "assets/base/text_file.h"
#include "emulator/capture.h"
#include "emulator/script/runner.h"
#include "tests/fuzz/fuzz.h"

static void ignore_answer(void *context, const char *line)
{
    (void)context;
    (void)line;
}

// Commands that name a file are parsed but never run, and those that read one as they are parsed are left out.
static Script parse_lines(char *text)
{
    Script script = {0};
    Error error;
    for (const char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n"))
        if (!text_contains_nocase(line, "include") && !text_contains_nocase(line, "-file") &&
            !text_contains_nocase(line, "expect-screen"))
            script_add_line(&script, line, "", &error);
    return script;
}

static void run_commands(const Script *script)
{
    enum { MOST_STEPS = 12 };
    static const Options options;
    Session session;
    Runner runner;
    session_init(&session, &options, true);
    session.panel = fuzz_boot("t5l", NULL, 0, NULL);
    if (!runner_init(&runner, &session, ignore_answer, NULL, NULL))
        abort();
    runner.timeout = DWINEMU_MS(100);
    for (size_t i = 0; i < script->count; i++) {
        for (int steps = 0; steps < MOST_STEPS && !script->commands[i].path &&
                            runner_step(&runner, &script->commands[i]) == OUTCOME_WAITING;
             steps++)
            dwinemu_advance(session.panel, DWINEMU_MS(50));
        runner.has_started = false;
    }
    runner_free(&runner);
    session_destroy(&session);
}

static void run_script(const FuzzTarget *target, const uint8_t *bytes, size_t size)
{
    (void)target;
    Buffer file = {0};
    Buffer captured = {0};
    buffer_append(&file, bytes, size);
    capture_read(&file, &captured);
    Buffer text = {0};
    if (text_file_decode(bytes, size, &text, NULL) && text.data) {
        Script script = parse_lines((char *)text.data);
        run_commands(&script);
        script_free(&script);
    }
    buffer_free(&file);
    buffer_free(&captured);
    buffer_free(&text);
}

static bool seed_script(const FuzzTarget *target, size_t index, Buffer *seed)
{
    static const char *const arguments[] = {"",
                                            "5A A5 05 82, 0x05 0001",
                                            "uart=2 5AA5 ??",
                                            "1.5s",
                                            "0500 12 -3",
                                            "0x502 \"a\\x41\\u4e2d\\n\"",
                                            "4 4 0xFF00FF",
                                            "vp=500 value=2",
                                            "\"12\" # remark",
                                            "crc on",
                                            "P1.0 1",
                                            "1"};
    (void)target;
    const CommandKind *kind = command_kind_at(index);
    for (size_t i = 0; kind && i < COUNT_OF(arguments); i++)
        buffer_printf(seed, "%s %s\r\n", kind->name, arguments[i]);
    return kind != NULL;
}

const FuzzTarget script_targets[] = {{"scripts", run_script, seed_script}, {0}};
