// Bytes that come without frames: a library, whole pictures, or a kernel for the boot loader.
#include <string.h>

#include "assets/pictures/rgb565.h"
#include "core/ta/machine.h"

// A download has no length. It ends with this much silence, counted only once its data has begun.
#define END_OF_DATA MILLISECONDS(500)

// How long the panel stays at the fast rate for a picture that does not come.
#define PICTURE_PATIENCE SECONDS(2)

#define ERASE_TIME SECONDS(1)

enum { FAST_BAUD = 6225000, PICTURE_HEADER_SIZE = 3, LARGEST_DOWNLOAD = PICTURE_HEADER_SIZE + 2 * SURFACE_MAX_PIXELS };

static size_t receive(Drawn *drawn, const uint8_t *bytes, size_t size);

static void say(Ta *ta, const char *line)
{
    Buffer message = {0};
    buffer_printf(&message, "%s\r\n", line);
    backlog_send(&ta->drawn, message.data, message.size, line);
    buffer_free(&message);
}

static void enter(Ta *ta, DownloadKind kind, Time patience)
{
    ta->download.kind = (int)kind;
    ta->drawn.framer.diversion = kind == DOWNLOAD_NONE ? NULL : receive;
    buffer_free(&ta->download.received);
    timer_start(&ta->download.timer, patience == NEVER ? NEVER : panel_now(ta->drawn.panel) + patience);
}

static void trace_received(Ta *ta, const char *what)
{
    Panel *panel = ta->drawn.panel;
    const Buffer *received = &ta->download.received;
    trace_open(panel, panel->model->main_uart, received->data, min_size(received->size, 16));
    trace_say(panel, "%zu bytes of %s", received->size, what);
    trace_close(panel);
}

static void finish_library(Ta *ta)
{
    Panel *panel = ta->drawn.panel;
    Download *download = &ta->download;
    trace_received(ta, "the library");
    buffer_pad(&download->received, ta_library_size(ta, download->library), FLASH_BLANK);
    if (!download->received.failed &&
        storage_write(panel, REGION_LIBRARIES, panel->storage.library_address(download->library),
                      download->received.data, download->received.size))
        say(ta, "******One Text_Lib Saved OK !*****");
    enter(ta, DOWNLOAD_NONE, NEVER);
}

static size_t picture_size(const Ta *ta)
{
    return PICTURE_HEADER_SIZE + 2 * (size_t)pixels_in(ta->drawn.canvas.clip);
}

// AA, the picture's number, and its pixels as the glass is scanned.
static void finish_picture(Ta *ta)
{
    Buffer *received = &ta->download.received;
    Source source = source_from_memory(received->data, received->size);
    Surface picture = {0};
    trace_received(ta, "a picture");
    if (received->data[0] == FRAME_HEADER &&
        rgb565_decode(&source, PICTURE_HEADER_SIZE, ta_display_scanned_size(&ta->display), &picture, NULL))
        ta_save_picture(ta, be16(received->data + 1), &picture);
    else
        diagnose(ta->drawn.panel, DIAGNOSTIC_FRAME_LENGTH,
                 "after 0xF3 come AA, a picture's number in two bytes and %zu bytes of pixels; what came is dropped",
                 picture_size(ta) - PICTURE_HEADER_SIZE);
    surface_destroy(&picture);
    buffer_free(received);
}

static size_t collect(Ta *ta, const uint8_t *bytes, size_t size, size_t wanted, void (*finish)(Ta *ta))
{
    Buffer *received = &ta->download.received;
    size = min_size(size, wanted > received->size ? wanted - received->size : 1);
    buffer_append(received, bytes, size);
    timer_start(&ta->download.timer, panel_now(ta->drawn.panel) + END_OF_DATA);
    if (received->size >= wanted)
        finish(ta);
    return size;
}

// The host goes on calling the loader until its user stops it. Only what differs from the call is the kernel.
static void hear_kernel(Ta *ta, uint8_t byte)
{
    Download *download = &ta->download;
    bool is_call = byte == '\r' || byte == '\n' || (byte && strchr(LOADER_CALL, byte));
    if (!is_call || timer_is_running(&download->timer))
        timer_start(&download->timer, panel_now(ta->drawn.panel) + END_OF_DATA);
}

