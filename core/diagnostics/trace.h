// The decoded trace: each frame in either direction, with what it meant. It costs nothing unless trace=on.
//
// A family opens an entry when a frame is complete. Whatever the frame then causes may add to its description, until
// the entry is closed or a reply goes out.
#pragma once

#include "assets/base/buffer.h"

typedef struct Dwinemu Panel;

typedef struct Trace {
    bool enabled;
    bool open;
    int uart;
    Buffer bytes, text;
} Trace;

void trace_open(Panel *panel, int uart, const uint8_t *bytes, size_t size);
void trace_say(Panel *panel, const char *format, ...) PRINTF_LIKE(2, 3);
void trace_close(Panel *panel);

// The description of the open entry, to append to; NULL if there is none, so that costly wording can be skipped.
Buffer *trace_text(Panel *panel);

// A whole entry for bytes that the panel sends.
void trace_sent(Panel *panel, int uart, const uint8_t *bytes, size_t size, const char *meaning);

void trace_free(Trace *trace);
