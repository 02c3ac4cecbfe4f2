#include "core/diagnostics/trace.h"

#include <string.h>

#include "assets/base/text.h"
#include "core/panel.h"

static void emit(Panel *panel, DwinemuEventKind kind, int uart, const uint8_t *bytes, size_t size, const char *meaning,
                 size_t length)
{
    Buffer text = {0};
    append_printable(&text, meaning, length);
    panel_emit(panel,
               (DwinemuEvent){.kind = kind, .uart = uart, .bytes = bytes, .size = size, .text = buffer_text(&text)});
    buffer_free(&text);
}

void trace_close(Panel *panel)
{
    Trace *trace = &panel->trace;
    if (!trace->open)
        return;
    trace->open = false;
    emit(panel, DWINEMU_EVENT_RECEIVED, trace->uart, trace->bytes.data, trace->bytes.size, buffer_text(&trace->text),
         trace->text.size);
}

void trace_open(Panel *panel, int uart, const uint8_t *bytes, size_t size)
{
    Trace *trace = &panel->trace;
    if (!trace->enabled)
        return;
    trace_close(panel);
    trace->open = true;
    trace->uart = uart;
    buffer_truncate(&trace->text, 0);
    buffer_truncate(&trace->bytes, 0);
    buffer_append(&trace->bytes, bytes, size);
}

Buffer *trace_text(Panel *panel)
{
    return panel->trace.open ? &panel->trace.text : NULL;
}

void trace_say(Panel *panel, const char *format, ...)
{
    if (!panel->trace.open)
        return;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&panel->trace.text, format, arguments);
    va_end(arguments);
}

void trace_sent(Panel *panel, int uart, const uint8_t *bytes, size_t size, const char *meaning)
{
    if (!panel->trace.enabled)
        return;
    trace_close(panel);
    emit(panel, DWINEMU_EVENT_SENT, uart, bytes, size, meaning, strlen(meaning));
}

void trace_free(Trace *trace)
{
    buffer_free(&trace->bytes);
    buffer_free(&trace->text);
}
