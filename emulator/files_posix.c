#include "emulator/files.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "assets/pictures/png.h"
#include "assets/state/folders.h"

static bool fail_on(const char *path, int cause, Error *error)
{
    return FAIL(error, "%s: %s", path, strerror(cause));
}

static bool fail_past(const char *path, size_t limit, Error *error)
{
    return FAIL(error, "%s: it is larger than %zu MB, the most that is read", path, limit >> 20);
}

static bool check_within(const char *path, size_t limit, Error *error)
{
    struct stat status;
    if (stat(path, &status) != 0 || access(path, R_OK) != 0)
        return fail_on(path, errno, error);
    if (S_ISDIR(status.st_mode))
        return fail_on(path, EISDIR, error);
    return (uint64_t)status.st_size <= limit || fail_past(path, limit, error);
}

bool check_file(const char *path, Error *error)
{
    return check_within(path, MAX_INPUT_FILE_SIZE, error);
}

// A pipe or a device does not tell its size beforehand.
static bool read_stream(FILE *file, const char *path, size_t limit, Buffer *content, Error *error)
{
    uint8_t chunk[65536];
    for (size_t size; !content->failed && (size = fread(chunk, 1, sizeof chunk, file)) > 0;) {
        if (content->size + size > limit)
            return fail_past(path, limit, error);
        buffer_append(content, chunk, size);
    }
    return !(ferror(file) || content->failed) || fail_on(path, content->failed ? ENOMEM : errno, error);
}

bool read_file_within(const char *path, size_t limit, Buffer *content, Error *error)
{
    if (strcmp(path, "-") == 0)
        return read_stream(stdin, "stdin", limit, content, error);
    if (!check_within(path, limit, error))
        return false;
    FILE *file = fopen(path, "rb");
    if (!file)
        return fail_on(path, errno, error);
    bool ok = read_stream(file, path, limit, content, error);
    fclose(file);
    return ok;
}

bool read_file(const char *path, Buffer *content, Error *error)
{
    return read_file_within(path, MAX_INPUT_FILE_SIZE, content, error);
}

bool make_folder(const char *path, Error *error)
{
    int cause = make_folders(path);
    return cause == 0 || FAIL(error, "%s: cannot make this folder: %s", path, strerror(cause));
}

FILE *create_file(const char *path, Error *error)
{
    make_parent_folders(path);
    FILE *file = fopen(path, "we");
    if (!file)
        fail_on(path, errno, error);
    return file;
}

bool close_file(FILE *file, const char *path, Error *error)
{
    bool has_failed = ferror(file);
    if (fclose(file) != 0)
        return fail_on(path, errno, error);
    return !has_failed || FAIL(error, "%s: not all of it could be written; is the disk full?", path);
}

static bool write_in_place(const char *path, const void *bytes, size_t size)
{
    FILE *file = fopen(path, "wb");
    bool written = file && (size == 0 || fwrite(bytes, 1, size, file) == size);
    return file && fclose(file) == 0 && written;
}

bool write_file(const char *path, const void *bytes, size_t size, Error *error)
{
    make_parent_folders(path);
    // A device, a pipe or a link must be written through, not replaced.
    struct stat status;
    if (lstat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return write_in_place(path, bytes, size) || fail_on(path, errno, error);
    Buffer draft = {0};
    buffer_printf(&draft, "%s.%ld.tmp", path, (long)getpid());
    bool ok = (write_in_place(buffer_text(&draft), bytes, size) && rename(buffer_text(&draft), path) == 0) ||
              fail_on(path, errno, error);
    if (!ok)
        remove(buffer_text(&draft));
    buffer_free(&draft);
    return ok;
}

bool write_png(const char *path, const DwinemuScreen *screen, Error *error)
{
    Surface surface = {(Colour *)screen->pixels, screen->width, screen->height};
    Buffer file = {0};
    bool ok = png_encode(&surface, &file, error) && write_file(path, file.data, file.size, error);
    buffer_free(&file);
    return ok;
}
