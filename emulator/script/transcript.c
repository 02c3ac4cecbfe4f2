#include "emulator/script/transcript.h"

#include <stdlib.h>
#include <string.h>

// A multiple of the size of every item that is kept.
enum { MAX_BACKLOG = 4 << 20 };

typedef struct Raised {
    const char *name;  // lasts for ever
    uintptr_t message; // its address tells one diagnostic from another
} Raised;

static Raised identify(const DwinemuDiagnostic *diagnostic)
{
    return (Raised){diagnostic->name, (uintptr_t)diagnostic->message};
}

static void on_input(Part *part, const Input *input)
{
    Transcript *transcript = (Transcript *)part;
    transcript->host_pieces += input->kind == INPUT_HOST_BYTES;
    if (input->kind == INPUT_HOST_BYTES)
        fifo_add_within(&transcript->from_host[input->uart], input->bytes, input->size, MAX_BACKLOG);
    else if (input->kind == INPUT_PRESS || input->kind == INPUT_RELEASE)
        transcript->touch_felt_at = dwinemu_settled_at(part->session->panel);
    else if (input->kind == INPUT_JUMP)
        transcript->touch_felt_at = 0;
}

static void on_output(Part *part, int uart, const uint8_t *bytes, size_t size)
{
    fifo_add_within(&((Transcript *)part)->from_panel[uart], bytes, size, MAX_BACKLOG);
}

static void on_event(Part *part, const DwinemuEvent *event)
{
    Transcript *transcript = (Transcript *)part;
    if (event->kind == DWINEMU_EVENT_DIAGNOSTIC) {
        Raised raised = identify(event->diagnostic);
        fifo_add_within(&transcript->diagnostics, &raised, sizeof raised, MAX_BACKLOG);
    }
    if (event->kind == DWINEMU_EVENT_SOUND && event->sound->action <= DWINEMU_SOUND_QUEUE)
        fifo_add_within(&transcript->sounds, &event->sound->id, sizeof event->sound->id, MAX_BACKLOG);
}

static void destroy(Part *part)
{
    Transcript *transcript = (Transcript *)part;
    for (int uart = 0; uart < MAX_UARTS; uart++) {
        fifo_free(&transcript->from_panel[uart]);
        fifo_free(&transcript->from_host[uart]);
    }
    fifo_free(&transcript->sounds);
    fifo_free(&transcript->diagnostics);
    buffer_free(&transcript->excused);
    free(transcript);
}

static const PartKind transcript_kind = {
    .on_input = on_input, .on_output = on_output, .on_event = on_event, .destroy = destroy};

Transcript *transcript_of(Session *session)
{
    Transcript *transcript = (Transcript *)session_find(session, &transcript_kind);
    if (!transcript && (transcript = calloc(1, sizeof *transcript)))
        session_add(session, &transcript->part, &transcript_kind);
    return transcript;
}

static bool is_excused(const Transcript *transcript, Raised raised)
{
    for (size_t at = 0; at < transcript->excused.size; at += sizeof raised)
        if (memcmp(transcript->excused.data + at, &raised, sizeof raised) == 0)
            return true;
    return false;
}

static void excuse(Transcript *transcript, Raised raised)
{
    if (!is_excused(transcript, raised))
        buffer_append(&transcript->excused, &raised, sizeof raised);
}

bool transcript_use_diagnostic(Transcript *transcript, const char *name)
{
    Raised raised;
    for (size_t at = 0; at < fifo_size(&transcript->diagnostics); at += sizeof raised) {
        memcpy(&raised, fifo_data(&transcript->diagnostics) + at, sizeof raised);
        if (strcmp(raised.name, name) == 0) {
            fifo_cut(&transcript->diagnostics, at, sizeof raised);
            excuse(transcript, raised);
            return true;
        }
    }
    return false;
}

void transcript_excuse(Transcript *transcript, const char *name, size_t length)
{
    const DwinemuDiagnostic *each;
    for (size_t i = 0; (each = dwinemu_diagnostic(transcript->part.session->panel, i)); i++)
        if (strlen(each->name) == length && memcmp(each->name, name, length) == 0)
            excuse(transcript, identify(each));
}

bool transcript_excuses(const Session *session, const DwinemuDiagnostic *diagnostic)
{
    const Transcript *transcript = (Transcript *)session_find(session, &transcript_kind);
    return transcript && is_excused(transcript, identify(diagnostic));
}
