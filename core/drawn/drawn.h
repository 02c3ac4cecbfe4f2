// What the command-drawn panels share. They have no variables: the host draws, and the pixels are the state.
//
// A family's machine starts with a Drawn, and tells it in a Dialect how its frames differ.
#pragma once

#include "core/drawn/backlog.h"
#include "core/drawn/copies.h"
#include "core/drawn/edges.h"
#include "core/drawn/framer.h"
#include "core/drawn/opcodes.h"
#include "core/panel.h"

typedef struct Dialect {
    OpcodeTables tables;
    const Opcode *replies; // what the panel sends, for the docs and for captures that hold both directions
    FrameCheck check;
    size_t longest_data;
    bool gives_up_when_full; // on a frame that is too long, rather than waiting for its end
    size_t fifo_frames;
    Time boot_time;
    // After each command, to take what it painted.
    void (*did_run)(Drawn *drawn);
    // The end of the message about an unknown opcode; may be empty.
    const char *(*hint_at)(uint8_t opcode);
    // These may be NULL.
    void (*check_failed)(Drawn *drawn);
    const char *loader_call; // text that starts the boot loader, if it comes before any frame
    void (*start_loader)(Drawn *drawn);
} Dialect;

struct Drawn {
    Panel *panel;
    const Dialect *dialect;
    OpcodeIndex index;
    Framer framer;
    Backlog backlog;
    const Opcode *running;   // or NULL
    bool has_noted_clipping; // for the command being run
    Canvas canvas;           // on the frame buffer that commands draw in; the family renews it when that is replaced
    int picture;             // the one shown last
};

void drawn_init(Drawn *drawn, Panel *panel, const Dialect *dialect);
void drawn_power_on(Drawn *drawn);
void drawn_free(Drawn *drawn);
void drawn_sync(Drawn *drawn, Archive *archive);

// For the Family.
int drawn_page(const Panel *panel);
Time drawn_settled_at(const Panel *panel);
bool drawn_is_busy(const Panel *panel);
void drawn_describe_status(Panel *panel, json_t *status);

void drawn_set_page(Drawn *drawn, int picture);

// What has been painted since this was last called. The canvas is then as good as new.
Rect drawn_take_painted(Drawn *drawn);

// Sends a frame. `meaning` is a printf format for the trace.
void drawn_reply(Drawn *drawn, uint8_t opcode, const void *data, size_t size, const char *meaning, ...)
    PRINTF_LIKE(5, 6);
void drawn_reply_ok(Drawn *drawn, uint8_t opcode);

// Raises a diagnostic that starts with the name of the command being run, if there is one.
void drawn_complain(Drawn *drawn, DiagnosticKind kind, const char *format, ...) PRINTF_LIKE(3, 4);

// Complains of an operand that is outside its range.
bool drawn_in_range(Drawn *drawn, const char *operand, int value, int low, int high);

// NULL, with a complaint, if there is no such image. Valid until the next is asked for.
const Image *drawn_picture(Drawn *drawn, int id);
const Image *drawn_icon(Drawn *drawn, int library, int id);

// For `check`: a picture of the card must lie as the glass is scanned, and fill it.
void drawn_check_picture_size(Panel *panel, int id, Size glass);

// Nothing that a panel does takes a minute. A time further off, from a damaged state, is not worth waiting for.
static inline bool drawn_is_soon(const Panel *panel, Time due)
{
    return due <= panel_now(panel) + SECONDS(60);
}

// The command in progress would take this much longer on hardware.
static inline void drawn_spend(Drawn *drawn, Time duration)
{
    drawn->backlog.spent += duration;
}

static inline Time pixels_in(Rect area)
{
    return rect_is_empty(area) ? 0 : (Time)rect_width(area) * (Time)rect_height(area);
}
