#include "core/dgus/link.h"

#include <string.h>

#include "assets/base/crc.h"
#include "core/dgus/capture.h"
#include "core/dgus/commands.h"
#include "core/dgus/dgus.h"
#include "core/dgus/narrate.h"

// No time-out is documented. This one is long enough for any host that pauses inside a frame.
#define FRAME_TIMEOUT MILLISECONDS(500)

enum { CRC_SIZE = 2, LENGTH_AT = 2 };

// The manual prints this length for the verdict on a CRC, although it leaves out the CRC that follows.
enum { VERDICT_LENGTH = 2 };

size_t link_max_data(const Link *link)
{
    return LINK_MAX_LENGTH - 1 - (link->crc ? CRC_SIZE : 0);
}

static size_t append_crc(uint8_t *frame, size_t size)
{
    put_le16(frame + size, crc16(frame + LINK_HEADER_SIZE, size - LINK_HEADER_SIZE));
    return size + CRC_SIZE;
}

static void send_verdict(Dgus *dgus, bool intact)
{
    Link *link = &dgus->link;
    uint8_t frame[LINK_HEADER_SIZE + 2 + CRC_SIZE] = {link->header[0], link->header[1], VERDICT_LENGTH,
                                                      link->frame[LINK_HEADER_SIZE], intact ? 0xFF : 0x00};
    if (link->owes_verdict)
        uart_send(panel_main_uart(dgus->panel), frame, append_crc(frame, sizeof frame - CRC_SIZE),
                  intact ? "CRC good" : "CRC bad");
    link->owes_verdict = false;
}

void link_send(Dgus *dgus, uint8_t command, const uint8_t *head, size_t head_size, const uint8_t *body,
               size_t body_size, const char *meaning)
{
    const Link *link = &dgus->link;
    if (!link->enabled)
        return;
    send_verdict(dgus, true);
    uint8_t frame[LINK_MAX_FRAME];
    size_t size = LINK_HEADER_SIZE + 1;
    memcpy(frame, (const uint8_t[]){link->header[0], link->header[1], 0, command}, size);
    memcpy(frame + size, head, head_size);
    size += head_size;
    body_size = min_size(body_size, link_max_data(link) - head_size);
    if (body_size > 0)
        memcpy(frame + size, body, body_size);
    size += body_size;
    if (link->crc)
        size = append_crc(frame, size);
    frame[LENGTH_AT] = (uint8_t)(size - LINK_HEADER_SIZE);
    uart_send(panel_main_uart(dgus->panel), frame, size, meaning);
}

void link_acknowledge(Dgus *dgus, uint8_t command)
{
    if (dgus->link.acknowledges && !dgus->link.withholds_next_ack)
        link_send(dgus, command, (const uint8_t *)"OK", 2, NULL, 0, "OK");
    dgus->link.withholds_next_ack = false;
}

void link_send_words(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t words, bool is_upload)
{
    uint8_t head[3];
    words = min_size(words, (link_max_data(&dgus->link) - sizeof head) / 2);
    put_be16(head, vp);
    head[2] = (uint8_t)words;
    if (is_upload)
        lint_upload(dgus, vp);
    Buffer meaning = {0};
    if (dgus->panel->trace.enabled)
        narrate_words_sent(dgus, &meaning, vp, bytes, words, is_upload);
    link_send(dgus, COMMAND_READ, head, sizeof head, bytes, 2 * words, buffer_text(&meaning));
    buffer_free(&meaning);
}

static const DgusCommand *find_command(const Dgus *dgus, uint8_t code)
{
    for (const DgusCommand *command = dgus->kernel->commands; command->name; command++)
        if (command->code == code && panel_is(dgus->panel, command->models))
            return command;
    return NULL;
}

