// dwinemu decode: plays a capture to a panel, and prints what the panel makes of each frame.
#include "emulator/capture.h"
#include "emulator/commands/commands.h"
#include "emulator/files.h"
#include "emulator/output.h"
#include "emulator/project.h"
#include "emulator/trace.h"

// Long enough for any panel to give up on half a frame.
#define FINAL_SILENCE DWINEMU_SECONDS(2)

// An hour and a half of a line that is never idle, at 115200 baud.
enum { MAX_CAPTURE_SIZE = 64 << 20 };

typedef struct Decoder {
    int main_uart;
    bool frame_ended;
} Decoder;

static void print_event(void *user, const DwinemuEvent *event)
{
    Decoder *decoder = user;
    if (event->kind == DWINEMU_EVENT_DIAGNOSTIC && event->diagnostic->count == 1)
        print_diagnostic(event->diagnostic);
    if (event->kind != DWINEMU_EVENT_RECEIVED)
        return;
    Buffer line = {0};
    trace_format_frame(&line, event, decoder->main_uart);
    print_answer("%s", buffer_text(&line));
    buffer_free(&line);
    decoder->frame_ended = true;
}

// A capture has no times, so each frame is given all the time that it needs.
static void play(Dwinemu *panel, Decoder *decoder, const Buffer *bytes)
{
    for (size_t i = 0; i < bytes->size; i++) {
        dwinemu_feed(panel, DWINEMU_MAIN_UART, bytes->data + i, 1);
        if (!decoder->frame_ended)
            continue;
        dwinemu_settle(panel);
        decoder->frame_ended = false;
        for (uint8_t reply[256]; dwinemu_take(panel, DWINEMU_MAIN_UART, reply, sizeof reply) > 0;)
            continue;
    }
    dwinemu_advance(panel, FINAL_SILENCE);
}

static int decode(const Options *options, const Buffer *bytes)
{
    static Options of_panel;
    of_panel = *options;
    of_panel.operand = options->project;
    // Without the project, whatever the host names is missing through no fault of its own.
    const char *defaults[] = {"trace=on", "capture=on",
                              options->project ? NULL : "ignore=page-missing,icon-missing,font-missing", NULL};
    Decoder decoder = {0};
    Error error;
    Dwinemu *panel = project_open(&of_panel, defaults, print_event, &decoder, &error);
    if (!panel)
        return print_refusal("%s", error.message);
    decoder.main_uart = dwinemu_uart(panel, DWINEMU_MAIN_UART);
    play(panel, &decoder, bytes);
    dwinemu_destroy(panel);
    return EXIT_OK;
}

int command_decode(const Options *options)
{
    if (!options->panel && !options->project)
        return print_refusal("decode must know what the capture is of: give --panel, or --project");
    if (options->state)
        return print_refusal("decode takes no --state: playing the capture could rewrite that flash");
    Buffer file = {0};
    Buffer bytes = {0};
    Error error;
    bool ok = read_file_within(options->operand, MAX_CAPTURE_SIZE, &file, &error) &&
              (file.size > 0 || FAIL(&error, "%s: the file is empty", options->operand));
    if (ok)
        capture_read(&file, &bytes);
    ok = ok && (!bytes.failed || FAIL_NO_MEMORY(&error));
    int status = ok ? decode(options, &bytes) : print_refusal("%s", error.message);
    buffer_free(&file);
    buffer_free(&bytes);
    return status;
}
