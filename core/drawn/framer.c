#include "core/drawn/framer.h"

#include <string.h>

#include "assets/base/crc.h"
#include "core/drawn/drawn.h"

#define TRAILER 0xCC33C33CU

// The panel waits for ever. This is only how long it takes for an unfinished frame or noise to be reported.
#define SILENCE_REPORTED MILLISECONDS(500)

enum { BYTES_QUOTED = 8 };

// As the two bytes stand in a frame, read high byte first.
static uint16_t check_of(FrameCheck kind, const uint8_t *command, size_t size)
{
    uint16_t check = 0;
    if (kind == CHECK_SUM) {
        for (size_t i = 0; i < size; i++)
            check = (uint16_t)(check + command[i]);
        return check;
    }
    check = crc16_update(crc16((const uint8_t[]){FRAME_HEADER}, kind == CHECK_CRC_WITH_HEADER), command, size);
    return (uint16_t)(check << 8 | check >> 8);
}

static bool ends_with_check(const Drawn *drawn, const uint8_t *command, size_t size)
{
    return size > FRAME_CHECK_SIZE &&
           be16(command + size - FRAME_CHECK_SIZE) == check_of(drawn->dialect->check, command, size - FRAME_CHECK_SIZE);
}

bool framer_ends_with_unwanted_check(const Drawn *drawn, const uint8_t *command, size_t size)
{
    // A sum of 0 is too easily matched by padding.
    return !drawn->framer.checks && ends_with_check(drawn, command, size) && be16(command + size - FRAME_CHECK_SIZE);
}

void framer_wrap(const Drawn *drawn, Buffer *frame, uint8_t opcode, const void *data, size_t size)
{
    size_t start = frame->size + 1;
    buffer_append_byte(frame, FRAME_HEADER);
    buffer_append_byte(frame, opcode);
    buffer_append(frame, data, size);
    if (drawn->framer.checks && !frame->failed)
        buffer_append_be(frame, check_of(drawn->dialect->check, frame->data + start, 1 + size), FRAME_CHECK_SIZE);
    buffer_append_be(frame, TRAILER, FRAME_TRAILER_SIZE);
}

static void reject_check(Drawn *drawn, uint8_t opcode)
{
    static const char *const rules[] = {
        [CHECK_SUM] = "the 16-bit sum of its opcode and data, high byte first",
        [CHECK_CRC] = "the CRC-16/MODBUS of its opcode and data, low byte first",
        [CHECK_CRC_WITH_HEADER] = "the CRC-16/MODBUS of its AA, opcode and data, low byte first",
    };
    trace_say(drawn->panel, "bad checksum; dropped");
    diagnose(drawn->panel, DIAGNOSTIC_CRC_MISMATCH,
             "a 0x%02X frame has a wrong or missing checksum, so it is dropped; before its CC 33 C3 3C it needs %s",
             opcode, rules[drawn->dialect->check]);
    if (drawn->dialect->check_failed)
        drawn->dialect->check_failed(drawn);
}

void framer_run(Drawn *drawn, const uint8_t *frame, size_t size)
{
    trace_open(drawn->panel, drawn->panel->model->main_uart, frame, size);
    const uint8_t *command = frame + 1;
    size -= 1 + FRAME_TRAILER_SIZE;
    if (size == 0) {
        trace_say(drawn->panel, "empty frame");
        diagnose(drawn->panel, DIAGNOSTIC_FRAME_LENGTH, "a frame has no opcode, so it is ignored");
    } else if (!drawn->framer.checks) {
        opcodes_run(drawn, command, size);
    } else if (ends_with_check(drawn, command, size)) {
        opcodes_run(drawn, command, size - FRAME_CHECK_SIZE);
    } else {
        reject_check(drawn, command[0]);
    }
    trace_close(drawn->panel);
}

static size_t bytes_kept(const Framer *framer)
{
    return min_size(framer->filled, FRAME_MAX_SIZE);
}

static void start_over(Framer *framer)
{
    framer->filled = 0;
    framer->in_frame = false;
    framer->last_bytes = 0;
}

// Drops what has been collected. `what` follows the number of its bytes in the trace.
static void discard(Drawn *drawn, const char *what)
{
    Framer *framer = &drawn->framer;
    trace_open(drawn->panel, drawn->panel->model->main_uart, framer->frame, bytes_kept(framer));
    trace_say(drawn->panel, "%zu byte%s %s", framer->filled, framer->filled == 1 ? "" : "s", what);
    trace_close(drawn->panel);
    start_over(framer);
}

static bool looks_like_dgus(const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i + 4 <= size; i++)
        if (be16(bytes + i) == 0x5AA5 && bytes[i + 3] >= 0x80 && bytes[i + 3] <= 0x87)
            return true;
    return false;
}

static void diagnose_noise(Drawn *drawn, const char *start)
{
    const Framer *framer = &drawn->framer;
    bool is_frame = framer->last_bytes == TRAILER;
    if (looks_like_dgus(framer->frame, bytes_kept(framer)))
        diagnose(drawn->panel, DIAGNOSTIC_WRONG_DIALECT,
                 "the host sends DGUS frames (5A A5 ...), which a %s panel ignores; it takes AA ... CC 33 C3 3C, so "
                 "change the host, or the panel with --panel",
                 drawn->panel->model->name);
    else if (is_frame && framer->filled == 1 + FRAME_TRAILER_SIZE && framer->frame[0] == 0 && !framer->has_heard_frame)
        diagnose(drawn->panel, DIAGNOSTIC_TOLERATED, "the first handshake lacks its AA, so it gets no answer");
    else if (is_frame)
        diagnose(
            drawn->panel, DIAGNOSTIC_FRAME_LENGTH,
            "the frame that starts %s lacks its AA, so it is ignored; or the data of the one before holds CC 33 C3 "
            "3C, which ends a frame wherever it stands",
            start);
    else
        diagnose(drawn->panel, DIAGNOSTIC_FRAME_LENGTH,
                 "bytes outside any frame are skipped, starting %s; a frame starts with AA", start);
}

