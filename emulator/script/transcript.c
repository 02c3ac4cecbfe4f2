#include "emulator/script/transcript.h"

#include <stdlib.h>
#include <string.h>

// A multiple of the size of every item that a backlog holds.
enum { MAX_BACKLOG = 4 << 20 };

void backlog_use(Backlog *backlog, size_t size)
{
    backlog->used += min_size(size, backlog_size(backlog));
    if (backlog->used > backlog->bytes.size / 2) {
        buffer_drop_front(&backlog->bytes, backlog->used);
        backlog->used = 0;
    }
}

void backlog_cut(Backlog *backlog, size_t offset, size_t size)
{
    uint8_t *start = backlog->bytes.data + backlog->used;
    memmove(start + size, start, offset);
    backlog_use(backlog, size);
}

static void backlog_add(Backlog *backlog, const void *bytes, size_t size)
{
    buffer_append(&backlog->bytes, bytes, size);
    if (backlog_size(backlog) > MAX_BACKLOG)
        backlog_use(backlog, backlog_size(backlog) - MAX_BACKLOG);
}

static void on_input(Part *part, const Input *input)
{
    if (input->kind == INPUT_HOST_BYTES)
        backlog_add(&((Transcript *)part)->from_host[input->uart], input->bytes, input->size);
}

static void on_output(Part *part, int uart, const uint8_t *bytes, size_t size)
{
    backlog_add(&((Transcript *)part)->from_panel[uart], bytes, size);
}

static void on_event(Part *part, const DwinemuEvent *event)
{
    Transcript *transcript = (Transcript *)part;
    if (event->kind == DWINEMU_EVENT_DIAGNOSTIC)
        backlog_add(&transcript->diagnostics, &event->diagnostic->name, sizeof event->diagnostic->name);
    if (event->kind == DWINEMU_EVENT_SOUND && event->sound->action <= DWINEMU_SOUND_QUEUE)
        backlog_add(&transcript->sounds, &event->sound->id, sizeof event->sound->id);
}

static void destroy(Part *part)
{
    Transcript *transcript = (Transcript *)part;
    for (int uart = 0; uart < MAX_UARTS; uart++) {
        buffer_free(&transcript->from_panel[uart].bytes);
        buffer_free(&transcript->from_host[uart].bytes);
    }
    buffer_free(&transcript->sounds.bytes);
    buffer_free(&transcript->diagnostics.bytes);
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
