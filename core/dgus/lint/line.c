// Mistakes in how a host frames and paces what it sends.
#include <string.h>

#include "assets/base/crc.h"
#include "core/dgus/commands.h"
#include "core/dgus/lint/checks.h"

// A host that waits for "OK" gives up after about this long.
#define SHORTEST_RETRY MILLISECONDS(10)
#define SHORTEST_TIME_OUT MILLISECONDS(900)
#define LONGEST_TIME_OUT SECONDS(6)

// Common Arduino libraries throw away their input for this long after a write.
#define DEAF_TIME MILLISECONDS(100)

// One frame proves nothing. Looking for a CRC costs time, so few frames are tried until one has it.
enum { HABIT = 3, FRAMES_BETWEEN_TRIES = 32 };

static bool starts_with(const uint8_t *bytes, size_t size, const char *start, size_t length)
{
    return size >= length && memcmp(bytes, start, length) == 0;
}

static void check_dialect(Panel *panel, const uint8_t *body, size_t size)
{
    if (panel_is(panel, MODELS_DGUS2) && size == 4 && starts_with(body, size, "\x80\x03\x00", 3))
        diagnose(panel, DIAGNOSTIC_WRONG_DIALECT,
                 "80 03 00 %02X is the page switch of DGUS I, and changes no page on a %s panel; send 82 00 84 5A 01 "
                 "00 %02X",
                 body[3], panel->model->name, body[3]);
    if (panel_is(panel, MODELS_DGUS1) && size == 7 && starts_with(body, size, "\x82\x00\x84\x5A\x01", 5))
        diagnose(panel, DIAGNOSTIC_WRONG_DIALECT,
                 "82 00 84 5A 01 is the page switch of DGUS II, and only sets two variables on a %s panel; send 80 03 "
                 "%02X %02X",
                 panel->model->name, body[5], body[6]);
}

static void check_unwanted_crc(Dgus *dgus, const uint8_t *body, size_t size)
{
    Habits *habits = &dgus->lint.habits;
    if (habits->ended_in_crc == 0 && habits->frames > FRAMES_BETWEEN_TRIES && habits->frames % FRAMES_BETWEEN_TRIES)
        return;
    bool has_crc = size > 2 && crc16(body, size - 2) == le16(body + size - 2);
    habits->ended_in_crc = has_crc ? habits->ended_in_crc + 1 : 0;
    if (habits->ended_in_crc == HABIT)
        diagnose(dgus->panel, DIAGNOSTIC_CRC_MISMATCH,
                 "the host ends its frames with a CRC, but the panel's CRC is off, so each is taken as data and lands "
                 "in the next variable; switch the CRC on in %s, or off in the host",
                 panel_is(dgus->panel, MODELS_DGUS1) ? "R2 of CONFIG.TXT" : "the CFG");
}

// A host that gets no "OK" waits out its time-out, or tries again. A slow host looks the same, so this is only a note.
static void check_waits_for_ack(Dgus *dgus, const uint8_t *body, size_t size)
{
    Habits *habits = &dgus->lint.habits;
    Time pause = panel_now(dgus->panel) - habits->written_at;
    bool repeats = size == habits->last_size && memcmp(body, habits->last_frame, size) == 0;
    bool gave_up =
        habits->last_was_write && pause >= (repeats ? SHORTEST_RETRY : SHORTEST_TIME_OUT) && pause <= LONGEST_TIME_OUT;
    habits->followed_a_pause = gave_up ? habits->followed_a_pause + 1 : 0;
    memcpy(habits->last_frame, body, habits->last_size = size);
    if (habits->followed_a_pause == HABIT)
        diagnose(dgus->panel, DIAGNOSTIC_ACK_MISMATCH,
                 "the host %s, and this panel does not acknowledge writes; if the host is waiting for \"OK\", it needs "
                 "the usual kernel (the setting ack=on)",
                 repeats ? "repeats one write over and over" : "falls silent for a second or more after each write");
}

void lint_frame(Dgus *dgus, const uint8_t *body, size_t size)
{
    Habits *habits = &dgus->lint.habits;
    habits->frames++;
    check_dialect(dgus->panel, body, dgus->link.crc ? size - 2 : size);
    if (!dgus->link.crc)
        check_unwanted_crc(dgus, body, size);
    if (!dgus->link.acknowledges && panel_is(dgus->panel, MODELS_DGUS2))
        check_waits_for_ack(dgus, body, size);
    habits->last_was_write = body[0] == COMMAND_WRITE;
    if (habits->last_was_write) {
        habits->has_written = true;
        habits->written_at = panel_now(dgus->panel);
    }
}