// Noise is reported when it ends, so that how it was split into pieces makes no difference.
static void report_noise(Drawn *drawn)
{
    Framer *framer = &drawn->framer;
    Buffer start = {0};
    buffer_append_hex(&start, framer->frame, min_size(framer->filled, BYTES_QUOTED));
    diagnose_noise(drawn, buffer_text(&start));
    buffer_free(&start);
    discard(drawn, "outside any frame; skipped");
}

static void keep(Framer *framer, uint8_t byte)
{
    if (framer->filled < FRAME_MAX_SIZE)
        framer->frame[framer->filled] = byte;
    framer->filled += framer->filled < INT32_MAX;
    framer->last_bytes = framer->last_bytes << 8 | byte;
}

static bool is_loader_call(const Drawn *drawn)
{
    const Framer *framer = &drawn->framer;
    const char *call = drawn->dialect->loader_call;
    if (!call || framer->has_heard_frame || framer->filled < strlen(call) || framer->filled > FRAME_MAX_SIZE)
        return false;
    return memcmp(framer->frame + framer->filled - strlen(call), call, strlen(call)) == 0;
}

static void enter_loader(Drawn *drawn)
{
    discard(drawn, "that call the boot loader");
    drawn->dialect->start_loader(drawn);
}

static void hunt(Drawn *drawn, uint8_t byte)
{
    Framer *framer = &drawn->framer;
    if (byte == FRAME_HEADER && framer->filled > 0)
        report_noise(drawn);
    keep(framer, byte);
    framer->in_frame = byte == FRAME_HEADER;
    if (framer->last_bytes == TRAILER)
        report_noise(drawn);
    else if (is_loader_call(drawn))
        enter_loader(drawn);
}

static size_t longest_frame(const Drawn *drawn)
{
    bool has_room_for_check = drawn->framer.checks || drawn->dialect->gives_up_when_full;
    return 2 + drawn->dialect->longest_data + (has_room_for_check ? FRAME_CHECK_SIZE : 0) + FRAME_TRAILER_SIZE;
}

static void drop_oversized(Drawn *drawn)
{
    diagnose(
        drawn->panel, DIAGNOSTIC_FRAME_LENGTH,
        "a 0x%02X frame has more than %zu bytes of data, so it is dropped; split it, or check that it ends with CC "
        "33 C3 3C",
        drawn->framer.frame[1], drawn->dialect->longest_data);
    discard(drawn, "of a frame that is too long; dropped");
}

// Returns how many of the bytes belong to the frame.
static size_t collect(Drawn *drawn, const uint8_t *bytes, size_t size)
{
    Framer *framer = &drawn->framer;
    size_t longest = longest_frame(drawn);
    size_t limit = drawn->dialect->gives_up_when_full ? longest : SIZE_MAX;
    size_t used = 0;
    while (used < size && framer->last_bytes != TRAILER && framer->filled < limit)
        keep(framer, bytes[used++]);
    size_t filled = framer->filled;
    if (framer->last_bytes == TRAILER && filled <= longest && filled > FRAME_TRAILER_SIZE) {
        start_over(framer);
        framer->has_heard_frame = true;
        backlog_accept(drawn, framer->frame, filled);
    } else if (framer->last_bytes == TRAILER || filled >= limit) {
        drop_oversized(drawn);
    }
    return used;
}

static void receive(void *context, const uint8_t *bytes, size_t size)
{
    Drawn *drawn = context;
    Framer *framer = &drawn->framer;
    for (size_t used; size > 0; bytes += used, size -= used) {
        used = 1;
        if (framer->diversion)
            used = framer->diversion(drawn, bytes, size);
        else if (framer->in_frame)
            used = collect(drawn, bytes, size);
        else
            hunt(drawn, *bytes);
    }
    timer_start(&framer->silence, framer->filled > 0 ? panel_now(drawn->panel) + SILENCE_REPORTED : NEVER);
}

static void fall_silent(void *context)
{
    Drawn *drawn = context;
    const Framer *framer = &drawn->framer;
    if (framer->filled == 0)
        return;
    if (!framer->in_frame) {
        report_noise(drawn);
        return;
    }
    Buffer start = {0};
    buffer_append_hex(&start, framer->frame, min_size(framer->filled, BYTES_QUOTED));
    diagnose(drawn->panel, DIAGNOSTIC_FRAME_LENGTH,
             "the frame that starts %s has not ended; the panel takes all that follows for its data until CC 33 C3 3C "
             "comes",
             buffer_text(&start));
    buffer_free(&start);
}

void framer_init(Drawn *drawn)
{
    scheduler_add(&drawn->panel->scheduler, &drawn->framer.silence, "framer silence", fall_silent, drawn);
}

void framer_reset(Drawn *drawn)
{
    drawn->framer = (Framer){.silence = drawn->framer.silence};
    uart_listen(panel_main_uart(drawn->panel), receive, drawn);
}

void framer_sync(Framer *framer, Archive *archive)
{
    archive_enter(archive, "framer");
    archive_bool(archive, "checks", &framer->checks);
    archive_bytes(archive, "frame", framer->frame, sizeof framer->frame);
    archive_size(archive, "filled", &framer->filled, INT32_MAX);
    archive_bool(archive, "in frame", &framer->in_frame);
    archive_u32(archive, "last bytes", &framer->last_bytes);
    archive_bool(archive, "has heard frame", &framer->has_heard_frame);
    archive_leave(archive);
}
