#include "emulator/trace.h"

#include <inttypes.h>
#include <stdlib.h>

// Longer frames push the meaning to the right.
enum { BYTES_COLUMN_WIDTH = 38 };

typedef struct Tracer {
    Part part;
    FILE *stream;
    int main_uart;
} Tracer;

void trace_format_frame(Buffer *line, const DwinemuEvent *event, int main_uart)
{
    size_t column = line->size + BYTES_COLUMN_WIDTH;
    if (event->uart != main_uart)
        buffer_printf(line, "uart=%d ", event->uart);
    buffer_append_hex(line, event->bytes, event->size);
    if (*event->text) {
        buffer_pad(line, column, ' ');
        buffer_printf(line, "  %s", event->text);
    }
}

static bool append_sound(Buffer *line, const DwinemuSound *sound)
{
    if (sound->action == DWINEMU_SOUND_BEEP)
        buffer_printf(line, "  beep for %" PRIu64 " ms", sound->duration / DWINEMU_MS(1));
    else if (sound->action == DWINEMU_SOUND_PLAY)
        buffer_printf(line, "  sound %d", sound->id);
    return sound->action == DWINEMU_SOUND_BEEP || sound->action == DWINEMU_SOUND_PLAY;
}

bool trace_format(Buffer *line, const DwinemuEvent *event, int main_uart)
{
    buffer_printf(line, "%4" PRIu64 ".%06" PRIu64 " ", event->time / DWINEMU_SECONDS(1),
                  event->time % DWINEMU_SECONDS(1) / DWINEMU_US(1));
    switch (event->kind) {
    case DWINEMU_EVENT_RECEIVED:
    case DWINEMU_EVENT_SENT:
        buffer_append_text(line, event->kind == DWINEMU_EVENT_RECEIVED ? "> " : "< ");
        trace_format_frame(line, event, main_uart);
        return true;
    case DWINEMU_EVENT_PAGE:
        buffer_printf(line, "  now on page %d", event->number);
        return true;
    case DWINEMU_EVENT_RESET:
        buffer_append_text(line, "  the panel starts again");
        return true;
    case DWINEMU_EVENT_SOUND:
        return append_sound(line, event->sound);
    default:
        return false;
    }
}

static void on_event(Part *part, const DwinemuEvent *event)
{
    const Tracer *tracer = (Tracer *)part;
    Buffer line = {0};
    if (trace_format(&line, event, tracer->main_uart))
        fprintf(tracer->stream, "%s\n", buffer_text(&line));
    buffer_free(&line);
}

// Someone may be following the file.
static DwinemuTime flush(Part *part)
{
    Tracer *tracer = (Tracer *)part;
    fflush(tracer->stream);
    // Another project may have been loaded.
    tracer->main_uart = dwinemu_uart(part->session->panel, DWINEMU_MAIN_UART);
    return DWINEMU_NEVER;
}

static void destroy(Part *part)
{
    fflush(((Tracer *)part)->stream);
    free(part);
}

static const PartKind tracer_kind = {.work = flush, .on_event = on_event, .destroy = destroy};

bool trace_attach(Session *session, FILE *stream, Error *error)
{
    Tracer *tracer = malloc(sizeof *tracer);
    if (!tracer)
        return FAIL_NO_MEMORY(error);
    *tracer = (Tracer){.stream = stream, .main_uart = dwinemu_uart(session->panel, DWINEMU_MAIN_UART)};
    session_add(session, &tracer->part, &tracer_kind);
    return true;
}
