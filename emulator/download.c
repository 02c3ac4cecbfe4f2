#include "emulator/download.h"

#include <inttypes.h>
#include <stdlib.h>

#include "emulator/output.h"

// Less than this is a host that saves its settings.
enum { KB = 1024, SMALLEST_DOWNLOAD = 32 * KB };

// A block of 32 KB takes three seconds at 115200 baud.
#define LONGEST_GAP DWINEMU_SECONDS(5)
#define REPORT_INTERVAL DWINEMU_SECONDS(2)

typedef struct Download {
    Part part;
    uint64_t size;
    DwinemuTime first_at, last_at, reported_at;
    size_t first_size;
} Download;

static void on_event(Part *part, const DwinemuEvent *event)
{
    Download *download = (Download *)part;
    if (event->kind != DWINEMU_EVENT_FLASH)
        return;
    if (download->size == 0) {
        download->first_at = download->reported_at = event->time;
        download->first_size = event->size;
    }
    download->size += event->size;
    download->last_at = event->time;
}

static void describe(const Download *download, Buffer *words)
{
    uint64_t milliseconds = (download->last_at - download->first_at) / DWINEMU_MS(1);
    buffer_printf(words, "%" PRIu64 " KB written to flash", download->size / KB);
    // The first block arrived before the clock started.
    if (milliseconds >= 1000)
        buffer_printf(words, ", %" PRIu64 " KB/s", (download->size - download->first_size) * 1000 / KB / milliseconds);
}

static void report(Download *download, const char *ending)
{
    Buffer words = {0};
    describe(download, &words);
    if (download->size >= SMALLEST_DOWNLOAD)
        print_notice("download: %s%s", buffer_text(&words), ending);
    buffer_free(&words);
    download->reported_at = download->last_at;
}

static DwinemuTime work(Part *part)
{
    Download *download = (Download *)part;
    if (download->size == 0)
        return DWINEMU_NEVER;
    DwinemuTime now = dwinemu_now(part->session->panel);
    // Loading a state can turn the time back.
    if (now >= download->last_at + LONGEST_GAP || now < download->last_at) {
        report(download, "; no more has come");
        download->size = 0;
    } else if (download->last_at >= download->reported_at + REPORT_INTERVAL) {
        report(download, " so far");
    }
    // Asking for a time would move the virtual clock.
    return download->size == 0 || part->session->is_virtual ? DWINEMU_NEVER : download->last_at + LONGEST_GAP;
}

static void destroy(Part *part)
{
    free(part);
}

static const PartKind download_kind = {.work = work, .on_event = on_event, .destroy = destroy};

bool download_attach(Session *session, Error *error)
{
    if (session_find(session, &download_kind))
        return true;
    Download *download = calloc(1, sizeof *download);
    if (!download)
        return FAIL_NO_MEMORY(error);
    session_add(session, &download->part, &download_kind);
    return true;
}

void download_describe(const Session *session, Buffer *words)
{
    const Download *download = (const Download *)session_find(session, &download_kind);
    if (download && download->size >= SMALLEST_DOWNLOAD)
        describe(download, words);
}