static bool passes_crc(Dgus *dgus, const uint8_t *body, size_t size)
{
    bool intact = size > CRC_SIZE && crc16(body, size - CRC_SIZE) == le16(body + size - CRC_SIZE);
    dgus->link.owes_verdict = dgus->link.confirms_crc;
    if (!intact) {
        trace_say(dgus->panel, "bad CRC; dropped");
        diagnose(dgus->panel, DIAGNOSTIC_CRC_MISMATCH,
                 "a 0x%02X frame has a wrong or missing CRC, so it is dropped; with CRC on, a frame ends with the "
                 "CRC-16/MODBUS of its command and data, low byte first",
                 body[0]);
        send_verdict(dgus, false);
    }
    return intact;
}

static void dispatch(Dgus *dgus, const uint8_t *body, size_t size_with_crc)
{
    const DgusCommand *command = find_command(dgus, body[0]);
    size_t size = size_with_crc - (dgus->link.crc ? CRC_SIZE : 0);
    if (command && setting_or(&dgus->panel->settings, SETTING_CAPTURE, false) &&
        capture_describe_reply(dgus, command, body + 1, size - 1))
        return;
    lint_frame(dgus, body, size_with_crc);
    if (!command) {
        trace_say(dgus->panel, "unknown command 0x%02X; ignored", body[0]);
        diagnose(dgus->panel, DIAGNOSTIC_UNKNOWN_COMMAND, "a %s panel has no command 0x%02X, so the frame is ignored",
                 dgus->panel->model->name, body[0]);
    } else if (size - 1 < command->least_data) {
        trace_say(dgus->panel, "%s, too short; ignored", command->name);
        diagnose(dgus->panel, DIAGNOSTIC_FRAME_LENGTH,
                 "a 0x%02X frame (%s) has %zu bytes of data and needs %zu, so it is ignored; check its length byte",
                 command->code, command->name, size - 1, command->least_data);
    } else {
        command->run(dgus, body + 1, size - 1);
    }
}

static void run_frame(Dgus *dgus)
{
    Link *link = &dgus->link;
    const uint8_t *body = link->frame + LINK_HEADER_SIZE;
    size_t size = link->frame[LENGTH_AT];
    link->filled = 0;
    trace_open(dgus->panel, dgus->panel->model->main_uart, link->frame, LINK_HEADER_SIZE + size);
    if (size == 0) {
        trace_say(dgus->panel, "empty frame");
        diagnose(dgus->panel, DIAGNOSTIC_FRAME_LENGTH,
                 "a frame has a length byte of 0, so it is ignored; if it comes from the ED4 downloader, whose lengths "
                 "take three bytes, that link is not emulated");
    } else if (!link->crc || passes_crc(dgus, body, size)) {
        dispatch(dgus, body, size);
        send_verdict(dgus, true);
    }
    trace_close(dgus->panel);
    dgus_react(dgus);
}

// Noise is reported when it ends, so that how it was split into pieces makes no difference.
static void report_noise(Dgus *dgus)
{
    Link *link = &dgus->link;
    if (link->noise_size == 0)
        return;
    size_t kept = min_size(link->noise_size, sizeof link->noise);
    trace_open(dgus->panel, dgus->panel->model->main_uart, link->noise, kept);
    trace_say(dgus->panel, "%zu byte%s outside any frame; skipped", link->noise_size, link->noise_size == 1 ? "" : "s");
    trace_close(dgus->panel);
    lint_noise(dgus, link->noise, kept);
    link->noise_size = 0;
}

static void add_noise(Link *link, uint8_t byte)
{
    if (link->noise_size < sizeof link->noise)
        link->noise[link->noise_size] = byte;
    link->noise_size++;
}

static void hunt(Dgus *dgus, uint8_t byte)
{
    Link *link = &dgus->link;
    if (link->filled == 1 && byte != link->header[1])
        add_noise(link, link->frame[--link->filled]);
    if (link->filled < LENGTH_AT && byte != link->header[link->filled]) {
        add_noise(link, byte);
        return;
    }
    link->frame[link->filled++] = byte;
    if (link->filled == LENGTH_AT)
        report_noise(dgus);
}

