// Saved states: the whole machine as bytes. docs/state.md describes the container; core/storage/archive.h the
// content.
#include <string.h>
#include <zlib.h>

#include "assets/card/fingerprint.h"
#include "core/panel.h"

static const char magic[] = "DWINEMU-STATE\n";

enum { FORMAT_VERSION = 1, MODEL_NAME_SIZE = 16, MAX_CONTENT_SIZE = 1 << 30, BEST_COMPRESSION_RATIO = 1040 };
enum {
    VERSION_AT = sizeof magic - 1,
    CRC_AT = VERSION_AT + 2, // of all that follows it
    MODEL_AT = CRC_AT + 4,
    CARD_AT = MODEL_AT + MODEL_NAME_SIZE,
    CONTENT_SIZE_AT = CARD_AT + 8,
    HEADER_SIZE = CONTENT_SIZE_AT + 4,
};

static void sync_machine(Panel *panel, Archive *archive)
{
    archive_u64(archive, "time", &panel->scheduler.now);
    if (panel->scheduler.now > END_OF_TIME) {
        panel->scheduler.now = 0;
        archive_reject(archive, "time");
    }
    settings_sync(&panel->settings, archive);
    storage_sync(panel, archive);
    if (archive->loading) {
        panel->quiet = true;
        panel_reset(panel);
        panel->quiet = false;
    }
    rtc_sync(&panel->rtc, archive);
    archive_bool(archive, "finger down", &panel->finger_down);
    archive_point(archive, "finger", &panel->finger);
    panel->finger_down = panel->finger_down && panel->model->family->touch;
    archive_enter(archive, "machine");
    panel->model->family->sync(panel, archive);
    archive_leave(archive);
    backlight_sync(&panel->backlight, archive);
    for (int number = 0; number < UART_COUNT; number++)
        if (panel->model->uarts >> number & 1)
            uart_sync(&panel->uarts[number], archive);
    scheduler_sync(&panel->scheduler, archive);
}

static bool take_snapshot(Panel *panel, Buffer *content)
{
    Archive archive = archive_for_saving();
    sync_machine(panel, &archive);
    *content = archive.saved;
    return (!archive.failed && !content->failed && content->size <= MAX_CONTENT_SIZE) || FAIL_NO_MEMORY(&panel->error);
}

static uint32_t checksum(const uint8_t *state, size_t size)
{
    return (uint32_t)crc32_z(0, state + MODEL_AT, size - MODEL_AT);
}

static bool pack(Panel *panel, const Buffer *content, Buffer *state)
{
    buffer_append_text(state, magic);
    buffer_append_be(state, FORMAT_VERSION, 2);
    buffer_pad(state, MODEL_AT, 0);
    buffer_append_text(state, panel->model->name);
    buffer_pad(state, CARD_AT, 0);
    buffer_append_be(state, card_fingerprint(&panel->card), 8);
    buffer_append_be(state, content->size, 4);
    uLongf packed_size = compressBound(content->size);
    uint8_t *packed = buffer_extend(state, packed_size);
    if (state->failed || compress2(packed, &packed_size, content->data, content->size, Z_BEST_SPEED) != Z_OK)
        return FAIL_NO_MEMORY(&panel->error);
    buffer_truncate(state, HEADER_SIZE + packed_size);
    put_be32(state->data + CRC_AT, checksum(state->data, state->size));
    return true;
}

const void *dwinemu_save(Dwinemu *panel, size_t *size)
{
    Buffer content;
    Buffer *state = &panel->loans.document;
    buffer_free(state);
    bool ok = take_snapshot(panel, &content) && pack(panel, &content, state);
    buffer_free(&content);
    *size = ok ? state->size : 0;
    return ok ? state->data : NULL;
}

static bool check_header(Panel *panel, const uint8_t *state, size_t size, Error *error)
{
    if (size < CRC_AT || memcmp(state, magic, VERSION_AT) != 0)
        return FAIL(error, "it is not a saved state");
    if (be16(state + VERSION_AT) > FORMAT_VERSION)
        return FAIL(error, "it is of format %u, which needs a later dwinemu", be16(state + VERSION_AT));
    if (size < HEADER_SIZE || be16(state + VERSION_AT) == 0 || be32(state + CRC_AT) != checksum(state, size))
        return FAIL(error, "it is damaged or cut short");
    if (strncmp((const char *)state + MODEL_AT, panel->model->name, MODEL_NAME_SIZE) != 0)
        return FAIL(error, "it was saved from a %.*s panel, and this is a %s", MODEL_NAME_SIZE, state + MODEL_AT,
                    panel->model->name);
    return be64(state + CARD_AT) == card_fingerprint(&panel->card) ||
           FAIL(error, "it was saved from another project, or from this one before its files changed");
}

static bool unpack(const uint8_t *state, size_t size, Buffer *content, Error *error)
{
    uLongf content_size = be32(state + CONTENT_SIZE_AT);
    if (content_size > MAX_CONTENT_SIZE || content_size / BEST_COMPRESSION_RATIO > size)
        return FAIL(error, "it is damaged");
    if (!buffer_extend(content, content_size))
        return FAIL_NO_MEMORY(error);
    return (uncompress(content->data, &content_size, state + HEADER_SIZE, size - HEADER_SIZE) == Z_OK &&
            content_size == content->size) ||
           FAIL(error, "it is damaged");
}

static bool restore(Panel *panel, const Buffer *content, Error *error)
{
    Archive archive = archive_for_loading(content->data, content->size);
    sync_machine(panel, &archive);
    return !archive.failed || FAIL(error, "it is damaged: %s", archive.error.message);
}

bool dwinemu_load(Dwinemu *panel, const void *state, size_t size)
{
    Buffer content = {0};
    Buffer before = {0};
    bool ok = check_header(panel, state, size, &panel->error) && unpack(state, size, &content, &panel->error) &&
              take_snapshot(panel, &before);
    if (ok && !(restore(panel, &content, &panel->error) && storage_commit(panel, &panel->error))) {
        restore(panel, &before, NULL);
        ok = false;
    }
    buffer_free(&content);
    buffer_free(&before);
    return ok;
}