// This is routine for most hosts, so it is said only to someone who is reading the trace.
void lint_upload(Dgus *dgus, uint32_t vp)
{
    const Habits *habits = &dgus->lint.habits;
    if (dgus->panel->trace.enabled && habits->has_written && panel_now(dgus->panel) - habits->written_at < DEAF_TIME)
        diagnose(dgus->panel, DIAGNOSTIC_UPLOAD_NEAR_WRITE,
                 "0x%04X is uploaded within 100 ms of a write by the host; a host that discards its input after "
                 "writing, as common Arduino libraries do, misses this touch",
                 (unsigned)vp);
}

// --- Bytes outside any frame

static bool contains(const uint8_t *bytes, size_t size, const char *part, size_t length)
{
    for (size_t at = 0; at < size; at++)
        if (starts_with(bytes + at, size - at, part, length))
            return true;
    return false;
}

static bool is_command(uint8_t byte)
{
    return byte >= COMMAND_WRITE_REGISTERS && byte <= COMMAND_APPEND_CURVES;
}

// The frame before the noise is still in the link's buffer.
static bool swallowed_a_frame(const Link *link)
{
    const uint8_t *body = link->frame + LINK_HEADER_SIZE;
    for (size_t at = 0; at + LINK_HEADER_SIZE < link->frame[LINK_HEADER_SIZE - 1]; at++)
        if (memcmp(body + at, link->header, sizeof link->header) == 0 && is_command(body[at + LINK_HEADER_SIZE]))
            return true;
    return false;
}

static bool has_another_header(const Dgus *dgus, const uint8_t *bytes, size_t size)
{
    return size > LINK_HEADER_SIZE + 1 && is_command(bytes[LINK_HEADER_SIZE]) && bytes[2] >= 2 &&
           (size == LINK_NOISE_KEPT || size >= (size_t)LINK_HEADER_SIZE + bytes[2]) &&
           memcmp(bytes, dgus->link.header, sizeof dgus->link.header) != 0;
}

static void report_stray_bytes(Dgus *dgus, const uint8_t *bytes, size_t size)
{
    // Some libraries pad their frames with zeros, which does no harm.
    while (size > 0 && bytes[size - 1] == 0)
        size--;
    if (size == 0)
        return;
    Buffer shown = {0};
    buffer_append_hex(&shown, bytes, min_size(size, 8));
    diagnose(dgus->panel, DIAGNOSTIC_FRAME_LENGTH, "bytes outside any frame are skipped, starting %s; %s",
             buffer_text(&shown),
             swallowed_a_frame(&dgus->link)
                 ? "the frame before took in the start of this one, so its length byte is too large"
                 : "if they belong to the frame before, its length byte is too small");
    buffer_free(&shown);
}

void lint_noise(Dgus *dgus, const uint8_t *bytes, size_t size)
{
    Panel *panel = dgus->panel;
    const uint8_t *header = dgus->link.header;
    if (starts_with(bytes, size, "\xA9\xCB", 2))
        diagnose(panel, DIAGNOSTIC_INVERTED_LINE,
                 "bytes start A9 CB, which is 5A A5 on an inverted line: RS232 levels meet a TTL port; set the panel's "
                 "jumper to match, or add a level converter");
    else if (bytes[0] == 0xAA && contains(bytes, size, "\xCC\x33\xC3\x3C", 4))
        diagnose(panel, DIAGNOSTIC_WRONG_DIALECT,
                 "a frame of the form AA ... CC 33 C3 3C is for a TA or T5UIC1 panel, and a %s panel skips it; use "
                 "--panel ta or t5uic1, or send DGUS frames, which start %02X %02X",
                 panel->model->name, header[0], header[1]);
    else if (has_another_header(dgus, bytes, size))
        diagnose(panel, DIAGNOSTIC_WRONG_DIALECT,
                 "a frame starts %02X %02X, but this panel's header is %02X %02X, so it is skipped; change the host%s",
                 bytes[0], bytes[1], header[0], header[1],
                 panel_is(panel, MODELS_DGUS1) ? ", or R3 and RA in CONFIG.TXT" : "");
    else
        report_stray_bytes(dgus, bytes, size);
}
