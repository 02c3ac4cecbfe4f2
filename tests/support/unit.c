#define _XOPEN_SOURCE 700

#include "tests/support/unit.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PATHS_KEPT = 8, PATH_SIZE = 1024 };

static bool samples_were_missed;
static char scratch_folder[64];

bool any_sample_was_missing(void)
{
    return samples_were_missed;
}

_Noreturn void fail_at(Where where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s:%d: ", where.file, where.line);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    _fail(where.file, where.line);
    abort();
}

void expect_hex_at(Where where, const void *bytes, size_t size, const char *hex)
{
    Buffer expected = {0};
    append_hex(&expected, hex);
    if (expected.size != size || (size > 0 && memcmp(expected.data, bytes, size) != 0)) {
        Buffer actual = {0};
        buffer_append_hex(&actual, bytes, size);
        fail_at(where, "expected [%s], got [%s]", hex, buffer_text(&actual));
    }
    buffer_free(&expected);
}

void expect_contains_at(Where where, const char *text, const char *part)
{
    if (!text || !strstr(text, part))
        fail_at(where, "expected \"%s\" in \"%s\"", part, text ? text : "(nothing)");
}

static const char *path_in(const char *folder, const char *relative)
{
    static char paths[PATHS_KEPT][PATH_SIZE];
    static size_t used;
    char *path = paths[used++ % PATHS_KEPT];
    snprintf(path, PATH_SIZE, "%s/%s", folder, relative);
    return path;
}

const char *sample_path(const char *relative)
{
    const char *path = path_in(SAMPLES_FOLDER, relative);
    if (access(path, R_OK) != 0) {
        samples_were_missed = true;
        print_message("skipped: there is no %s\n", path);
        skip();
    }
    return path;
}

const char *source_path(const char *relative)
{
    return path_in(SOURCE_FOLDER, relative);
}

const char *build_path(const char *relative)
{
    return path_in(BUILD_FOLDER, relative);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status;
    (void)type;
    (void)walk;
    return remove(path);
}

static void remove_scratch(void)
{
    nftw(scratch_folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *scratch_path(const char *relative)
{
    if (!scratch_folder[0]) {
        snprintf(scratch_folder, sizeof scratch_folder, "/tmp/dwinemu-test-XXXXXX");
        assert_non_null(mkdtemp(scratch_folder));
        atexit(remove_scratch);
    }
    return path_in(scratch_folder, relative);
}

Buffer load_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        fail_at(HERE, "cannot read %s", path);
    Buffer content = {0};
    uint8_t chunk[16384];
    for (size_t size; (size = fread(chunk, 1, sizeof chunk, file)) > 0;)
        buffer_append(&content, chunk, size);
    fclose(file);
    return content;
}

void save_file(const char *path, const void *bytes, size_t size)
{
    FILE *file = fopen(path, "wb");
    if (!file || (size > 0 && fwrite(bytes, 1, size, file) != size) || fclose(file) != 0)
        fail_at(HERE, "cannot write %s", path);
}

uint32_t next_random(uint32_t *seed)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (*seed ^ *seed >> 16) * 0x45D9F3BU >> 4;
}
