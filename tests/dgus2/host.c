#include "tests/dgus2/host.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/panel.h"

enum { FRAME_DATA_SIZE = 240, BLOCK_SIZE = 0x8000, STAGING_VP = 0x8000 };

static void add_cfg(const char *name, const char *usual, size_t offset, const char *hex)
{
    Buffer file = {0};
    Buffer change = {0};
    append_hex(&file, usual);
    append_hex(&change, hex);
    buffer_pad(&file, 0x80, 0);
    memcpy(file.data + offset, buffer_text(&change), change.size);
    builder_add(&bench.card, name, &file);
    buffer_free(&change);
}

void add_t5l_cfg(size_t offset, const char *hex)
{
    add_cfg("T5LCFG.CFG", "54354C4331 38 00 10 20 28 001C 64 64 03E8", offset, hex);
}

void add_t5_cfg(size_t offset, const char *hex)
{
    add_cfg("T5UID1.CFG", "54354431 0000 0000 B8 0044", offset, hex);
}

void host_writes(uint32_t vp, const char *hex, ...)
{
    Buffer data = {0};
    va_list arguments;
    va_start(arguments, hex);
    buffer_vprintf(&data, hex, arguments);
    va_end(arguments);
    host_sends_frame("82 %04X %s", (unsigned)vp, buffer_text(&data));
    buffer_free(&data);
    discard_replies();
    dwinemu_settle(bench.panel);
}

void host_stages(uint32_t vp, const uint8_t *bytes, size_t size)
{
    for (size_t at = 0, part; at < size; at += part) {
        part = min_size(FRAME_DATA_SIZE, size - at);
        host_sends("5A A5 %02zX 82 %04zX", 3 + part, vp + at / 2);
        dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, bytes + at, part);
    }
    discard_replies();
}

void host_downloads(int slot, const Buffer *file, unsigned pause_ms)
{
    for (size_t at = 0; at < file->size; at += BLOCK_SIZE) {
        host_stages(STAGING_VP, file->data + at, min_size(BLOCK_SIZE, file->size - at));
        host_writes(0x00AA, "5A02 %04zX %04X %04X 0000 0000", 8 * (size_t)slot + at / BLOCK_SIZE, STAGING_VP, pause_ms);
    }
}

void host_resets(void)
{
    host_writes(0x0004, "55AA 5AA5");
}

void expect_flash_at(Where where, uint64_t address, const void *bytes, size_t size)
{
    Buffer content = {0};
    storage_read(bench.panel, REGION_LIBRARIES, address, buffer_extend(&content, size), size);
    bool same = memcmp(content.data, bytes, size) == 0;
    buffer_free(&content);
    if (!same)
        fail_at(where, "the %zu bytes of flash from 0x%llX are not as expected", size, (unsigned long long)address);
}

const char *status_field(const char *key)
{
    static char text[512];
    json_t *status = json_loads(dwinemu_describe(bench.panel, "status"), 0, NULL);
    char *field = json_dumps(json_object_get(status, key), JSON_COMPACT | JSON_ENCODE_ANY);
    snprintf(text, sizeof text, "%s", field ? field : "");
    free(field);
    json_decref(status);
    return text;
}
