// The session's parts, and what passes between them and the panel. The loop is in loop_posix.c.
#include "emulator/session.h"

#include <inttypes.h>
#include <string.h>
#include <time.h>

#include "emulator/output.h"
#include "emulator/project.h"

void session_init(Session *session, const Options *options, bool is_virtual)
{
    *session = (Session){
        .options = options, .name = "run", .is_virtual = is_virtual, .wake.descriptor = -1, .wake_writer = -1};
    pthread_mutex_init(&session->lock, NULL);
    pthread_mutex_init(&session->turnstile, NULL);
}

void session_listener(void *user, const DwinemuEvent *event)
{
    Session *session = user;
    if (event->kind == DWINEMU_EVENT_DIAGNOSTIC && event->diagnostic->count == 1)
        print_diagnostic(event->diagnostic);
    for (Part *part = session->parts; part; part = part->next)
        if (part->kind->on_event)
            part->kind->on_event(part, event);
}

static void word_local_time(char *setting, size_t size)
{
    time_t now = time(NULL);
    struct tm local;
    bool fits_the_chip = localtime_r(&now, &local) && local.tm_year >= 100 && local.tm_year < 200 && local.tm_sec < 60;
    if (!fits_the_chip || strftime(setting, size, "rtc=%Y-%m-%dT%H:%M:%S", &local) == 0)
        setting[0] = '\0';
}

bool session_boot(Session *session, const char *const *defaults, Error *error)
{
    const char *settings[8] = {0};
    size_t count = 0;
    for (; defaults && defaults[count] && count + 2 < COUNT_OF(settings); count++)
        settings[count] = defaults[count];
    char local_time[40] = "";
    if (!session->is_virtual)
        word_local_time(local_time, sizeof local_time);
    settings[count] = local_time[0] ? local_time : NULL;
    session->panel = project_open(session->options, settings, session_listener, session, error);
    if (session->panel)
        session_realign_clock(session);
    return session->panel && session_open_loop(session, error);
}

static void report_repeats(Dwinemu *panel)
{
    const DwinemuDiagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = dwinemu_diagnostic(panel, i)); i++)
        if (diagnostic->count > 1 && diagnostic->severity >= DWINEMU_WARNING)
            print_notice("note: [%s] was raised %" PRIu64 " times: %.60s%s", diagnostic->name, diagnostic->count,
                         diagnostic->message, strlen(diagnostic->message) > 60 ? "..." : "");
}

void session_destroy(Session *session)
{
    if (session->panel) {
        dwinemu_set(session->panel, "trace", "off"); // which writes its unfinished lines
        report_repeats(session->panel);
    }
    for (Part *part; (part = session->parts);) {
        session->parts = part->next;
        if (part->kind->destroy)
            part->kind->destroy(part);
    }
    session_close_loop(session);
    dwinemu_destroy(session->panel);
    buffer_free(&session->failure);
    pthread_mutex_destroy(&session->lock);
    pthread_mutex_destroy(&session->turnstile);
}

void session_add(Session *session, Part *part, const PartKind *kind)
{
    *part = (Part){kind, session, session->parts};
    session->parts = part;
}

Part *session_find(const Session *session, const PartKind *kind)
{
    Part *part = session->parts;
    while (part && part->kind != kind)
        part = part->next;
    return part;
}

void session_end(Session *session, int status)
{
    session->has_ended = true;
    if (status > session->status)
        session->status = status;
}

void session_flush(Session *session)
{
    uint8_t bytes[8192];
    for (int uart = 1; uart < MAX_UARTS; uart++)
        for (size_t size; (size = dwinemu_take(session->panel, uart, bytes, sizeof bytes)) > 0;)
            for (Part *part = session->parts; part; part = part->next)
                if (part->kind->on_output)
                    part->kind->on_output(part, uart, bytes, size);
}

void session_input(Session *session, const Input *input)
{
    session->inputs++;
    if (input->kind == INPUT_PRESS || input->kind == INPUT_RELEASE || input->kind == INPUT_JUMP)
        session->finger_may_be_down = input->kind != INPUT_RELEASE;
    for (Part *part = session->parts; part; part = part->next)
        if (part->kind->on_input)
            part->kind->on_input(part, input);
}

void session_note_jump(Session *session, DwinemuTime before)
{
    session->jumps += dwinemu_now(session->panel) - before;
    session_realign_clock(session);
    session_input(session, &(Input){.kind = INPUT_JUMP});
}

void session_replace_panel(Session *session, Dwinemu *panel)
{
    DwinemuTime before = dwinemu_now(session->panel);
    dwinemu_destroy(session->panel);
    session->panel = panel;
    session_note_jump(session, before);
}

void session_feed(Session *session, InputKind kind, int uart, const uint8_t *bytes, size_t size)
{
    // In pieces, so that the replies to a large file do not pile up in the panel.
    enum { PIECE = 65536 };
    uart = dwinemu_uart(session->panel, uart);
    for (size_t done = 0, piece; done < size; done += piece) {
        piece = min_size(size - done, PIECE);
        session_input(session, &(Input){.kind = kind, .uart = uart, .bytes = bytes + done, .size = piece});
        dwinemu_feed(session->panel, uart, bytes + done, piece);
        session_flush(session);
    }
}

bool session_press(Session *session, int x, int y)
{
    if (!dwinemu_press(session->panel, x, y))
        return false;
    session_input(session, &(Input){.kind = INPUT_PRESS, .x = x, .y = y});
    return true;
}

void session_release(Session *session)
{
    dwinemu_release(session->panel);
    session_input(session, &(Input){.kind = INPUT_RELEASE});
}