static void receive(void *context, const uint8_t *bytes, size_t size)
{
    Dgus *dgus = context;
    Link *link = &dgus->link;
    // A frame can reset the panel into a program that takes the UART away.
    for (size_t used; size > 0 && link->enabled; bytes += used, size -= used) {
        if (link->filled < LINK_HEADER_SIZE) {
            hunt(dgus, *bytes);
            used = 1;
        } else {
            used = min_size(size, LINK_HEADER_SIZE + link->frame[LENGTH_AT] - link->filled);
            memmove(link->frame + link->filled, bytes, used);
            link->filled += used;
        }
        if (link->filled == (size_t)LINK_HEADER_SIZE + link->frame[LENGTH_AT])
            run_frame(dgus);
    }
    Time timeout = (Time)setting_or(&dgus->panel->settings, SETTING_FRAME_TIMEOUT, FRAME_TIMEOUT);
    timer_start(&link->silence, link->filled > 0 || link->noise_size > 0 ? panel_now(dgus->panel) + timeout : NEVER);
    const Uart *uart = panel_main_uart(dgus->panel);
    if (size > 0 && uart->receiver && uart->receiver != receive)
        uart->receiver(uart->context, bytes, size);
}

static void fall_silent(void *context)
{
    Dgus *dgus = context;
    Link *link = &dgus->link;
    if (link->filled == 1)
        add_noise(link, link->frame[--link->filled]);
    report_noise(dgus);
    if (link->filled == 0)
        return;
    trace_open(dgus->panel, dgus->panel->model->main_uart, link->frame, link->filled);
    trace_say(dgus->panel, "unfinished frame; dropped");
    trace_close(dgus->panel);
    Buffer start = {0};
    buffer_append_hex(&start, link->frame, min_size(link->filled, 6));
    diagnose(dgus->panel, DIAGNOSTIC_FRAME_LENGTH,
             "the frame that starts %s stopped after %zu bytes, short of what its length byte says, and is dropped; "
             "the length counts the command and its data",
             buffer_text(&start), link->filled);
    buffer_free(&start);
    link->filled = 0;
}

void link_init(Dgus *dgus)
{
    scheduler_add(&dgus->panel->scheduler, &dgus->link.silence, "link silence", fall_silent, dgus);
}

void link_reset(Dgus *dgus)
{
    Link *link = &dgus->link;
    *link = (Link){.header = {0x5A, 0xA5}, .enabled = true, .silence = link->silence};
    uart_listen(panel_main_uart(dgus->panel), receive, dgus);
}

void link_configure(Dgus *dgus, uint32_t baud, bool crc, bool acknowledges)
{
    const Settings *settings = &dgus->panel->settings;
    panel_main_uart(dgus->panel)->baud = baud;
    dgus->link.crc = setting_or(settings, SETTING_CRC, crc);
    dgus->link.acknowledges = setting_or(settings, SETTING_ACK, acknowledges) && panel_is(dgus->panel, MODELS_DGUS2);
}

void link_sync(Link *link, Archive *archive)
{
    archive_enter(archive, "link");
    archive_bytes(archive, "header", link->header, sizeof link->header);
    archive_bool(archive, "crc", &link->crc);
    archive_bool(archive, "confirms crc", &link->confirms_crc);
    archive_bool(archive, "acknowledges", &link->acknowledges);
    archive_bytes(archive, "frame", link->frame, sizeof link->frame);
    archive_size(archive, "filled", &link->filled, (size_t)LINK_HEADER_SIZE + link->frame[LENGTH_AT] - 1);
    archive_bytes(archive, "noise", link->noise, sizeof link->noise);
    archive_size(archive, "noise size", &link->noise_size, INT32_MAX);
    archive_leave(archive);
}
