#include "tests/storage/folder.h"

#include <stdio.h>

static char folder[1024], journal[1100];

void use_new_folder(void)
{
    static unsigned count;
    snprintf(folder, sizeof folder, "%s/%u", scratch_path("states"), count++);
    snprintf(journal, sizeof journal, "%s/flash.journal", folder);
    bench.options.state = folder;
}

const char *journal_path(void)
{
    return journal;
}

size_t journal_size(void)
{
    Buffer content = load_file(journal);
    size_t size = content.size;
    buffer_free(&content);
    return size;
}

void shut_down(void)
{
    dwinemu_destroy(bench.panel);
    bench.panel = NULL;
}

void write_flash(Region region, uint64_t address, const char *hex)
{
    Buffer bytes = {0};
    append_hex(&bytes, hex);
    assert_true(storage_write(bench.panel, region, address, bytes.data, bytes.size));
    buffer_free(&bytes);
}

void expect_flash_at(Where where, Region region, uint64_t address, const char *hex)
{
    Buffer bytes = {0};
    append_hex(&bytes, hex);
    storage_read(bench.panel, region, address, bytes.data, bytes.size);
    expect_hex_at(where, bytes.data, bytes.size, hex);
    buffer_free(&bytes);
}

void expect_refusal_at(Where where, const char *panel, const char *part)
{
    char why[512];
    if (dwinemu_create(&(DwinemuOptions){.panel = panel, .state = bench.options.state}, why, sizeof why))
        fail_at(where, "the folder was accepted");
    expect_contains_at(where, why, part);
    expect_contains_at(where, why, bench.options.state);
}
