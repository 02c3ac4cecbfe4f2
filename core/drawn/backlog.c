#include "core/drawn/backlog.h"

#include "core/drawn/drawn.h"

enum { SIZE_BYTES = 2, MAX_REPLY = 16 << 20, MAX_MEANING = 256 };

void backlog_send(Drawn *drawn, const void *bytes, size_t size, const char *meaning)
{
    Backlog *backlog = &drawn->backlog;
    if (!backlog->is_timing || backlog->spent == 0 || backlog->reply.size + size > MAX_REPLY) {
        uart_send(panel_main_uart(drawn->panel), bytes, size, meaning);
        return;
    }
    buffer_append(&backlog->reply, bytes, size);
    buffer_truncate(&backlog->meaning, 0);
    buffer_printf(&backlog->meaning, "%.*s", MAX_MEANING, meaning);
}

static void run(Drawn *drawn, const uint8_t *frame, size_t size)
{
    Backlog *backlog = &drawn->backlog;
    backlog->spent = 0;
    backlog->is_timing = panel_has_real_timing(drawn->panel);
    framer_run(drawn, frame, size);
    if (backlog->is_timing && backlog->spent > 0)
        timer_start(&backlog->busy, panel_now(drawn->panel) + backlog->spent);
    backlog->is_timing = false;
}

void backlog_accept(Drawn *drawn, const uint8_t *frame, size_t size)
{
    Backlog *backlog = &drawn->backlog;
    if (!timer_is_running(&backlog->busy)) {
        run(drawn, frame, size);
    } else if (backlog->count < drawn->dialect->fifo_frames) {
        buffer_append_be(&backlog->frames, size, SIZE_BYTES);
        buffer_append(&backlog->frames, frame, size);
        backlog->count++;
    } else {
        trace_open(drawn->panel, drawn->panel->model->main_uart, frame, size);
        trace_say(drawn->panel, "the FIFO is full; dropped");
        trace_close(drawn->panel);
        diagnose(drawn->panel, DIAGNOSTIC_FIFO_OVERFLOW,
                 "a 0x%02X frame is lost, because %zu others are waiting for the panel to finish; pause after slow "
                 "commands",
                 frame[1], backlog->count);
    }
}

// 0 unless a whole frame stands at the offset.
static size_t frame_size_at(const Buffer *frames, size_t at)
{
    size_t size = at + SIZE_BYTES <= frames->size ? be16(frames->data + at) : 0;
    return size > FRAME_TRAILER_SIZE && size <= FRAME_MAX_SIZE && at + SIZE_BYTES + size <= frames->size ? size : 0;
}

static void finish_command(void *context)
{
    Drawn *drawn = context;
    Backlog *backlog = &drawn->backlog;
    if (backlog->reply.size > 0)
        uart_send(panel_main_uart(drawn->panel), backlog->reply.data, backlog->reply.size,
                  buffer_text(&backlog->meaning));
    buffer_free(&backlog->reply);
    size_t at = 0;
    for (size_t size; !timer_is_running(&backlog->busy) && (size = frame_size_at(&backlog->frames, at));
         at += SIZE_BYTES + size) {
        backlog->count--;
        run(drawn, backlog->frames.data + at + SIZE_BYTES, size);
    }
    buffer_drop_front(&backlog->frames, at);
}

void backlog_init(Drawn *drawn)
{
    scheduler_add(&drawn->panel->scheduler, &drawn->backlog.busy, "command in progress", finish_command, drawn);
}

void backlog_clear(Backlog *backlog)
{
    buffer_free(&backlog->frames);
    buffer_free(&backlog->reply);
    buffer_free(&backlog->meaning);
    backlog->count = 0;
}

void backlog_sync(Drawn *drawn, Archive *archive)
{
    Backlog *backlog = &drawn->backlog;
    archive_enter(archive, "backlog");
    archive_buffer(archive, "frames", &backlog->frames, drawn->dialect->fifo_frames * (SIZE_BYTES + FRAME_MAX_SIZE));
    archive_buffer(archive, "reply", &backlog->reply, MAX_REPLY);
    archive_buffer(archive, "meaning", &backlog->meaning, MAX_MEANING);
    archive_leave(archive);
    size_t at = 0;
    backlog->count = 0;
    for (size_t size; (size = frame_size_at(&backlog->frames, at)); at += SIZE_BYTES + size)
        backlog->count++;
    if (at != backlog->frames.size)
        archive_reject(archive, "frames");
}