static size_t receive(Drawn *drawn, const uint8_t *bytes, size_t size)
{
    Ta *ta = ta_of(drawn);
    switch (ta->download.kind) {
    case DOWNLOAD_LIBRARY:
        return collect(ta, bytes, size, ta_library_size(ta, ta->download.library), finish_library);
    case DOWNLOAD_PICTURES:
        return collect(ta, bytes, size, picture_size(ta), finish_picture);
    case LOADER_RECEIVING:
        hear_kernel(ta, bytes[0]);
        return 1;
    case LOADER_FINISHED:
        if (bytes[0] == FRAME_HEADER)
            diagnose(drawn->panel, DIAGNOSTIC_SENT_WHILE_BOOTING,
                     "the panel is still in its boot loader and ignores the host; switch it off and on");
        return 1;
    default:
        return size;
    }
}

static void leave_fast_mode(Ta *ta)
{
    if (ta->download.received.size > 0)
        finish_picture(ta);
    panel_main_uart(ta->drawn.panel)->baud = ta->download.usual_baud;
    enter(ta, DOWNLOAD_NONE, NEVER);
}

static void time_out(void *context)
{
    Ta *ta = context;
    if (ta->download.kind == DOWNLOAD_LIBRARY) {
        finish_library(ta);
    } else if (ta->download.kind == DOWNLOAD_PICTURES) {
        leave_fast_mode(ta);
    } else if (ta->download.kind == LOADER_ERASING) {
        say(ta, "Please Tx File!");
        enter(ta, LOADER_RECEIVING, NEVER);
    } else if (ta->download.kind == LOADER_RECEIVING) {
        say(ta, "*****END*****");
        diagnose(ta->drawn.panel, DIAGNOSTIC_NOT_EMULATED, "the kernel sent to the boot loader is discarded");
        enter(ta, LOADER_FINISHED, NEVER);
    }
}

void ta_loader_start(Drawn *drawn)
{
    say(ta_of(drawn), "Erase");
    enter(ta_of(drawn), LOADER_ERASING, ERASE_TIME);
}

static void download_library(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    int library = take_number(in);
    if (!drawn_in_range(drawn, "library", library, 0, LIBRARIES - 1))
        return;
    ta->download.library = library;
    say(ta, "Please Tx Text_Lib !");
    enter(ta, DOWNLOAD_LIBRARY, NEVER);
}

static void download_pictures(Drawn *drawn, Operands *in)
{
    (void)in;
    Ta *ta = ta_of(drawn);
    Uart *uart = panel_main_uart(drawn->panel);
    drawn_reply_ok(drawn, 0xF3);
    if (ta->download.kind != DOWNLOAD_PICTURES)
        ta->download.usual_baud = uart->baud;
    uart->baud = FAST_BAUD;
    enter(ta, DOWNLOAD_PICTURES, PICTURE_PATIENCE);
}

void ta_download_init(Ta *ta)
{
    scheduler_add(&ta->drawn.panel->scheduler, &ta->download.timer, "download", time_out, ta);
}

void ta_download_reset(Ta *ta)
{
    enter(ta, DOWNLOAD_NONE, NEVER);
}

void ta_download_sync(Ta *ta, Archive *archive)
{
    Download *download = &ta->download;
    archive_enter(archive, "download");
    archive_int(archive, "kind", &download->kind, DOWNLOAD_NONE, LOADER_FINISHED);
    archive_int(archive, "library", &download->library, 0, LIBRARIES - 1);
    archive_u32(archive, "usual baud", &download->usual_baud);
    archive_buffer(archive, "received", &download->received, LARGEST_DOWNLOAD);
    archive_leave(archive);
    if (download->kind != DOWNLOAD_NONE)
        ta->drawn.framer.diversion = receive;
}

// 0xF3 is in no manual; the vendor's tool uses it.
const Opcode ta_download_opcodes[] = {
    {0xF2, "download a library", "<F2F25AA5>%x", MODEL_TA, download_library},
    {0xF3, "download pictures fast", KEY, MODEL_TA, download_pictures},
    {0},
};
